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
