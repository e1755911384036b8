package dev.staircase;

import dev.staircase.error.UndefinedOperationException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a request for solutions: none, a list, or infinitely many. Immutable.
 *
 * @param <P> a point, with its coordinates in declared order
 */
public sealed class Solutions<P> permits RealSolutions {
  private final List<P> points;
  private final @Nullable String infinity;
  private final boolean proven;

  Solutions(List<P> points, @Nullable String infinity, boolean proven) {
    this.points = points;
    this.infinity = infinity;
    this.proven = proven;
  }

  /**
   * Whether the system has finitely many solutions over the algebraic closure. If not, nothing is
   * said about how many of them are real, or lie in GF(p).
   */
  public final boolean isFinite() {
    return infinity == null;
  }

  /** Whether there is no solution of the kind that was asked for. */
  public final boolean isEmpty() {
    return isFinite() && points.isEmpty();
  }

  /**
   * Each solution once, in lexicographic order.
   *
   * @throws UndefinedOperationException unless {@link #isFinite}
   */
  public final List<P> points() {
    if (infinity != null) {
      throw new UndefinedOperationException(
          "there is no list of points: the system has " + infinity);
    }
    return points;
  }

  /**
   * Whether every step was proven. Otherwise some result was lifted from primes to QQ and confirmed
   * only modulo further primes; {@link GroebnerOptions#withCertification} rules that out.
   */
  public final boolean isProven() {
    return proven;
  }

  @Override
  public final String toString() {
    return infinity != null ? infinity : isEmpty() ? "no solution" : points.toString();
  }
}
