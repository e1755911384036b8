package dev.staircase.solver.plan;

/** One try at all roots: the eigenvalues of a scheme, after an elimination in some precision. */
public final class Attempt {
  public final int scheme;

  /** Whether the elimination has twice the digits of a double. */
  public final boolean wide;

  Attempt(int scheme, boolean wide) {
    this.scheme = scheme;
    this.wide = wide;
  }

  /** The first scheme in plain double if that is wanted, and then so many in wide numbers. */
  static Attempt[] sequence(boolean plainFirst, int wideCount) {
    int plainCount = plainFirst ? 1 : 0;
    Attempt[] attempts = new Attempt[plainCount + wideCount];
    for (int i = 0; i < attempts.length; i++) {
      attempts[i] = new Attempt(Math.max(0, i - plainCount), i >= plainCount);
    }
    return attempts;
  }
}
