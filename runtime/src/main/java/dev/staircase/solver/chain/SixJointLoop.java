package dev.staircase.solver.chain;

import static dev.staircase.solver.chain.Links.JOINTS;
import static dev.staircase.solver.chain.LoopEquations.DEGREE;
import static dev.staircase.solver.chain.LoopEquations.MONOMIALS;
import static dev.staircase.solver.chain.LoopEquations.READABLE;

/**
 * All real solutions of a closed loop of six joints. It is one thread's workspace, and no call
 * allocates.
 *
 * <p>Every real solution gives a real eigenvalue of each cut's pencil. So a regular pencil bounds
 * their number, and the list is complete once it holds that many simple roots. On doubt the next
 * cut is tried, and at last a loop in general position nearby gives starts for Newton's method.
 */
public final class SixJointLoop {
  public static final int MOST_SOLUTIONS = DEGREE;

  /** Cuts are numbered from 0 up to this. */
  public static final int CUTS = 4 * JOINTS;

  /** The factor by which a quantity must exceed its estimated error to be surely not zero. */
  private static final double MARGIN = 30;

  /** A pencil nearer than this to a singular one is used only if no other serves. */
  private static final double WELL_POSED = 1e-7;

  private static final int MAX_ATTEMPTS = 3;
  private static final int UNBOUNDED = 1000;

  /** For each solution, two numbers a joint: its cosine and sine, or its length and 0. */
  public final double[][] solutions = new double[MOST_SOLUTIONS][2 * JOINTS];

  /** For each solution, an estimate from above of its error, in radians or in the loop's size. */
  public final double[] errors = new double[MOST_SOLUTIONS];

  /** False for a multiple root or a point of a curve. */
  public final boolean[] regular = new boolean[MOST_SOLUTIONS];

  private final int[] cuts;
  private final boolean anySlides;
  private final Links links;
  private final Links nearby;
  private final LoopEquations equations;
  private final LoopNewton newton;

  /** The hidden angle's pencil, then those that part solutions which agree in all angles so far. */
  private final Pencil[] pencils = new Pencil[READABLE + 1];

  /** The monomial vectors for which the columns of each pencil stand. */
  private final double[][][] spaces = new double[READABLE + 1][DEGREE][MONOMIALS];

  private final double[] monomials = new double[MONOMIALS];
  private double hiddenValue;
  private int count;
  private int simple;
  private boolean complete;

  /**
   * @param slides for each joint, whether it is prismatic
   * @param cuts the cuts to try, best first
   */
  public SixJointLoop(boolean[] slides, int[] cuts) {
    this.cuts = cuts.clone();
    links = new Links(slides.clone());
    nearby = new Links(links.slides);
    equations = new LoopEquations(links.slides);
    newton = new LoopNewton(links);
    spaces[0] = equations.kernel;
    for (int i = 0; i < pencils.length; i++) {
      pencils[i] = new Pencil();
    }
    boolean any = false;
    for (boolean slider : slides) {
      any |= slider;
    }
    anySlides = any;
  }

  /** Whether the joints that a cut leaves out, hides and multiplies by are all revolute. */
  public static boolean admits(boolean[] slides, int cut) {
    return !slides[LoopEquations.joint(cut, 0)]
        && !slides[LoopEquations.joint(cut, 3)]
        && !slides[LoopEquations.multiplier(cut)];
  }

  /**
   * Solves exp(x1 q1) ... exp(x6 q6) = H, and returns the number of solutions.
   *
   * @param geometry for each joint a unit direction and a point of its axis, then H as 3 rows of 4
   * @param slack how far these may be from the true numbers, relative to 1 and to the loop's size
   */
  public int solve(double[] geometry, double slack) {
    count = 0;
    simple = 0;
    complete = false;
    if (links.load(geometry, slack)) {
      complete = (links.outOfReach || search()) && simple == count;
    }
    for (int k = 0; k < count; k++) {
      for (int i = 0; i < JOINTS; i++) {
        solutions[k][2 * i] *= links.slides[i] ? links.size : 1;
      }
    }
    return count;
  }

  /** Whether the last call surely gave all real solutions, and all of them are simple. */
  public boolean isComplete() {
    return complete;
  }

  /** Tells whether some pencil vouches that no simple root is missing. */
  private boolean search() {
    int attempts = 0;
    int reserve = -1;
    double best = 1e-15;
    for (int i = 0; i < cuts.length && attempts < MAX_ATTEMPTS; i++) {
      double pivot = load(links, cuts[i]);
      double distance = pivot * regularity(pencils[0]);
      if (distance > WELL_POSED) {
        attempts++;
        if (settles(pivot)) {
          return true;
        }
      } else if (distance > best) {
        best = distance;
        reserve = cuts[i];
      }
    }
    if (reserve >= 0 && attempts < MAX_ATTEMPTS && settles(load(links, reserve))) {
      return true;
    }
    if (cuts.length > 0) {
      nearby.perturb(links, 1e-6);
      load(nearby, cuts[0]);
      Pencil pencil = pencils[0];
      if (pencil.findEigenvalues()) {
        for (int i = 0; i < DEGREE; i++) {
          if (pencil.imaginary[i] >= 0) {
            tryVector(0, pencil.real[i]);
          }
        }
      }
    }
    return false;
  }

  private double load(Links loop, int cut) {
    double pivot = equations.load(loop, cut, pencils[0]);
    pencils[0].reduce(DEGREE, DEGREE);
    return pivot;
  }

  /** How far a pencil is from one that is singular at every value. */
  private static double regularity(Pencil pencil) {
    return Math.max(pencil.distanceToSingular(0.31), pencil.distanceToSingular(-1.83));
  }

  private boolean settles(double pivot) {
    int bound = bound(0, links.noise / pivot);
    return bound == simple;
  }

  /**
   * Polishes what belongs to the real eigenvalues of a pencil whose entries have some error, and
   * returns a bound on the number of simple real roots in its space.
   */
  private int bound(int level, double error) {
    Pencil pencil = pencils[level];
    int bound = regularity(pencil) > MARGIN * error ? 0 : UNBOUNDED;
    if (!pencil.findEigenvalues()) {
      return UNBOUNDED;
    }
    double[] real = pencil.real;
    // The eigenvalues that may be real come first; the others follow in no order.
    int suspects = 0;
    double tested = Double.NaN;
    boolean near = false;
    for (int i = 0; i < pencil.size; i++) {
      double re = real[i];
      double im = pencil.imaginary[i];
      if (im != 0 && re != tested) {
        tested = re;
        near = !(pencil.distanceToSingular(re) > MARGIN * error);
      }
      if (im == 0 || near && (Math.abs(im) < 0.1 * (1 + re * re) || error > 1e-11)) {
        real[i] = real[suspects];
        pencil.imaginary[i] = pencil.imaginary[suspects];
        real[suspects] = re;
        pencil.imaginary[suspects++] = im;
      }
    }
    for (int first = 0, end = 1; first < suspects; first = end++) {
      while (end < suspects && inseparable(pencil, real[end - 1], real[end], error)) {
        end++;
      }
      bound += boundCluster(level, first, end, error);
    }
    return bound;
  }

  private static boolean inseparable(Pencil pencil, double s, double t, double error) {
    return chord(s, t, 0) < 1e-3 + Math.sqrt(error)
        && pencil.distanceToSingular((s + t) / 2) < Math.max(1e-10, MARGIN * error);
  }

  /** The distance from a real number to a complex one, on Riemann's sphere. */
  private static double chord(double t, double re, double im) {
    return Math.sqrt(((t - re) * (t - re) + im * im) / ((1 + t * t) * (1 + re * re + im * im)));
  }

  private int boundCluster(int level, int first, int end, double error) {
    Pencil pencil = pencils[level];
    int size = end - first;
    double centre = (pencil.real[first] + pencil.real[end - 1]) / 2;
    if (size == 1 && tryVector(level, centre)) {
      return 1;
    }
    double radius = 0;
    double gap = 1;
    for (int i = 0; i < pencil.size; i++) {
      double distance = chord(centre, pencil.real[i], pencil.imaginary[i]);
      radius = i >= first && i < end ? Math.max(radius, distance) : radius;
      gap = i >= first && i < end ? gap : Math.min(gap, distance);
    }
    double stretch = 1 + centre * centre;
    double aside = gap / 2 * stretch;
    // A space moves by the pencil's error times the resolvent around its eigenvalues.
    double drift =
        size == pencil.size
            ? 0
            : error
                / Math.min(
                    pencil.distanceToSingular(centre - aside),
                    pencil.distanceToSingular(centre + aside));
    if (size == 1) {
      double finite = LoopEquations.finitePart(monomials);
      boolean spurious =
          finite * Math.min(1, newton.firstResidual) > 1e4 * drift && newton.firstResidual > 1e-3;
      return spurious || isInfinite(finite, drift) ? 0 : 1;
    }
    // A shift too near a defective eigenvalue would drown all vectors but one.
    double offset = Math.max(3 * radius, 1e-4 * gap);
    double rate = Math.min(1, (offset + radius) / Math.max(gap - offset, 1e-300));
    int steps = 1;
    double left = size == pencil.size ? 0 : rate;
    for (; left > 1e-11 && steps < 8; steps++) {
      left *= rate;
    }
    drift += left;
    int bound = size;
    int before = simple;
    if (level < READABLE) {
      hiddenValue = level == 0 ? centre : hiddenValue;
      pencil.iterate(centre + offset * stretch, size, steps);
      double finite = 0;
      for (int k = 0; k < size; k++) {
        pencil.expand(k, spaces[level], spaces[level + 1][k]);
        equations.loadShift(level, spaces[level + 1][k], pencils[level + 1], k);
        finite += LoopEquations.finitePart(spaces[level + 1][k]);
      }
      if (isInfinite(finite, drift)) {
        return 0;
      }
      pencils[level + 1].reduce(Pencil.ROWS, size);
      bound = Math.min(size, bound(level + 1, drift + (level == 0 ? links.noise : error)));
    } else if (tryVector(level, centre) && !isSimple() && radius < 1e-4) {
      return 0;
    }
    for (int i = first; level == 0 && i < end && simple - before < bound; i++) {
      tryVector(level, pencil.real[i] + pencil.imaginary[i]);
    }
    return bound;
  }

  /** Whether no real root has so small a finite part. Sines are bounded, but lengths are not. */
  private boolean isInfinite(double finite, double drift) {
    return finite + MARGIN * drift < (anySlides ? 1e-9 : 1e-2);
  }

  /** Polishes the point that a pencil's null vector stands for, and tells if it gave a root. */
  private boolean tryVector(int level, double eigenvalue) {
    pencils[level].distanceToSingular(eigenvalue);
    pencils[level].expand(0, spaces[level], monomials);
    equations.read(level == 0 ? eigenvalue : hiddenValue, monomials, newton.point);
    if (!newton.polish(equations.omitted)) {
      return false;
    }
    add();
    return newton.firstResidual < 1e-3;
  }

  /** Kantorovich's condition, for second derivatives near 1. */
  private boolean isSimple() {
    return newton.leastSingularValue * newton.leastSingularValue
        > 4 * Math.max(newton.residual, links.noise);
  }

  /** Keeps the polished point if it is new. In a full list, a simple root replaces another kind. */
  private void add() {
    boolean isSimple = isSimple();
    double noise = 2 * (newton.residual + links.noise);
    double error = noise / newton.leastSingularValue;
    error = isSimple ? error : Math.min(error, 2 * Math.sqrt(Math.sqrt(noise)));
    int place = count;
    for (int k = 0; k < count; k++) {
      double distance = 0;
      for (int j = 0; j < 2 * JOINTS; j++) {
        distance = Math.max(distance, Math.abs(solutions[k][j] - newton.point[j]));
      }
      if (distance
          <= 2 * (isSimple || regular[k] ? Math.min(error, errors[k]) : error + errors[k])) {
        return;
      }
      place = count == MOST_SOLUTIONS && isSimple && !regular[k] ? k : place;
    }
    if (place < MOST_SOLUTIONS) {
      System.arraycopy(newton.point, 0, solutions[place], 0, 2 * JOINTS);
      errors[place] = error;
      regular[place] = isSimple;
      count = Math.max(count, place + 1);
      simple += isSimple ? 1 : 0;
    }
  }
}
