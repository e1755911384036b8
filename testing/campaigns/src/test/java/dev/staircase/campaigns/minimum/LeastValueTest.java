package dev.staircase.campaigns.minimum;

import static dev.staircase.solver.SolverStatus.SOLVED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.campaigns.Answer;
import dev.staircase.campaigns.minimum.Campaign.Result;
import dev.staircase.campaigns.minimum.Problem.Outcome;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The first row is feasible, and never worse than a dense search. See {@link Campaign}. */
class LeastValueTest {
  @Test
  void theFirstRowIsBestInAFewFamilies() {
    judge(List.of(Families.named("kinks"), Families.named("cut-disc")), 4);
  }

  @Tag("slow")
  @Test
  void theFirstRowIsBestInAllFamilies() {
    judge(Campaign.chosen(), Campaign.PROBLEMS);
  }

  private static void judge(List<Family> families, int each) {
    List<Result> results = Campaign.run(families, each);
    assertThat(results).filteredOn(it -> it.outcome().isFault()).isEmpty();
    // So the search is sharp, and the solvers do answer.
    assertThat(results)
        .filteredOn(it -> it.outcome() == Outcome.EQUAL)
        .hasSizeGreaterThan(results.size() * 4 / 5);
  }

  /** On the unit disc, x + y is greatest at x = y = 1/√2. */
  @Test
  void aWorseOrInfeasibleFirstRowIsCaught() {
    Family family = Families.named("cut-disc");
    Data data = new Data(1, 1, 0, 1, 5, 0, 1, 1);
    Problem problem =
        new Problem(family, data, new DenseSearch(family, data).least().orElseThrow());
    double x = Math.sqrt(0.5);
    assertThat(problem.least()).isCloseTo(-Math.sqrt(2), within(1e-12));
    assertThat(problem.judge(rows(List.of(List.of(x, x))))).isEqualTo(Outcome.EQUAL);
    assertThat(problem.judge(rows(List.of(List.of(-x, -x), List.of(x, x)))))
        .isEqualTo(Outcome.ABOVE);
    assertThat(problem.judge(rows(List.of(List.of(x, x - 1e-8))))).isEqualTo(Outcome.ABOVE);
    assertThat(problem.judge(rows(List.of(List.of(x, x + 1e-8))))).isEqualTo(Outcome.INFEASIBLE);
    assertThat(problem.judge(rows(List.of()))).isEqualTo(Outcome.NO_ROW);
  }

  private static Answer rows(List<List<Double>> rows) {
    return new Answer(SOLVED, rows);
  }
}
