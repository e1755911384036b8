package dev.staircase.solver.precise;

import dev.staircase.field.Rational;
import dev.staircase.roots.Point;
import dev.staircase.solver.complex.ExactRoots;
import dev.staircase.solver.plan.TemplatePlan;
import dev.staircase.solver.tape.DecimalArithmetic;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The roots of one instance that are real, or may be, from coefficients with many digits.
 *
 * <p>A root's error is its step for coefficients whose inputs were moved by many roundings, if any
 * input was rounded. A root is steady if its Jacobian stays as it is then. Of the others, a cluster
 * is still known closely enough to be judged. All the rest must be on their way to infinity, or
 * else the instance may have a curve of roots.
 */
public final class PreciseRoots {
  /** Exact arithmetic is nearly always affordable up to this {@link #work}: 16 solutions. */
  private static final int LITTLE_WORK = 256;

  private static final int ENTRIES_PER_WORK = 32;

  /** A root has this many digits more than the way back, and a coefficient twice as many. */
  public static final int SPARE_DIGITS = 25;

  /** The inputs are moved by this fraction, which is some hundred roundings. */
  public static final double SHAKE = 0x1p-44;

  /** The {@link #work}, times the bits of a coefficient. */
  private static final int MOST_WORK = 60_000;

  /** A move of the coefficients in this digit is far beyond the shake, and still small. */
  private static final int BEYOND_SHAKE = 9;

  /** Of a root's length: rounded coefficients move a simple root less. */
  private static final BigDecimal NEAR = new BigDecimal("1e-7");

  /** Likewise, what a double hardly shows. */
  private static final BigDecimal LAST_DIGITS = new BigDecimal("1e-13");

  /** Likewise, how far the shake moves a double root. */
  private static final BigDecimal MULTIPLE_BLUR = new BigDecimal("1e-5");

  /** Likewise: a cluster that may move further is not known well enough to be judged. */
  private static final BigDecimal LONGEST_BLUR = new BigDecimal("1e-2");

  /** Roots within so many times their move are a cluster. */
  private static final double CLUSTER = 100;

  private static final BigDecimal SAFETY = BigDecimal.valueOf(4);

  private final TemplatePlan plan;
  private final DecimalNewton newton;
  private final MathContext precision;
  private final int digits;
  private final Decimal[] coefficients;
  private final Decimal @Nullable [] moved;
  private final List<PreciseRoot> roots = new ArrayList<>();

  /** Roots that are neither steady nor in a cluster, and points that only rounding made roots. */
  private final List<Decimal[]> unsteady = new ArrayList<>();

  private final List<Decimal[]> artefacts = new ArrayList<>();

  /** Whether the rounding of the coefficients has cost a cluster digits that a double has. */
  private boolean isCoarse;

  private boolean complete = true;

  /**
   * Takes coefficients that were computed in this arithmetic.
   *
   * @param moved those for shaken inputs; null if the inputs are exact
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

  /** Whether exact arithmetic is quick enough to come before continuation. */
  public static boolean isSmall(TemplatePlan plan) {
    return work(plan) <= LITTLE_WORK;
  }

  /** The square of the number of solutions, or more if only large templates lead to them. */
  private static long work(TemplatePlan plan) {
    long width = plan.fixedPivots() != null ? 0 : plan.scheme(0).mostColumns;
    return Math.max(
        (long) plan.solutionCount * plan.solutionCount, width * width / ENTRIES_PER_WORK);
  }

  /** Whether no root is missing, and none of them may be on a curve. */
  public boolean areComplete() {
    return complete;
  }

  /** Refines roots that are known to be simple and all the real ones; null if one is not. */
  public @Nullable List<PreciseRoot> refine(double[] found, int count) {
    for (int r = 0; r < count; r++) {
      Decimal[] start = new Decimal[plan.variableCount];
      for (int j = 0; j < start.length; j++) {
        start[j] = Decimal.of(BigDecimal.valueOf(found[r * start.length + j]));
      }
      Decimal[] point = newton.polish(coefficients, start, digits);
      if (point == null || !addIfSteady(point)) {
        roots.clear();
        return null;
      }
    }
    return real();
  }

  /**
   * Finds all roots by exact arithmetic; null if that would take too long.
   *
   * @param kept the digits to keep of a coefficient that is no short fraction
   */
  public @Nullable List<PreciseRoot> solve(int kept) {
    roots.clear();
    unsteady.clear();
    artefacts.clear();
    isCoarse = false;
    RationalCoefficients instance = RationalCoefficients.of(coefficients, digits, kept);
    List<Point> points = isAffordable(instance) ? ExactRoots.of(plan, instance.values()) : null;
    if (points == null && isAffordable(instance)) {
      // Beside a curve, the isolated roots are limits of those of instances nearby.
      complete = false;
      instance = instance.perturbed(sizes(), kept);
      points = isAffordable(instance) ? ExactRoots.of(plan, instance.values()) : null;
    }
    if (points == null) {
      return null;
    }
    List<Decimal[]> all = new ArrayList<>();
    for (Point point : points) {
      all.add(decimals(point, point.multiplicity() > 1 ? digits : kept));
    }
    int placed = 0;
    for (int i = 0; i < all.size(); i++) {
      int side = side(all.get(i));
      int multiplicity = points.get(i).multiplicity();
      // A root above the real axis stands for its conjugate too.
      if (side >= 0 && place(all.get(i), multiplicity, all, instance.areExact(), kept)) {
        placed += (1 + side) * multiplicity;
      }
    }
    boolean mayLackFarRoot =
        complete
            && moved != null
            && !instance.areExact()
            && placed + countWithConjugates(unsteady) < plan.solutionCount;
    if ((mayLackFarRoot || isCoarse)
        && kept < digits
        && isAffordable(RationalCoefficients.of(coefficients, digits, digits))) {
      // Products of rounded inputs can cancel in more digits than were kept, and a root of
      // multiplicity m keeps one in m.
      return solve(digits);
    }
    if (complete && placed < plan.solutionCount && (moved != null || !instance.areExact())) {
      RationalCoefficients nearby =
          instance.perturbed(sizes(), moved == null ? kept / 2 : BEYOND_SHAKE);
      complete = countHarmless(nearby, kept) >= plan.solutionCount - placed;
    }
    addTheRest(instance);
    return real();
  }

  private static int countWithConjugates(List<Decimal[]> points) {
    int count = 0;
    for (Decimal[] point : points) {
      count += 1 + side(point);
    }
    return count;
  }

  private boolean isAffordable(RationalCoefficients instance) {
    return work(plan) * instance.bits() <= MOST_WORK;
  }

  /** What each coefficient changes by, for each unit of relative change in the inputs. */
  private BigDecimal[] sizes() {
    BigDecimal[] sizes = new BigDecimal[coefficients.length];
    for (int i = 0; i < sizes.length; i++) {
      BigDecimal move =
          moved == null ? BigDecimal.ZERO : moved[i].subtract(coefficients[i], precision).size();
      sizes[i] =
          coefficients[i]
              .size()
              .max(move.multiply(BigDecimal.valueOf(1 / SHAKE)))
              .round(MathContext.DECIMAL32);
    }
    return sizes;
  }

  private Decimal[] decimals(Point root, int wanted) {
    // A point has three times the bits that it is asked for.
    List<Rational> parts = root.parts(wanted * 10 / 9 + 1);
    Decimal[] point = new Decimal[plan.variableCount];
    for (int j = 0; j < point.length; j++) {
      point[j] =
          new Decimal(
              parts.get(2 * j).toBigDecimal(precision),
              parts.get(2 * j + 1).toBigDecimal(precision));
    }
    return point;
  }

  /** The sign of the first imaginary part that is not zero. */
  private static int side(Decimal[] point) {
    int side = 0;
    for (Decimal coordinate : point) {
      side = side == 0 ? coordinate.im().signum() : side;
    }
    return side;
  }

  /** Takes a root of the instance that was solved, and tells whether its place is known. */
  private boolean place(
      Decimal[] point, int multiplicity, List<Decimal[]> all, boolean isExact, int kept) {
    boolean isReal = side(point) == 0;
    if (!isReal && isExact && moved == null) {
      return true;
    } else if (multiplicity > 1) {
      BigDecimal blur =
          moved != null
              ? MULTIPLE_BLUR
              : isExact ? BigDecimal.ZERO : BigDecimal.ONE.scaleByPowerOfTen(-kept / multiplicity);
      return roots.add(blurred(point, blur));
    }
    Decimal[] polished =
        isExact && !isReal ? point : newton.polish(coefficients, point, isReal ? digits : kept / 2);
    Decimal[] root =
        polished != null && isWithin(Vectors.subtract(polished, point, precision), NEAR, point)
            ? polished
            : null;
    if ((root != null && addIfSteady(root)) || addIfInCluster(root == null ? point : root, all)) {
      Decimal[] step = root == null && !isExact ? newton.step(coefficients, point) : null;
      isCoarse |= step != null && !isWithin(step, LAST_DIGITS, point);
      return true;
    }
    (root == null ? artefacts : unsteady).add(root == null ? point : root);
    return false;
  }

  private static PreciseRoot blurred(Decimal[] point, BigDecimal fraction) {
    Decimal[] error = Vectors.arbitrary(point.length, fraction.multiply(Vectors.norm(point)));
    return new PreciseRoot(point, error, PreciseRoot.Kind.MULTIPLE);
  }

  /** Whether a step is at most this fraction of a point's length, or of 1 near the origin. */
  private static boolean isWithin(Decimal[] step, BigDecimal fraction, Decimal[] point) {
    return Vectors.norm(step).compareTo(fraction.multiply(Vectors.norm(point).max(BigDecimal.ONE)))
        <= 0;
  }

  /** Takes a simple root of the instance as it is given. */
  private boolean addIfSteady(Decimal[] point) {
    if (moved == null) {
      return roots.add(
          new PreciseRoot(point, Vectors.scale(point, BigDecimal.ZERO), PreciseRoot.Kind.SIMPLE));
    }
    DecimalNewton.Steps before = newton.at(coefficients, point);
    Decimal[] step = newton.step(moved, point);
    DecimalNewton.Steps after =
        step == null ? null : newton.at(moved, Vectors.add(point, step, precision), before);
    if (before == null || step == null || after == null) {
      return false;
    }
    BigDecimal change = Vectors.norm(Vectors.subtract(before.response, after.response, precision));
    return change.multiply(SAFETY).compareTo(Vectors.norm(before.response)) <= 0
        && roots.add(new PreciseRoot(point, step, PreciseRoot.Kind.SIMPLE));
  }

  /**
   * In a cluster a root moves by the geometric mean of Newton's step and the ways to the others.
   */
  private boolean addIfInCluster(Decimal[] point, List<Decimal[]> all) {
    Decimal[] step = newton.step(moved == null ? coefficients : moved, point);
    if (step == null || Vectors.norm(step).signum() == 0) {
      return false;
    }
    double[] ways = new double[all.size()];
    for (int i = 0; i < ways.length; i++) {
      BigDecimal way = Vectors.norm(Vectors.subtract(point, all.get(i), precision));
      ways[i] = way.divide(Vectors.norm(step), MathContext.DECIMAL64).doubleValue();
    }
    Arrays.sort(ways);
    double logarithm = 0;
    int size = 1;
    while (size < ways.length && ways[size] <= CLUSTER * Math.exp(logarithm / size)) {
      logarithm += Math.log(Math.max(ways[size++], Double.MIN_NORMAL));
    }
    Decimal[] error =
        Vectors.scale(step, SAFETY.multiply(BigDecimal.valueOf(Math.exp(logarithm / size))));
    return size > 1
        && isWithin(error, LONGEST_BLUR, point)
        && roots.add(new PreciseRoot(point, error, PreciseRoot.Kind.MULTIPLE));
  }

  /** How many roots of an instance nearby escape, or stay complex where an unplaced root is. */
  private int countHarmless(RationalCoefficients nearby, int kept) {
    List<Point> points = isAffordable(nearby) ? ExactRoots.of(plan, nearby.values()) : null;
    NearbyInstance instance = new NearbyInstance(newton, precision, nearby, coefficients);
    int harmless = 0;
    for (int i = 0; points != null && i < points.size(); i++) {
      Decimal[] point = decimals(points.get(i), 2 * kept);
      boolean staysComplex = NearbyInstance.staysComplex(point, unsteady) && !isBesidePlaced(point);
      harmless += staysComplex || instance.escapes(point) ? 1 : 0;
    }
    return harmless;
  }

  private boolean isBesidePlaced(Decimal[] point) {
    boolean beside = false;
    for (PreciseRoot root : roots) {
      Decimal[] image = side(point) < 0 ? Vectors.conjugate(point) : point;
      beside |= isWithin(Vectors.subtract(root.point, image, precision), LONGEST_BLUR, point);
    }
    return beside;
  }

  /** If these may be on a curve, each that is real is a point of it. */
  private void addTheRest(RationalCoefficients instance) {
    for (Decimal[] root : unsteady) {
      roots.add(
          complete
              ? new PreciseRoot(root, Vectors.scale(root, BigDecimal.ZERO), PreciseRoot.Kind.FAR)
              : blurred(root, MULTIPLE_BLUR));
    }
    for (Decimal[] point : artefacts) {
      if (!new NearbyInstance(newton, precision, instance, coefficients).escapes(point)) {
        complete = false;
        roots.add(blurred(point, MULTIPLE_BLUR));
      }
    }
  }

  private List<PreciseRoot> real() {
    List<PreciseRoot> real = new ArrayList<>();
    for (PreciseRoot root : roots) {
      PreciseRoot part = root.realPart(SAFETY);
      if (part != null) {
        real.add(part);
      }
    }
    return real;
  }
}
