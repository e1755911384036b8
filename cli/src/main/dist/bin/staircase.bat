@echo off
rem Starts Staircase. JAVA_HOME chooses the JVM, and STAIRCASE_OPTS adds options such as -Xmx16g.
setlocal
set "LIB=%~dp0..\lib"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem From Java 19 on, the JVM keeps a class-data archive of its own making up to date.
set "CACHE=%LOCALAPPDATA%\staircase"
if not exist "%CACHE%" mkdir "%CACHE%" 2>nul
rem Two collectors would clash, so ours gives way to the user's.
set LEAN="@%LIB%\heap.options"
set "CHOSEN=x %STAIRCASE_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
set "CHOSEN=%CHOSEN:"=%"
if not "%CHOSEN:GC=%"=="%CHOSEN%" set LEAN=
"%JAVA%" "@%LIB%\jvm.options" %LEAN% -XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=%CACHE%\classes.jsa" %STAIRCASE_OPTS% -jar "%LIB%\staircase.jar" %*
exit /b %ERRORLEVEL%
