package dev.staircase.compiler.irrational;

import dev.staircase.compiler.graph.Ball;
import dev.staircase.control.Watchdog;
import java.util.List;
import java.util.Optional;

/** An enclosure of a complex number. */
public record Box(Ball re, Ball im) {
  static final Box ZERO = new Box(Ball.ZERO, Ball.ZERO);

  /** A real polynomial at this point. Its coefficients come lowest first. */
  Box valueOf(List<Ball> polynomial) {
    Watchdog.poll();
    Box sum = ZERO;
    for (int k = polynomial.size() - 1; k >= 0; k--) {
      sum = sum.multiply(this);
      sum = new Box(sum.re.add(polynomial.get(k)), sum.im);
    }
    return sum;
  }

  Box subtract(Box other) {
    return new Box(re.subtract(other.re), im.subtract(other.im));
  }

  private Box multiply(Box other) {
    return new Box(
        re.multiply(other.re).subtract(im.multiply(other.im)),
        re.multiply(other.im).add(im.multiply(other.re)));
  }

  /** Empty if the divisor may be zero. */
  Optional<Box> divide(Box other) {
    Ball square = other.re.multiply(other.re).add(other.im.multiply(other.im));
    return Optional.of(square)
        .filter(it -> !it.mayBeZero())
        .map(Ball::invert)
        .map(it -> multiply(new Box(other.re.multiply(it), other.im.multiply(it).negate())));
  }

  boolean mayBeZero() {
    return re.mayBeZero() && im.mayBeZero();
  }

  /** About how many leading bits are right, by the larger part. */
  int accuracy() {
    long size = Math.max(re.magnitude(), im.magnitude());
    long error = Math.max(re.error().magnitude(), im.error().magnitude());
    return re.isZero() && im.isZero()
        ? Integer.MAX_VALUE
        : (int) Math.min(size - error - 1, Integer.MAX_VALUE);
  }
}
