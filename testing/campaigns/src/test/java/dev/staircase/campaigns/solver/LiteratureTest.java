package dev.staircase.campaigns.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.compiler.analysis.SolverAnalysis;
import dev.staircase.compiler.formats.SystemFile;
import dev.staircase.compiler.plan.Plan;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class LiteratureTest {
  /** Singular confirms the counts. */
  @ParameterizedTest
  @CsvSource({
    "p35pf, 10",
    "focal-distortion-7pt, 19",
    "rolling-shutter-6pt, 20",
    "one-sided-distortion-6pt, 26",
    "triangulation-3view, 27",
    "optimal-pnp, 40",
    "shared-distortion-6pt, 52",
    "power-flow-5bus, 70"
  })
  void aLargeProblemFindsItsPlantedRoots(String name, int solutions) {
    SolverAnalysis analysis =
        Plan.of(SystemFile.parse(name, Family.resource("/literature/" + name + ".poly")))
            .cases()
            .get(0)
            .polynomials();
    assertThat(analysis.solutionCount()).isEqualTo(solutions);
    assertThat(analysis.accuracy().errors()).isNotEmpty().allMatch(error -> error < 1e-6);
  }
}
