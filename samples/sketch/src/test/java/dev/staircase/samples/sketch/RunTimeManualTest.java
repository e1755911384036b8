package dev.staircase.samples.sketch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.compiler.Model;
import dev.staircase.solver.RealSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The examples of the manual's page on solvers at run time. */
class RunTimeManualTest {
  private final List<String> shown = new ArrayList<>();

  private void show(String name, double[] values) {
    shown.add(name + Arrays.toString(Arrays.stream(values).mapToLong(Math::round).toArray()));
  }

  @Test
  void twoCirclesMeetInTwoPoints() {
    Model model =
        Model.parse(
            """
            variables: vector(2) p
            parameters: vector(2) centre, r, s
            equations: norm(p) = r, norm(p - centre) = s
            """);
    RealSolver solver = model.solver();
    double[] roots = new double[solver.maxSolutions() * solver.variableCount()];
    int count = solver.solveInto(new double[] {1, 7, 5, 5}, roots);

    for (int i = 0; i < count; i++) {
      for (Model.Symbol unknown : model.unknowns()) {
        int from = i * solver.variableCount() + unknown.offset();
        show(unknown.name(), Arrays.copyOfRange(roots, from, from + unknown.size()));
      }
    }
    assertThat(shown).containsExactly("p[-3, 4]", "p[4, 3]");
  }
}
