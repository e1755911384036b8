package dev.staircase.campaigns.structured;

import static dev.staircase.solver.SolverStatus.DEGENERATE;
import static dev.staircase.solver.SolverStatus.SOLVED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.campaigns.Answer;
import dev.staircase.campaigns.oracle.Real;
import dev.staircase.campaigns.structured.Judge.Fault;
import dev.staircase.solver.SolverStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The judge passes true answers, and catches untrue ones. No solver runs here. */
class JudgeTest {
  private static final int INSTANCES = 2;

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("dev.staircase.campaigns.structured.Subject#all")
  void aRootThatIsDroppedRepeatedInventedOrMovedIsCaught(Subject subject) {
    List<Truth> truths =
        Campaign.draws(subject, 20 * INSTANCES).stream()
            .filter(it -> !it.label().startsWith("wide"))
            .map(it -> new Truth(new Instance(subject, it.rounded())))
            .filter(it -> it.isRegular() && !it.solutions().isEmpty())
            .limit(INSTANCES)
            .toList();
    assertThat(truths).isNotEmpty();
    for (Truth truth : truths) {
      Judge judge = new Judge(truth);
      List<List<Double>> right =
          truth.solutions().stream()
              .map(it -> it.root().point().stream().map(Real::toDouble).toList())
              .toList();
      List<List<Double>> rest = right.subList(1, right.size());
      List<Double> moved = new ArrayList<>(right.get(0));
      double scale = truth.instance.scales(truth.solutions().get(0).root().point())[0];
      moved.set(0, moved.get(0) - Math.copySign(1e-3 * scale, moved.get(0)));
      for (SolverStatus status : List.of(SOLVED, DEGENERATE)) {
        assertThat(judge.faultsOf(new Answer(status, right))).isEmpty();
        assertThat(judge.faultsOf(new Answer(status, rest)))
            .containsAnyOf(Fault.LOST, Fault.LOST_ON_EDGE);
        assertThat(judge.faultsOf(new Answer(status, and(right, right.get(0)))))
            .containsExactly(Fault.TWICE);
        assertThat(judge.faultsOf(new Answer(status, and(right, moved))))
            .containsExactly(Fault.FALSE);
        assertThat(judge.faultsOf(new Answer(status, and(rest, moved))))
            .contains(Fault.FALSE)
            .containsAnyOf(Fault.LOST, Fault.LOST_ON_EDGE);
      }
    }
  }

  private static List<List<Double>> and(List<List<Double>> points, List<Double> point) {
    return Stream.concat(points.stream(), Stream.of(point)).toList();
  }

  /** The first six are of the kinds that 56f0ed5 gives. Semicolons separate points. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pole       | 0.05,1,1e14      | SOLVED     |                                  | LOST
          secular    | 0.1,5e-7,3,2,3,4 | SOLVED     | 2.0018168302336;13.008183169767  | LOST
          bezier     | 4,64,18,7,6,44,30,51,30,51,64,62,77,96,40,15 | SOLVED |          | LOST_ON_EDGE
          lines      | 0,180,1,1        | SOLVED     | 1,1.633123935319537e16           | INVENTED
          wrist      | 1,0,0,0,1,0,0,0,1 | SOLVED    | 1,0,-1                           | CURVE
          joint-range | -0.44185246721121757,-0.42946356146676 | SOLVED |               | LOST
          lines      | 0,180,1,1        | DEGENERATE |                                  |
          lines      | 0,180,1,1        | SOLVED     |                                  |
          wrist      | 1,0,0,0,1,0,0,0,1 | DEGENERATE | 1,0,-1                          |
          pole       | 0.05,1,1e19      | SOLVED     |                                  | MISSING_BY_OPEN_EDGE
          pole       | 0.05,1,1e19      | DEGENERATE |                                  |
          pole       | 0.05,1,1e14      | INVALID_INPUT |                               | LOST
          angle      | 3,4,5            | DEGENERATE |                                  | LOST_DOUBLE
          angle      | 3,4,5            | DEGENERATE | 0.92729522                       |
          angle      | 3,4,5            | SOLVED     | 0.92729521;0.92729522            | TWICE
          angle      | 3,4,5            | DEGENERATE | 7.2104805                        | FALSE
          angle      | 3,4,5.000000000000001 | SOLVED | 0.92729522                      |
          angle      | 3,4,5.000000000000001 | SOLVED |                                 |
          angle      | 3,4,5.00000001   | DEGENERATE | 0.92729522                       | FALSE
          angle      | 3,4,4.999999999999999 | SOLVED | 0.92729522                      | MISSING
          ray-sphere | -3,0,0,1,0,0,1,1.9999999999999998 | SOLVED | 2                   |
          ray-sphere | -3,0,0,1,0,0,1,1.9999999999999998 | SOLVED |                     |
          ray-sphere | -3,0,0,1,0,0,1,1.99999999 | SOLVED | 2                           | FALSE
          ray-sphere | -1,0,0,1,0,0,1,5 | SOLVED     | 1e-17;2                          | EXCLUDED
          ray-sphere | -1,0,0,1,0,0,1,5 | DEGENERATE | 0;2                              | FALSE
          secular    | 1,0,0,0,5,7      | DEGENERATE | 1;5                              | FALSE
          """)
  void eachRuleHasItsCase(
      String model,
      String parameters,
      SolverStatus status,
      @Nullable String points,
      @Nullable Fault fault) {
    List<List<Double>> roots =
        Stream.ofNullable(points)
            .flatMap(it -> Arrays.stream(it.split(";", -1)))
            .map(it -> Arrays.stream(Campaign.numbers(it)).boxed().toList())
            .toList();
    assertThat(new Judge(OracleTest.truth(model, parameters)).faultsOf(new Answer(status, roots)))
        .containsExactlyElementsOf(Stream.ofNullable(fault).toList());
  }
}
