package dev.staircase.roots;

/** A number that lies within 2^error of the centre. */
record Ball(Dyadic centre, long error) {
  /** The relative error is at most 2^-accuracy. From 1 on, the number is surely not zero. */
  long accuracy() {
    return centre.isZero() ? Dyadic.NOTHING : centre.magnitude() - 1 - error;
  }

  /** The precision to try next, if this was computed with one and lacks the wanted accuracy. */
  int nextPrecision(int precision, int wanted) {
    return Math.toIntExact(
        accuracy() < 1 ? 3L * precision / 2 + wanted : precision + wanted - accuracy() + 8);
  }
}
