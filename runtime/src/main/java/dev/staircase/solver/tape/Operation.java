package dev.staircase.solver.tape;

/**
 * A step of a formula. Where there is no real value the result is NaN or infinite. Tables hold the
 * ordinals, so new steps go last.
 */
public enum Operation {
  ADD,
  SUBTRACT,
  MULTIPLY,
  NEGATE,
  INVERT,
  ABS,
  /** The root of a, which must not be negative, with the index b. */
  ROOT,
  POWER,
  SIN,
  COS,
  EXP,
  LOG,
  ASIN,
  ACOS,
  ATAN2,
  /** The operand, which the build takes for a free value instead of looking into it. */
  FREE,
  /** The first coordinate of the unit vector along (a, b), or 1 if there is none. */
  UNIT_X,
  /** The second, or 0. */
  UNIT_Y,
  /** Zero if a is negative by no more than b, and else a. */
  CLAMP;

  /**
   * An operation of one operand ignores the second.
   *
   * @param strict whether the bits must be the same on every machine, as the build's choices need
   */
  public double apply(double a, double b, boolean strict) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case NEGATE -> -a;
      case INVERT -> 1 / a;
      case ABS -> Math.abs(a);
      case ROOT -> b == 2 ? Math.sqrt(a) : POWER.apply(a, 1 / b, strict);
      case POWER -> strict ? StrictMath.pow(a, b) : Math.pow(a, b);
      case SIN -> strict ? StrictMath.sin(a) : Math.sin(a);
      case COS -> strict ? StrictMath.cos(a) : Math.cos(a);
      case EXP -> strict ? StrictMath.exp(a) : Math.exp(a);
      case LOG -> strict ? StrictMath.log(a) : Math.log(a);
      case ASIN -> strict ? StrictMath.asin(a) : Math.asin(a);
      case ACOS -> strict ? StrictMath.acos(a) : Math.acos(a);
      case ATAN2 -> Arctangent.of(a, b);
      case FREE -> a;
      case UNIT_X -> a * a + b * b == 0 ? 1 : a / Math.sqrt(a * a + b * b);
      case UNIT_Y -> a * a + b * b == 0 ? 0 : b / Math.sqrt(a * a + b * b);
      case CLAMP -> a < 0 && a >= -b ? 0 : a;
    };
  }
}
