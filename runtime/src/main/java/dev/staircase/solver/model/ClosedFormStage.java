package dev.staircase.solver.model;

import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.SolverStatus;
import dev.staircase.solver.chain.SixJointLoop;
import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.Slots;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stage whose unknowns follow from each other, one equation at a time, or from the eigenvalues of
 * a loop of joints. Every solution of the block solves the steps, so their roots are all that
 * {@link PointCheck} needs to see.
 */
final class ClosedFormStage extends Stage {
  /** An unknown that no equation fixes is tried at so many values. */
  private static final int SAMPLES = 24;

  private static final int POLISHED_SAMPLES = 3;

  private static final double[] COSINES = new double[SAMPLES];

  /** In one call, since several unknowns may be free at once. */
  private static final int MOST_SAMPLES = 60 * SAMPLES;

  static {
    for (int i = 0; i < SAMPLES; i++) {
      COSINES[i] = i % (SAMPLES / 2) == SAMPLES / 4 ? 0 : StrictMath.cos(2 * Math.PI * i / SAMPLES);
    }
  }

  private final ModelCase formulas;
  private final double[] values;
  private final PointCheck check;
  private final Step[] steps;
  private final int[] parameterSlots;
  private final int[] driftSlots;

  /** The drift of an unknown stands so far after it. */
  private final int toDrift;

  private final @Nullable SixJointLoop loop;
  private final int[] geometrySlots;
  private final int[] joints;
  private final double[] geometry;

  /** Whether a step has failed to fix its unknown. */
  private boolean lacksRoots;

  /** The templates of a small block, and whether the last call needed them. */
  private final @Nullable Stage reserve;

  private boolean hasYielded;

  /**
   * Zero is the plainest value for a free unknown, but a solution may have it by chance. Another
   * shows a curve.
   */
  private final int firstSample;

  private boolean hasCurve;
  private int samplesLeft;

  /**
   * How nearly the last sample of a free unknown had roots, and likewise each sample of a sweep.
   */
  private double closest;

  private final double[][] shortfalls;

  ClosedFormStage(
      ModelCase formulas,
      int[] sources,
      int[] targets,
      int variableCount,
      @Nullable Stage reserve) {
    super(sources, targets);
    this.formulas = formulas;
    this.reserve = reserve;
    firstSample = reserve == null ? 0 : 1;
    ModelTables tables = formulas.tables;
    toDrift = variableCount;
    values = tables.newValues();
    check = new PointCheck(formulas, values);
    parameterSlots = tables.slots(Slots.PARAMETERS);
    driftSlots = tables.slots(Slots.PARAMETER_DRIFTS);
    steps = new Step[tables.steps.length];
    for (int i = 0; i < steps.length; i++) {
      int[] row = tables.steps[i];
      steps[i] =
          row[0] == ModelTables.POLYNOMIAL
              ? new PolynomialStep(row, values)
              : new AngleStep(row, values);
    }
    shortfalls = new double[steps.length][SAMPLES];
    geometrySlots = tables.slots(Slots.GEOMETRY);
    geometry = new double[geometrySlots.length];
    joints = tables.slots(Slots.JOINTS);
    boolean[] slides = new boolean[joints.length / 3];
    for (int i = 0; i < slides.length; i++) {
      slides[i] = joints[3 * i] == joints[3 * i + 1];
    }
    loop = tables.cuts.length == 0 ? null : new SixJointLoop(slides, tables.cuts);
  }

  @Override
  SolutionSet solutions() {
    return hasYielded && reserve != null ? reserve.solutions() : check.solutions;
  }

  @Override
  SolverStatus solve(double[] known) {
    method = SolverMethod.REAL_ROOTS;
    hasYielded = false;
    hasCurve = false;
    prepare(known);
    if (!check.begin()) {
      return SolverStatus.INVALID_INPUT;
    }
    lacksRoots = steps.length == 0 && loop != null;
    samplesLeft = MOST_SAMPLES;
    if (!lacksRoots) {
      descend(0, true, false);
    }
    if (lacksRoots && loop != null) {
      solveLoop(loop);
    }
    if (check.isComplete() && !lacksRoots) {
      return SolverStatus.SOLVED;
    } else if (reserve == null || check.isPlainlySingular(hasCurve)) {
      return SolverStatus.DEGENERATE;
    }
    hasYielded = true;
    SolverStatus status = reserve.solve(known);
    method = reserve.method;
    return status;
  }

  private void prepare(double[] known) {
    for (int i = 0; i < sources.length; i++) {
      values[parameterSlots[i]] = known[sources[i]];
    }
    for (int i = 0, from = sources.length - driftSlots.length; i < driftSlots.length; i++) {
      values[driftSlots[i]] = known[sources[from + i] + toDrift];
    }
    formulas.prepare(values);
  }

  /**
   * Follows the roots of the steps from this one on, and returns the best that {@link PointCheck}
   * says.
   *
   * @param isDry whether only to find out if a root reaches the last step
   */
  private int descend(int level, boolean isSimple, boolean isDry) {
    if (level == steps.length) {
      return isDry ? PointCheck.REFUSED : check.judge(isSimple);
    }
    if (level > 0) {
      formulas.step(level, values);
    }
    Step step = steps[level];
    int count = step.solve(check.noise, !isSimple);
    lacksRoots |= step.mayLackRoots || step.isFree;
    closest = count == 0 ? Math.max(closest, step.shortfall) : closest;
    if (step.isFree) {
      return explore(level, count, isDry);
    }
    int best = PointCheck.NO_POINT;
    for (int i = 0; i < count; i++) {
      step.load(i);
      best = Math.max(best, descend(level + 1, isSimple && step.simple[i], isDry));
    }
    return best;
  }

  /**
   * On a curve the samples of a free unknown hold as they stand. Beside one they all miss by a
   * little, and the step's own roots may still be right. Polishing samples comes last, since it is
   * dear and seldom converges.
   */
  private int explore(int level, int count, boolean isDry) {
    int allowance = check.polishes;
    check.polishes = 0;
    int best = sweep(level, isDry);
    check.polishes = allowance;
    Step step = steps[level];
    for (int i = 0, outcome = best; i < count && outcome != PointCheck.KEPT; i++) {
      step.load(step.roots[3 * i], step.roots[3 * i + 1], CandidateSolution.STRAY / check.noise);
      best = Math.max(best, descend(level + 1, false, isDry));
    }
    if (best == PointCheck.REFUSED && !isDry && check.polishes > 0) {
      int spare = Math.max(0, check.polishes - POLISHED_SAMPLES);
      check.polishes -= spare;
      best = sweep(level, false);
      check.polishes += spare;
    }
    return best;
  }

  /**
   * Each stretch of a free unknown on which the later steps have roots is a curve, and gives one
   * point.
   */
  private int sweep(int level, boolean isDry) {
    int best = PointCheck.NO_POINT;
    boolean isServed = false;
    Arrays.fill(shortfalls[level], Double.NaN);
    for (int i = 0, end = SAMPLES; i < end && samplesLeft > 0; i++) {
      int outcome = sample(level, i, isDry || isServed);
      shortfalls[level][i] = outcome == PointCheck.NO_POINT ? closest : Double.NaN;
      best = Math.max(best, outcome);
      hasCurve |= outcome == PointCheck.KEPT;
      isServed = outcome == PointCheck.KEPT || (isServed && outcome != PointCheck.NO_POINT);
      // The circle closes, so the first stretch goes on backwards.
      while (i == 0 && isServed && end > 1 && sample(level, end - 1, true) != PointCheck.NO_POINT) {
        end--;
      }
      end = isDry && best != PointCheck.NO_POINT ? 0 : end;
    }
    double[] own = shortfalls[level];
    for (int i = 0; i < SAMPLES; i++) {
      double before = own[(i + SAMPLES - 1) % SAMPLES];
      double after = own[(i + 1) % SAMPLES];
      // A parabola through the three shows whether a short stretch may lie between them.
      if (own[i] > before && own[i] >= after && own[i] > (before + after - 2 * own[i]) / 2) {
        best = Math.max(best, climb(level, i, isDry));
      }
    }
    return best;
  }

  /** Narrows in on the place beside a sample where the later steps come closest to a root. */
  private int climb(int level, int number, boolean isDry) {
    double middle = 2 * Math.PI * (number + firstSample) / SAMPLES;
    double highest = shortfalls[level][number];
    for (double width = Math.PI / SAMPLES; width > 1e-9 && samplesLeft > 0; width /= 2) {
      double from = middle;
      for (int side = -1; side <= 1 && middle == from; side += 2) {
        double angle = from + side * width;
        int outcome = sample(level, Math.cos(angle), Math.sin(angle), isDry);
        if (outcome != PointCheck.NO_POINT) {
          return outcome;
        } else if (closest > highest) {
          highest = closest;
          middle = angle;
        }
      }
    }
    return PointCheck.NO_POINT;
  }

  private int sample(int level, int number, boolean isDry) {
    int at = number + firstSample;
    return sample(level, COSINES[at % SAMPLES], COSINES[(at + 3 * SAMPLES / 4) % SAMPLES], isDry);
  }

  private int sample(int level, double cos, double sin, boolean isDry) {
    samplesLeft--;
    closest = Double.NEGATIVE_INFINITY;
    steps[level].loadSample(cos, sin);
    return descend(level + 1, false, isDry);
  }

  /** Its solutions replace those of the steps, if they are surely all or if they are more. */
  private void solveLoop(SixJointLoop eigenvalues) {
    method = SolverMethod.EIGENVALUES;
    gather(values, geometrySlots, geometry);
    double length = 0;
    for (double value : geometry) {
      length = Math.max(length, Math.abs(value));
    }
    double slack = check.noise / 8;
    for (int slot : driftSlots) {
      slack += check.noise * Math.abs(values[slot]);
    }
    int count = eigenvalues.solve(geometry, slack);
    lacksRoots = !eigenvalues.isComplete();
    if (!lacksRoots || count > check.solutions.count()) {
      check.begin();
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < joints.length / 3; j++) {
          boolean slides = joints[3 * j] == joints[3 * j + 1];
          values[joints[3 * j + 1]] = eigenvalues.solutions[i][2 * j + 1];
          values[joints[3 * j]] = eigenvalues.solutions[i][2 * j];
          values[joints[3 * j + 2]] = eigenvalues.errors[i] * (slides ? length : 1) / check.noise;
        }
        // The check reads what the steps' formulas have in common with it.
        for (int level = 1; level < steps.length; level++) {
          formulas.step(level, values);
        }
        check.judge(eigenvalues.regular[i]);
      }
    }
  }

  @Override
  double residual(double[] known) {
    for (int i = 0; i < sources.length; i++) {
      values[parameterSlots[i]] = known[sources[i]];
    }
    formulas.prepare(values);
    gather(known, targets, check.candidate.point);
    return check.candidate.residualWithBestMultipliers();
  }
}
