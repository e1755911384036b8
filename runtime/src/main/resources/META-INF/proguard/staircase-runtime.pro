# Only a JVM that has the Vector API loads the class that names it.
-dontwarn jdk.incubator.vector.**
# Nullness annotations are for the compiler alone.
-dontwarn org.jspecify.annotations.**
