package dev.staircase.compiler.analysis;

import dev.staircase.compiler.formula.Equations;
import dev.staircase.compiler.formula.NewtonFormulas;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.tape.Program;
import dev.staircase.solver.plan.Residuals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Of more equations than unknowns, a square part often fixes a root as well as all do, and its step
 * is much cheaper. The root is still checked against all, and the full step follows if it fails.
 */
final class SquarePart {
  private static final int DRAWS = 200;

  /** About how far an elimination's estimate is from the root. */
  private static final double OFFSET = 1e-11;

  /** Users' instances are less even than planted ones, so a failure here counts this often. */
  private static final double CAUTION = 3;

  private SquarePart() {}

  /** The step that takes estimates of the planted roots through the check at the least cost. */
  static Program bestStep(Equations system, NewtonFormulas newton, List<double[]> planted) {
    int unknowns = system.unknowns().size();
    Program best = newton.step();
    if (system.values().size() == unknowns
        || unknowns > NewtonFormulas.MOST_BY_CRAMER
        || planted.isEmpty()) {
      return best;
    }
    Random random = new Random(1);
    List<double[]> estimates = planted.stream().map(it -> displaced(it, unknowns, random)).toList();
    double retry = CAUTION * (newton.step().cost() + newton.residuals().cost());
    double least = best.cost() + retry * shareFailing(best, newton, estimates);
    List<List<Node>> jacobian = system.jacobianColumns(system.unknowns());
    for (List<Integer> equations : draw(system.values().size(), unknowns, random)) {

      Program step = NewtonFormulas.stepOn(system, jacobian, equations);
      if (step.cost() < least) {
        double cost = step.cost() + retry * shareFailing(step, newton, estimates);
        if (cost < least) {
          least = cost;
          best = step;
        }
      }
    }
    return best;
  }

  private static double[] displaced(double[] instance, int unknowns, Random random) {
    double[] estimate = instance.clone();
    for (int j = estimate.length - unknowns; j < estimate.length; j++) {
      estimate[j] *= 1 + OFFSET * random.nextGaussian();
    }
    return estimate;
  }

  private static Set<List<Integer>> draw(int equations, int unknowns, Random random) {
    List<Integer> indices = new ArrayList<>(IntStream.range(0, equations).boxed().toList());
    Set<List<Integer>> parts = new LinkedHashSet<>();
    for (int draw = 0; draw < DRAWS; draw++) {
      Collections.shuffle(indices, random);
      parts.add(indices.stream().limit(unknowns).sorted().toList());
    }
    return parts;
  }

  private static double shareFailing(
      Program step, NewtonFormulas newton, List<double[]> estimates) {
    int failing = 0;
    for (double[] estimate : estimates) {
      double[] improved = estimate.clone();
      System.arraycopy(
          step.at(estimate), 0, improved, step.tape().firstInputs, step.tape().secondInputs);
      failing += Residuals.areSmall(newton.residuals().at(improved)) ? 0 : 1;
    }
    return failing / (double) estimates.size();
  }
}
