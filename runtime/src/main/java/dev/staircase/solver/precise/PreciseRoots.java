package dev.staircase.solver.precise;

import dev.staircase.field.Rational;
import dev.staircase.roots.Point;
import dev.staircase.solver.complex.ExactRoots;
import dev.staircase.solver.plan.TemplatePlan;
import dev.staircase.solver.tape.DecimalArithmetic;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The roots of one instance that are real, or may be, from coefficients with many digits.
 *
 * <p>Each root comes with a second point, a sample of where it may be instead. That is the root for
 * coefficients whose inputs were moved by many roundings, if any input was rounded, and otherwise
 * shows what is left of its own error.
 */
public final class PreciseRoots {
  /** Exact arithmetic is nearly always affordable for up to this many solutions. */
  public static final int FEW_SOLUTIONS = 16;

  /** The square of the number of solutions, times the bits of a coefficient. */
  private static final int MOST_WORK = 60_000;

  /** A root has this many digits more than the way back, and a coefficient twice as many. */
  public static final int SPARE_DIGITS = 25;

  /**
   * Of a root's length: rounded coefficients move a root less, unless it is a very multiple one.
   */
  private static final BigDecimal NEAR = new BigDecimal("1e-7");

  /** Likewise, how far the rounding of the inputs moves a double or a triple root. */
  private static final BigDecimal MULTIPLE_BLUR = new BigDecimal("1e-5");

  /** Over this part of the way, a root that escapes like a tenth root grows by this factor. */
  private static final BigDecimal PART_OF_THE_WAY = new BigDecimal("0.01");

  private static final BigDecimal GROWTH = new BigDecimal("1.001");

  private static final BigDecimal SAFETY = BigDecimal.valueOf(4);

  /** A point at which the system holds to all the digits, if the root is simple. */
  public static final class Root {
    public final Decimal[] point;
    private Decimal[] error;
    private boolean simple;

    Root(Decimal[] point, Decimal[] error, boolean simple) {
      this.point = point;
      this.error = error;
      this.simple = simple;
    }

    public boolean isSimple() {
      return simple;
    }

    /** Null if the root is beyond doubt where it is. */
    public Decimal @Nullable [] otherPoint() {
      return Vectors.norm(error).signum() == 0
          ? null
          : Vectors.add(point, error, MathContext.UNLIMITED);
    }
  }

  private final TemplatePlan plan;
  private final DecimalNewton newton;
  private final MathContext precision;
  private final int digits;
  private final Decimal[] coefficients;
  private final Decimal @Nullable [] moved;
  private final List<Root> roots = new ArrayList<>();
  private boolean complete = true;

  /**
   * Takes coefficients that were computed in this arithmetic.
   *
   * @param moved those for other roundings of the inputs; null if the inputs are exact
   */
  public PreciseRoots(
      TemplatePlan plan,
      DecimalArithmetic arithmetic,
      Decimal[] coefficients,
      Decimal @Nullable [] moved) {
    this.plan = plan;
    this.coefficients = coefficients;
    this.moved = moved;
    precision = arithmetic.precision;
    digits = precision.getPrecision() - SPARE_DIGITS;
    newton = new DecimalNewton(plan, arithmetic);
  }

  /** Whether no root is missing, and none of them may be at infinity or on a curve. */
  public boolean areComplete() {
    return complete;
  }

  /** Refines roots that are known to be simple and all the real ones; null if one is not. */
  public @Nullable List<Root> refine(double[] found, int count) {
    for (int r = 0; r < count; r++) {
      Decimal[] start = new Decimal[plan.variableCount];
      for (int j = 0; j < start.length; j++) {
        start[j] = Decimal.of(BigDecimal.valueOf(found[r * start.length + j]));
      }
      Decimal[] point = newton.polish(coefficients, start, digits);
      if (point == null) {
        roots.clear();
        return null;
      }
      addRoot(point);
    }
    return real();
  }

  /**
   * Finds all roots by exact arithmetic; null if that would take too long.
   *
   * @param kept the digits to keep of a coefficient that is no short fraction
   */
  public @Nullable List<Root> solve(int kept) {
    RationalCoefficients instance = RationalCoefficients.of(coefficients, digits, kept);
    if (!isAffordable(instance)) {
      return null;
    }
    List<Point> points = ExactRoots.of(plan, instance.values());
    if (points == null) {
      // Beside a curve, the isolated roots are limits of those of instances nearby.
      complete = false;
      instance = instance.perturbed(kept);
      points = isAffordable(instance) ? ExactRoots.of(plan, instance.values()) : null;
    }
    if (points == null) {
      return null;
    }
    for (Point point : points) {
      take(point, instance, kept);
    }
    return real();
  }

  private boolean isAffordable(RationalCoefficients instance) {
    return (long) plan.solutionCount * plan.solutionCount * instance.bits() <= MOST_WORK;
  }

  private void take(Point root, RationalCoefficients instance, int kept) {
    boolean isExact = instance.areExact();
    boolean isMultiple = root.multiplicity() > 1;
    // A point has three times the bits that it is asked for.
    List<Rational> parts = root.parts((isMultiple ? digits : kept) * 10 / 9 + 1);
    Decimal[] point = new Decimal[plan.variableCount];
    int side = 0;
    for (int j = 0; j < point.length; j++) {
      point[j] =
          new Decimal(
              parts.get(2 * j).toBigDecimal(precision),
              parts.get(2 * j + 1).toBigDecimal(precision));
      side = side == 0 ? point[j].im().signum() : side;
    }
    // Its conjugate stands for it.
    if (side < 0 || (side > 0 && isExact && moved == null)) {
      return;
    } else if (isMultiple) {
      BigDecimal blur =
          moved != null
              ? MULTIPLE_BLUR
              : isExact
                  ? BigDecimal.ZERO
                  : BigDecimal.ONE.scaleByPowerOfTen(-kept / root.multiplicity());
      roots.add(
          new Root(
              point, Vectors.arbitrary(point.length, blur.multiply(Vectors.norm(point))), false));
      return;
    }
    Decimal[] polished = newton.polish(coefficients, point, side == 0 ? digits : kept / 2);
    if (polished != null && isWithin(Vectors.subtract(polished, point, precision), NEAR, point)) {
      addRoot(polished);
      return;
    }
    // Only the rounding of the coefficients has made this point a simple root.
    Decimal[] step = newton.step(coefficients, point);
    if (step != null && moved == null && isWithin(step, NEAR, point)) {
      roots.add(new Root(point, Vectors.scale(step, SAFETY), false));
    } else if (escapes(point, instance)) {
      complete = false;
    } else {
      addUnsteady(point);
    }
  }

  /** Whether a root grows as the rounded coefficients move a little towards the true ones. */
  private boolean escapes(Decimal[] point, RationalCoefficients instance) {
    Decimal[] rounded = new Decimal[coefficients.length];
    for (int i = 0; i < rounded.length; i++) {
      rounded[i] = Decimal.of(instance.values().get(i).toBigDecimal(precision));
    }
    Decimal[] way =
        Vectors.scale(Vectors.subtract(coefficients, rounded, precision), PART_OF_THE_WAY);
    Decimal[] start = newton.polish(rounded, point, digits);
    Decimal[] step =
        start == null ? null : newton.step(Vectors.add(rounded, way, precision), start);
    return step != null
        && Vectors.norm(Vectors.add(point, step, precision))
                .compareTo(Vectors.norm(point).multiply(GROWTH))
            > 0
        && Vectors.norm(point).compareTo(BigDecimal.ONE) > 0;
  }

  /** Whether a step is at most this fraction of a point's length, or of 1 near the origin. */
  private static boolean isWithin(Decimal[] step, BigDecimal fraction, Decimal[] point) {
    return Vectors.norm(step).compareTo(fraction.multiply(Vectors.norm(point).max(BigDecimal.ONE)))
        <= 0;
  }

  /** Takes a simple root of the instance as it is given. */
  private void addRoot(Decimal[] point) {
    Decimal[] step =
        moved == null ? Vectors.scale(point, BigDecimal.ZERO) : newton.step(moved, point);
    if (step != null && (moved == null || hasSteadyJacobian(point, step, moved))) {
      roots.add(new Root(point, step, true));
    } else {
      addUnsteady(point);
    }
  }

  /** If not, the root may be multiple, on a curve or at infinity for inputs that round to these. */
  private boolean hasSteadyJacobian(Decimal[] point, Decimal[] step, Decimal[] others) {
    Decimal[] before = newton.response(coefficients, point);
    Decimal[] after = newton.response(others, Vectors.add(point, step, precision));
    return before != null
        && after != null
        && Vectors.norm(Vectors.subtract(before, after, precision))
                .multiply(SAFETY)
                .compareTo(Vectors.norm(before))
            <= 0;
  }

  private void addUnsteady(Decimal[] point) {
    complete = false;
    roots.add(
        new Root(
            point,
            Vectors.arbitrary(point.length, MULTIPLE_BLUR.multiply(Vectors.norm(point))),
            false));
  }

  /** The real parts of the roots that may be real. One that may meet another is not simple. */
  private List<Root> real() {
    List<Root> real = new ArrayList<>();
    for (Root root : roots) {
      Decimal[] point = new Decimal[root.point.length];
      Decimal[] error = new Decimal[point.length];
      boolean mayBeReal = true;
      boolean simple = root.simple;
      for (int j = 0; j < point.length; j++) {
        BigDecimal imaginary = root.point[j].im().abs();
        // The error of one coordinate may be small by chance, but then so is its imaginary part.
        mayBeReal &= imaginary.compareTo(SAFETY.multiply(root.error[j].size())) <= 0;
        simple &= imaginary.signum() == 0;
        point[j] = Decimal.of(root.point[j].re());
        error[j] = Decimal.of(root.error[j].re().add(root.error[j].im(), precision));
      }
      for (Root other : roots) {
        simple &= other.equals(root) || !mayMeet(root, other);
      }
      if (mayBeReal) {
        real.add(new Root(point, simple ? error : shortened(error, point), simple));
      }
    }
    return real;
  }

  private boolean mayMeet(Root root, Root other) {
    for (int j = 0; j < root.point.length; j++) {
      BigDecimal distance = root.point[j].subtract(other.point[j], precision).size();
      if (distance.compareTo(SAFETY.multiply(root.error[j].size())) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Newton's step overshoots where roots are closer than their errors. */
  private static Decimal[] shortened(Decimal[] error, Decimal[] point) {
    BigDecimal most = MULTIPLE_BLUR.multiply(Vectors.norm(point).max(BigDecimal.ONE));
    BigDecimal length = Vectors.norm(error);
    return length.compareTo(most) <= 0
        ? error
        : Vectors.scale(error, most.divide(length, MathContext.DECIMAL32));
  }
}
