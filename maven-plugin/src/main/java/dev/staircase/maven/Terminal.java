package dev.staircase.maven;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import org.apache.maven.execution.MavenSession;

/** Standard output and standard error, with as little added by Maven as it allows. */
record Terminal(PrintStream out, PrintStream err) {
  static Terminal of(MavenSession session) {
    // A daemon's own streams do not lead to the user.
    if (CommandLine.of(session).isEmpty()) {
      return new Terminal(System.out, System.err);
    }
    if (session.getSystemProperties().getProperty("maven.version", "3.").startsWith("3.")) {
      withholdColourReset();
      return new Terminal(System.out, System.err);
    }
    // Maven 4 turns what is written to System.out into lines of its log.
    return new Terminal(direct(FileDescriptor.out), direct(FileDescriptor.err));
  }

  private static PrintStream direct(FileDescriptor stream) {
    return new PrintStream(new FileOutputStream(stream), true);
  }

  /** Not through Maven's log, which -q silences and which shares its stream with the answer. */
  void warn(String message) {
    err.println("[WARNING] " + message);
  }

  /**
   * Some builds of Jansi, such as Debian's, take a pipe or a file for a terminal, and write a
   * colour code there when their last user leaves. So we become a user, and stay.
   */
  private static void withholdColourReset() {
    Class<?> stream = System.out.getClass();
    if (!stream.getName().equals("org.fusesource.jansi.AnsiPrintStream")) {
      return;
    }
    try {
      if (String.valueOf(stream.getMethod("getType").invoke(System.out)).equals("Native")) {
        Class.forName("org.fusesource.jansi.AnsiConsole", true, stream.getClassLoader())
            .getMethod("systemInstall")
            .invoke(null);
      }
    } catch (ReflectiveOperationException e) {
      // Another Jansi: the answer is the same, if perhaps with that code after it.
    }
  }
}
