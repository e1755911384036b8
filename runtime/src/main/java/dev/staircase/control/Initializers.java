package dev.staircase.control;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Tells whether a thread is initialising a generated class. An exception there would make the class
 * useless for the life of the JVM, so limits wait until it is done. The stack shows it, since code
 * that earlier releases generated marks no end of its initialiser.
 */
public final class Initializers {
  /** Reading the stack is dear, so an answer of yes stands this long. */
  private static final long NANOS_BETWEEN_LOOKS = 200_000;

  private static final Set<String> SIMPLE_NAMES = ConcurrentHashMap.newKeySet();
  private static final ThreadLocal<long[]> NEXT_LOOK =
      // A lambda here would often be a JVM's first, and add 10 ms to a solver's first call.
      new ThreadLocal<>() {
        @Override
        protected long[] initialValue() {
          return new long[] {System.nanoTime()};
        }
      };

  private Initializers() {}

  public static void register(String generatedClass) {
    SIMPLE_NAMES.add(generatedClass);
  }

  static boolean areRunning() {
    long[] nextLook = NEXT_LOOK.get();
    if (System.nanoTime() - nextLook[0] < 0) {
      return true;
    }
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      String name = frame.getClassName();
      if (frame.getMethodName().equals("<clinit>")
          && SIMPLE_NAMES.contains(name.substring(name.lastIndexOf('.') + 1))) {
        nextLook[0] = System.nanoTime() + NANOS_BETWEEN_LOOKS;
        return true;
      }
    }
    return false;
  }
}
