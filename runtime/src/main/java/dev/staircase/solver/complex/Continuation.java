package dev.staircase.solver.complex;

import static dev.staircase.solver.eliminate.ComplexVectors.distance;
import static dev.staircase.solver.eliminate.ComplexVectors.norm;

import dev.staircase.control.Watchdog;
import dev.staircase.solver.plan.FallbackTables;
import dev.staircase.solver.plan.TemplatePlan;
import java.util.Arrays;

/**
 * The last resort, which needs no template and so reaches the isolated roots of any instance:
 * coefficient-parameter continuation (Morgan and Sommese 1989).
 *
 * <p>The parameters are {@code (target + z * start) / (1 + z)}, where z comes in from infinity
 * along a ray off the real axis, and so passes no singular instance. Time is {@code -log |z|}, in
 * which a path to infinity or to a multiple root is as smooth as any other.
 *
 * <p>A first round follows all paths. A second takes more care over those that stalled or met. A
 * third, if one is still astray, follows all along another ray. They share one allowance of steps.
 */
final class Continuation {
  /** The direction of the ray in each round. */
  private static final double[][] RAYS = {{0.6, 0.8}, {0.6, 0.8}, {0.28, -0.96}};

  /**
   * The allowance, for each root. A usual call of a solver that takes eigenvalues costs as much as
   * one or two steps for each, so the two keep their ratio at any size.
   */
  private static final int STEPS_PER_ROOT = 600;

  private static final int MOST_STEPS_OF_A_PATH = 1500;
  private static final int CORRECTIONS = 4;
  private static final int HISTORY = 6;
  private static final double SHORTEST_STRIDE = 1e-5;
  private static final double LONGEST_STRIDE = 2.5;

  /** A path that stalls before this time has met an obstacle, not a singular end. */
  private static final double ENDGAME = 7;

  private static final int NONE = -1;

  private final FallbackTables start;
  private final ComplexNewton newton;
  private final RootPool pool;

  /** The last points on the path and their times, newest first. */
  private final double[][] points;

  private final double[] times = new double[HISTORY];
  private final double[] trial;

  /** For each simple root, the path that reached it on this ray. */
  private final int[] owners;

  private final boolean[] astray;

  /** For each singular point, how many paths of the first round ended there. */
  private final int[] multiplicities;

  private boolean areEndsClear;
  private int allowance;
  private int known;
  private int round;
  private double firstTime;
  private double lastTime;
  private double contraction;

  Continuation(TemplatePlan plan, ComplexNewton newton, RootPool pool) {
    start = plan.fallbacks();
    this.newton = newton;
    this.pool = pool;
    points = new double[HISTORY][2 * plan.variableCount];
    trial = new double[2 * plan.variableCount];
    owners = new int[plan.solutionCount];
    astray = new boolean[start.startRoots.length / trial.length];
    multiplicities = new int[plan.solutionCount];
  }

  /**
   * Tells whether all real roots are accounted for: each path led to a simple root, to a double
   * one, or to a place that is far from real.
   *
   * @param givesUp whether to stop at the first path that does not
   */
  boolean collect(double[] target, boolean givesUp) {
    double largest = 1;
    double smallest = 1;
    for (double value : target) {
      largest = Math.max(largest, Math.abs(value));
      smallest = value == 0 ? smallest : Math.min(smallest, Math.abs(value));
    }
    firstTime = -12 - 0.7 * Math.getExponent(largest);
    lastTime = 37 - 0.7 * Math.getExponent(smallest);
    allowance = STEPS_PER_ROOT * astray.length;
    areEndsClear = astray.length > 0;
    Arrays.fill(multiplicities, 0);
    boolean lost = true;
    for (round = 0; round < RAYS.length && lost; round++) {
      if (round != 1) {
        Arrays.fill(owners, NONE);
        Arrays.fill(astray, true);
      }
      for (int path = 0; path < astray.length && !pool.isComplete(); path++) {
        Watchdog.poll();
        if (astray[path] && allowance > 0) {
          astray[path] = !follow(path, target);
        }
        if (givesUp && (astray[path] || !areEndsClear)) {
          return false;
        }
      }
      lost = false;
      for (boolean each : astray) {
        lost |= each;
      }
      lost &= !pool.isComplete();
    }
    for (int multiplicity : multiplicities) {
      areEndsClear &= multiplicity == 0 || multiplicity == 2;
    }
    return pool.isComplete() || (areEndsClear && !lost);
  }

  /** Follows one path as far as it goes, and returns false if it went astray. */
  private boolean follow(int path, double[] target) {
    for (int root = 0; root < owners.length; root++) {
      owners[root] = owners[root] == path ? NONE : owners[root];
    }
    System.arraycopy(start.startRoots, path * trial.length, trial, 0, trial.length);
    moveTo(firstTime, target);
    correct();
    known = 0;
    remember(firstTime);
    double stride = 1;
    double speed = 0;
    double calm = round == 0 ? 1e-3 : 1e-7;
    for (int step = 0;
        step < MOST_STEPS_OF_A_PATH && stride > SHORTEST_STRIDE && times[0] < lastTime;
        step++) {
      allowance--;
      double time = times[0] + stride;
      predict(time);
      moveTo(time, target);
      if (!correct()) {
        stride /= 2;
        continue;
      }
      speed = distance(trial, points[0]) / (stride * (norm(trial) + 1e-3));
      remember(time);
      stride = Math.min(LONGEST_STRIDE, stride * growth());
      if (time > 2 && speed < calm) {
        calm = speed / 30;
        newton.useParameters(target);
        int root = correct() ? pool.offer(trial) : RootPool.REJECTED;
        if (root != RootPool.REJECTED) {
          return claim(root, path);
        }
      }
    }
    newton.useParameters(target);
    int root = pool.offer(points[0]);
    // From far out, Newton's method may come back to a root that is not this path's.
    if (root != RootPool.REJECTED
        && distance(pool.root(root), points[0]) < 0.01 * norm(points[0])) {
      return claim(root, path) && times[0] > ENDGAME;
    }
    int point = speed < 0.01 ? pool.offerMultiple(points[0]) : RootPool.REJECTED;
    if (point == RootPool.REJECTED) {
      areEndsClear &= hasNoRealMultiple(points[0]);
    } else {
      multiplicities[point]++;
    }
    return times[0] > ENDGAME;
  }

  /** Of two paths that lead to one simple root, either may have jumped. */
  private boolean claim(int root, int path) {
    int rival = owners[root];
    owners[root] = path;
    if (rival != NONE) {
      astray[rival] = true;
    }
    return rival == NONE;
  }

  /** Towards infinity only the ratios of the coordinates settle, and not their phase. */
  private static boolean hasNoRealMultiple(double[] point) {
    double most = 0;
    for (int i = 0; i < point.length; i += 2) {
      for (int j = 0; j < i; j += 2) {
        most = Math.max(most, Math.abs(point[i] * point[j + 1] - point[i + 1] * point[j]));
      }
    }
    return most > 0.02 * norm(point) * norm(point);
  }

  /** The error of a prediction goes with a high power of the stride, so this takes a high root. */
  private double growth() {
    double wanted = round == 0 ? 0.01 : 0.003;
    return Math.min(1.8, Math.sqrt(Math.sqrt(Math.sqrt(wanted / contraction))));
  }

  private void moveTo(double time, double[] target) {
    double modulus = exponential(-time);
    double real = modulus * RAYS[round][0];
    double imaginary = modulus * RAYS[round][1];
    double squared = (1 + real) * (1 + real) + imaginary * imaginary;
    double targetShare = (1 + real) / squared;
    double startShare = (real + modulus * modulus) / squared;
    for (int i = 0; i < target.length; i++) {
      double from = start.startParameters[i];
      newton.parameters[2 * i] = target[i] * targetShare + from * startShare;
      newton.parameters[2 * i + 1] = (from - target[i]) * imaginary / squared;
    }
  }

  /** Close to e^x, smooth, and the same on every JVM. {@code StrictMath.exp} allocates on some. */
  private static double exponential(double x) {
    double power = 1 + x / 1024 + x * x / (2 * 1024 * 1024);
    for (int i = 0; i < 10; i++) {
      power *= power;
    }
    return power;
  }

  /** Extrapolates the polynomial through the last points. */
  private void predict(double time) {
    Arrays.fill(trial, 0);
    for (int i = 0; i < known; i++) {
      double weight = 1;
      for (int j = 0; j < known; j++) {
        weight *= i == j ? 1 : (time - times[j]) / (times[i] - times[j]);
      }
      for (int part = 0; part < trial.length; part++) {
        trial[part] += weight * points[i][part];
      }
    }
  }

  /** Accepts only fast convergence, which shows that the prediction was nearest to its own path. */
  private boolean correct() {
    contraction = 0;
    // After a wild prediction the second step is far shorter than the first, and yet long.
    double previous = norm(trial) + 1e-3;
    for (int step = 0; step < CORRECTIONS; step++) {
      double residual = step == 0 ? newton.linearize(trial) : newton.linearizeNearby(trial);
      if (residual < 1e-15) {
        return true;
      }
      double length = newton.advance(trial);
      double ratio = length / previous;
      if (!(ratio < (round == 0 ? 0.1 : 0.03))) {
        return false;
      }
      contraction = Math.max(contraction, ratio);
      if (step > 0 && ratio < (round == 0 ? 0.03 : 0.003)) {
        return true;
      }
      previous = length;
    }
    return false;
  }

  private void remember(double time) {
    double[] oldest = points[HISTORY - 1];
    System.arraycopy(points, 0, points, 1, HISTORY - 1);
    System.arraycopy(times, 0, times, 1, HISTORY - 1);
    System.arraycopy(trial, 0, oldest, 0, trial.length);
    points[0] = oldest;
    times[0] = time;
    known = Math.min(known + 1, HISTORY);
  }
}
