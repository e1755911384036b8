package dev.staircase.campaigns.machine;

/** What the judge may say of an answer. A remark is counted, but breaks no promise. */
enum Finding {
  /** The call ended with an exception. */
  THROWS(true),
  /** A planted instance was called invalid. */
  INVALID(true),
  /** A regular planted solution is absent, under any status. */
  LOST(true),
  /** A singular or nearly singular planted solution is absent under SOLVED. */
  PASSED_OVER(true),
  /** The planted solution is singular to the last digits, and the status is SOLVED. */
  SINGULAR_BUT_SOLVED(true),
  /** A regular solution that the judge found by itself is absent. */
  MISSED(true),
  /** The planted solution lies on a curve, and no root is singular. */
  NO_POINT_OF_CURVE(true),
  /** A root fails the judge's equations. */
  FALSE(true),
  /** The solver's own residual of a root is above its tolerance. */
  RESIDUAL(true),
  /** A root breaks a condition, or an angle is outside its turn. */
  OUTSIDE(true),
  UNORDERED(true),
  TWICE(true),
  /** The call allocates memory each time. */
  ALLOCATES(true),
  /** An isolated singular or nearly singular planted solution is absent under DEGENERATE. */
  SINGULAR_ABSENT(false),
  /** Some root is singular, but none lies on the closed real curve of the planted solution. */
  OTHER_CURVE(false),
  /** The status is DEGENERATE, though all real roots that the judge knows are regular. */
  DOUBTED(false);

  final boolean isFault;

  Finding(boolean isFault) {
    this.isFault = isFault;
  }
}
