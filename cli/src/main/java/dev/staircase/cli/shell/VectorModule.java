package dev.staircase.cli.shell;

/**
 * Adds the Vector API to the running JVM, as the JDK adds its own agents. Naming it at the start
 * would print a warning on every run, and forgo the archived graph of modules.
 */
final class VectorModule {
  private VectorModule() {}

  /** It needs the export that the launcher's manifest grants. Without it, F4 uses plain loops. */
  static void load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException | RuntimeException notOffered) {
      // The answers are the same.
    }
  }
}
