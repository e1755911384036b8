package dev.staircase.solver.model;

/** Finds the real roots of a polynomial in one unknown, whose leading coefficients may vanish. */
final class PolynomialStep extends Step {
  /** Halving alone takes a bracket through all exponents and digits in fewer. */
  private static final int MOST_ITERATIONS = 2200;

  /** Row k has the coefficients of the k-th derivative, and its roots. */
  private final double[][] derivatives;

  private final double[][] zeros;
  private int degree;

  PolynomialStep(int[] row, double[] values) {
    super(row, values, coefficientCount(row));
    derivatives = new double[simple.length][simple.length];
    zeros = new double[simple.length][simple.length];
  }

  @Override
  int solve(double noise, boolean isBlurred) {
    mayLackRoots = false;
    for (degree = simple.length - 1;
        degree >= 0 && !(Math.abs(value(degree)) > noise * spread(degree));
        degree--) {
      // Unless it is zero beyond doubt, a root is on its way to infinity.
      mayLackRoots |= value(degree) != 0 || spread(degree) != 0;
    }
    isFree = degree < 0;
    if (degree == 1) {
      return add(0, -value(0) / value(1), value(1), true);
    }
    return degree <= 0 ? 0 : degree == 2 ? quadratic(noise) : betweenExtrema(noise);
  }

  private int quadratic(double noise) {
    double a = value(2);
    double b = value(1);
    double c = value(0);
    double discriminant = b * b - 4 * a * c;
    double inherited = 2 * b * drift(1) - 4 * (a * drift(0) + c * drift(2));
    double own = 2 * Math.abs(b) * size(1) + 4 * (Math.abs(a) * size(0) + Math.abs(c) * size(2));
    double error =
        noise * (Math.abs(inherited) + own + noise * spread(1) * spread(1)) + Double.MIN_NORMAL;
    if (discriminant < -error) {
      shortfall = discriminant;
      return 0;
    }
    if (!(discriminant > LIKELY * error)) {
      keep(0, -b / (2 * a), 0, 0, Math.sqrt(error) / Math.abs(a) / noise, false);
      return 1;
    }
    // Of the two ways to each root, this one has no cancellation.
    double slope = Math.copySign(Math.sqrt(discriminant), b);
    double half = -0.5 * (b + slope);
    return add(
        add(0, half / a, -slope, discriminant > error), c / half, slope, discriminant > error);
  }

  /** The roots of each derivative part those of the one before (Rolle). */
  private int betweenExtrema(double noise) {
    double bound = 0;
    for (int i = 0; i <= degree; i++) {
      derivatives[0][i] = value(i);
      bound = Math.max(bound, 1 + Math.abs(value(i) / value(degree)));
    }
    for (int order = 1; order <= degree; order++) {
      for (int i = 0; i <= degree - order; i++) {
        derivatives[order][i] = (i + 1) * derivatives[order - 1][i + 1];
      }
    }
    mayLackRoots |= !Double.isFinite(at(0, bound) - at(0, -bound));
    int extrema = 0;
    for (int order = degree - 1; order > 0; order--) {
      extrema = isolate(order, extrema, bound);
    }
    int found = isolate(0, extrema, bound);
    int count = 0;
    for (int i = 0; i < found; i++) {
      double x = zeros[0][i];
      double slope = at(1, x);
      count = add(count, x, slope, slope * slope > 2 * noise * spreadAt(x) * Math.abs(at(2, x)));
    }
    for (int i = 0; i < extrema; i++) {
      double x = zeros[1][i];
      double error = noise * spreadAt(x);
      // An extremum that bends away from zero may still touch it.
      if (Math.abs(at(0, x)) <= error && at(0, x) * at(2, x) > 0 && count < degree) {
        keep(count++, x, 0, 0, Math.sqrt(4 * error / Math.abs(at(2, x))) / noise, false);
      }
    }
    return count;
  }

  /** Finds the zeros of one derivative, given so many of the next, and returns their number. */
  private int isolate(int order, int extrema, double bound) {
    int count = 0;
    double low = -bound;
    double below = at(order, low);
    for (int i = 0; i <= extrema; i++) {
      double high = i < extrema ? zeros[order + 1][i] : bound;
      double above = at(order, high);
      if (above == 0 || (below != 0 && (below < 0) != (above < 0))) {
        zeros[order][count++] =
            above == 0 ? high : zeroBetween(order, below < 0 ? low : high, below < 0 ? high : low);
      }
      low = high;
      below = above;
    }
    return count;
  }

  /** Newton's method, which halves the bracket where it would leave it. */
  private double zeroBetween(int order, double negativeEnd, double positiveEnd) {
    double negative = negativeEnd;
    double positive = positiveEnd;
    double x = at(order, 0) == 0 && negative * positive < 0 ? 0 : 0.5 * (negative + positive);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double value = at(order, x);
      negative = value < 0 ? x : negative;
      positive = value < 0 ? positive : x;
      double next = value == 0 ? x : x - value / at(order + 1, x);
      if (Math.abs(next - x) <= 0x1p-50 * Math.abs(x)) {
        return next;
      }
      next =
          (next > negative) == (next < positive)
                  && next != negative
                  && next != positive
                  && !Double.isNaN(next)
              ? next
              : 0.5 * (negative + positive);
      if (next == negative || next == positive) {
        break;
      }
      x = next;
    }
    return x;
  }

  private double at(int order, double x) {
    double[] coefficients = derivatives[order];
    double sum = 0;
    for (int i = degree - order; i >= 0; i--) {
      sum = sum * x + coefficients[i];
    }
    return sum;
  }

  private double spreadAt(double x) {
    double sum = 0;
    for (int i = degree; i >= 0; i--) {
      sum = sum * Math.abs(x) + spread(i);
    }
    return sum;
  }

  /** Keeps a root after so many, and returns their new number. */
  private int add(int count, double x, double slope, boolean isSimple) {
    double inherited = 0;
    double own = 0;
    for (int i = degree; i >= 0; i--) {
      inherited = inherited * x + drift(i);
      own = own * Math.abs(x) + size(i);
    }
    double scale = slope == 0 ? 0 : 1 / slope;
    keep(count, x, 0, -inherited * scale, own * Math.abs(scale), isSimple);
    return count + 1;
  }

  /** Nearly the tangent of half the angle, which covers both signs and several sizes. */
  @Override
  void loadSample(double cos, double sin) {
    load(sin / (1.02 + cos), 0, 0);
  }
}
