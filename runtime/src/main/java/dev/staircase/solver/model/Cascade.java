package dev.staircase.solver.model;

import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.SolverStatus;
import dev.staircase.solver.call.Tally;
import dev.staircase.solver.real.LanePath;
import dev.staircase.solver.tape.Lanes;
import org.jspecify.annotations.Nullable;

/**
 * Takes one thread's calls through the stages of a model. Each solution of a stage gives parameters
 * to the later ones, so the solutions of the model are the leaves of a tree.
 */
final class Cascade {
  SolverStatus status = SolverStatus.SOLVED;
  SolverMethod method = SolverMethod.REAL_ROOTS;

  private final StageSolver[] stages;
  private final double[] parameters;

  /** The unknowns on the way from the tree's root to the stage at work. */
  private final double[] point;

  private final double[][] inputs;
  private final SolutionSet leaves;
  private @Nullable StageBlock block;

  Cascade(ModelCase[][] formulas, int variableCount, int maxSolutions) {
    stages = new StageSolver[formulas.length];
    inputs = new double[stages.length][];
    for (int i = 0; i < stages.length; i++) {
      stages[i] = new StageSolver(formulas[i]);
      inputs[i] = new double[stages[i].tables.sources.length];
    }
    parameters = inputs[0];
    point = new double[variableCount];
    leaves =
        stages.length == 1
            ? stages[0].solutions
            : new SolutionSet(variableCount, variableCount, maxSolutions, stages[0].tables);
  }

  int solve(double[] given, double[] roots) {
    // It stays so if an interrupt ends the call.
    status = SolverStatus.DEGENERATE;
    SolverStatus first = stages[0].solve(given);
    method = stages[0].method;
    return finish(given, stages[0].solutions, first, roots);
  }

  /** Goes on from the solutions of the first stage, which has checked all parameters. */
  private int finish(double[] given, SolutionSet first, SolverStatus ofFirst, double[] roots) {
    if (stages.length == 1) {
      status = ofFirst;
      return first.copySorted(roots);
    }
    System.arraycopy(given, 0, parameters, 0, given.length);
    leaves.clear();
    status = descend(0, first, 0) ? ofFirst : SolverStatus.DEGENERATE;
    return leaves.copySorted(roots);
  }

  /** Follows each solution of a stage to its leaves, and tells whether these are surely all. */
  private boolean descend(int stage, SolutionSet found, double objective) {
    int[] targets = stages[stage].tables.targets;
    boolean complete = true;
    for (int i = 0; i < found.count(); i++) {
      for (int j = 0; j < targets.length; j++) {
        point[targets[j]] = found.point(i)[j];
      }
      double sum = objective + found.objective(i);
      if (stage == stages.length - 1) {
        System.arraycopy(point, 0, leaves.append(sum, 0), 0, point.length);
      } else {
        StageSolver next = stages[stage + 1];
        // Values that a later stage calls invalid are our own, and may be so by rounding alone.
        complete &= next.solve(inputsOf(stage + 1, parameters, point)) == SolverStatus.SOLVED;
        method = Tally.worse(method, next.method);
        complete &= descend(stage + 1, next.solutions, sum);
      }
    }
    return complete;
  }

  private double[] inputsOf(int stage, double[] given, double[] unknowns) {
    int[] sources = stages[stage].tables.sources;
    for (int i = 0; i < sources.length; i++) {
      inputs[stage][i] =
          sources[i] < given.length ? given[sources[i]] : unknowns[sources[i] - given.length];
    }
    return inputs[stage];
  }

  /** The first stage runs in lanes, and the later ones follow row by row. */
  void solveBatch(
      double[][] rows, double[][] roots, int[] counts, SolverStatus @Nullable [] statuses) {
    SolverStatus worst = SolverStatus.SOLVED;
    SolverMethod dearest = SolverMethod.REAL_ROOTS;
    for (int first = 0; first < rows.length; first += Lanes.WIDTH) {
      int count = Math.min(Lanes.WIDTH, rows.length - first);
      StageBlock lanes =
          count >= LanePath.LEAST_LANES && StageBlock.suits(stages[0]) ? block() : null;
      status = SolverStatus.DEGENERATE;
      if (lanes != null) {
        dearest = Tally.worse(dearest, lanes.solve(rows, first, count));
      }
      for (int lane = 0, row = first; lane < count; lane++, row++) {
        Tally.startRow(row);
        method = SolverMethod.REAL_ROOTS;
        counts[row] =
            lanes == null || lanes.left[lane]
                ? solve(rows[row], roots[row])
                : finish(rows[row], lanes.solutions[lane], SolverStatus.SOLVED, roots[row]);
        worst = Tally.worse(worst, status);
        dearest = Tally.worse(dearest, method);
        if (statuses != null) {
          statuses[row] = status;
        }
      }
    }
    status = worst;
    method = dearest;
  }

  private StageBlock block() {
    if (block == null) {
      block = new StageBlock(stages[0]);
    }
    return block;
  }

  double objectiveOf(int solution) {
    return leaves.objectiveOf(solution);
  }

  double residual(double[] given, double[] unknowns) {
    double largest = 0;
    for (int stage = 0; stage < stages.length; stage++) {
      double least = Double.POSITIVE_INFINITY;
      for (BackSubstitution each : stages[stage].cases) {
        least = Math.min(least, each.residual(inputsOf(stage, given, unknowns), unknowns));
      }
      largest = Math.max(largest, least);
    }
    return largest;
  }

  double objective(double[] given, double[] unknowns) {
    double sum = 0;
    for (int stage = 0; stage < stages.length; stage++) {
      sum += stages[stage].cases[0].objective(inputsOf(stage, given, unknowns), unknowns);
    }
    return sum;
  }
}
