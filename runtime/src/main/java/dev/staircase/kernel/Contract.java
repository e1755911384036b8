package dev.staircase.kernel;

import dev.staircase.control.Initializers;
import dev.staircase.error.IncompatibleRuntimeException;

/** The edition of what generated code may call. It rises whenever the generator needs more. */
public final class Contract {
  private static final int EDITION = 5;

  private Contract() {}

  public static int edition() {
    return EDITION;
  }

  /** The first thing that a generated class does. Returns the runtime's edition. */
  public static int require(int edition, String generatedClass) {
    if (edition > EDITION) {
      throw new IncompatibleRuntimeException(
          generatedClass
              + " was generated for a newer runtime (edition "
              + edition
              + ", not "
              + EDITION
              + "); upgrade dev.staircase:staircase-runtime to the version of the processor or plugin");
    }
    Initializers.register(generatedClass);
    return EDITION;
  }
}
