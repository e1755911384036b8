package dev.staircase.solver.tape;

/**
 * A step of a model's formulas. Where there is no real value the result is NaN or infinite. Tables
 * hold the ordinals, so new steps go last.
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

  /** With the same bits on every machine, so that a build's choices are too. */
  public double apply(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case NEGATE -> -a;
      case INVERT -> 1 / a;
      case ABS -> Math.abs(a);
      case ROOT -> b == 2 ? Math.sqrt(a) : StrictMath.pow(a, 1 / b);
      case POWER -> StrictMath.pow(a, b);
      case SIN -> StrictMath.sin(a);
      case COS -> StrictMath.cos(a);
      case EXP -> StrictMath.exp(a);
      case LOG -> StrictMath.log(a);
      case ASIN -> StrictMath.asin(a);
      case ACOS -> StrictMath.acos(a);
      case ATAN2 -> a == 0 && b == 0 ? Double.NaN : StrictMath.atan2(a + 0.0, b);
      case FREE -> a;
      case UNIT_X -> a * a + b * b == 0 ? 1 : a / Math.sqrt(a * a + b * b);
      case UNIT_Y -> a * a + b * b == 0 ? 0 : b / Math.sqrt(a * a + b * b);
      case CLAMP -> a < 0 && a >= -b ? 0 : a;
    };
  }
}
