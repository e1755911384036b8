package dev.staircase.campaigns.structured;

import dev.staircase.campaigns.oracle.Angle;
import dev.staircase.campaigns.oracle.Real;

/** What a quantity measures. That says how it is drawn, and on what scale it is compared. */
enum Kind {
  /**
   * Of either sign. All lengths and sizes of an instance are in one unit, whatever they measure.
   */
  LENGTH,
  /** A positive length. */
  SIZE,
  /** A length, as the seconds that light takes for it. For unknowns only. */
  TIME,
  NUMBER,
  /** A positive number. */
  FACTOR,
  /** From 0 to 1. */
  FRACTION,
  /** Positive, and of any magnitude. As an unknown it must have digits of its own. */
  CONSTANT,
  RADIANS,
  DEGREES,
  /** A vector of length 1. */
  DIRECTION,
  ROTATION;

  boolean isLength() {
    return this == LENGTH || this == SIZE;
  }

  /** What a length of 1 is in this kind. Zero if it is no length. */
  double perLength() {
    return isLength() ? 1 : this == TIME ? 1 / 299_792_458.0 : 0;
  }

  boolean isNumber() {
    return this == NUMBER || this == FACTOR || this == FRACTION;
  }

  /** Zero unless it is an angle. */
  double halfTurn() {
    return this == RADIANS ? Math.PI : this == DEGREES ? 180 : 0;
  }

  /** Of an angle. */
  Real turn() {
    return this == RADIANS ? Angle.PI.scaled(1) : Real.of(360);
  }
}
