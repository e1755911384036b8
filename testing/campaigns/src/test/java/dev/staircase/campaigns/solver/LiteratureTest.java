package dev.staircase.campaigns.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.processor.formats.SystemFile;
import dev.staircase.processor.solver.plan.SolverAnalysis;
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
        SolverAnalysis.of(SystemFile.parse(name, Family.resource("/literature/" + name + ".poly")));
    assertThat(analysis.solutionCount()).isEqualTo(solutions);
    assertThat(analysis.accuracy().errors()).isNotEmpty().allMatch(error -> error < 1e-6);
  }
}
