package dev.staircase.campaigns.machine;

import static dev.staircase.solver.SolverStatus.DEGENERATE;
import static dev.staircase.solver.SolverStatus.SOLVED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.testing.machines.Machine;
import dev.staircase.testing.machines.Machines;
import dev.staircase.testing.machines.Planted;
import dev.staircase.testing.machines.Vectors;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The judge's machines are sound, and it notices each kind of untrue answer. */
class JudgeTest {
  private static final Machine SLIDER = Machines.named("slider-crank").get(0);
  private static final Machine PUMA = Machines.named("puma-560").get(0);

  /** A crank of 1 and a rod of 3 reach (3, 1) upright and level, or mirrored in the diagonal. */
  private static final double[] UPRIGHT = {Math.PI / 2, 0};

  private static final double[] MIRRORED = {
    2 * Math.atan2(1, 3) - Math.PI / 2, 2 * Math.atan2(1, 3)
  };
  private static final Judge REGULAR = new Judge(SLIDER, new Planted(new double[] {3, 1}, UPRIGHT));

  @ParameterizedTest
  @MethodSource("dev.staircase.testing.machines.Machines#all")
  void plantedSolutionsHoldAndSlopesMatchDifferences(Machine machine) {
    for (boolean working : new boolean[] {false, true}) {
      for (Planted it : machine.instances(10, 0, working)) {
        double[] errors = machine.errors(it.parameters(), it.solution());
        assertThat(Vectors.norm(errors)).isLessThan(1e-13);
        double[][] slopes = machine.jacobian(it.parameters(), it.solution());
        double[] step = new Random(1).doubles(slopes.length).toArray();
        for (int j = 0; j < step.length; j++) {
          errors = Vectors.plus(errors, 1e-7 * step[j], slopes[j]);
        }
        assertThat(machine.errors(it.parameters(), machine.moved(it.solution(), 1e-7, step)))
            .containsExactly(errors, within(1e-11));
      }
    }
  }

  @Test
  void aTrueAnswerPasses() {
    assertThat(REGULAR.findings(SOLVED, List.of(MIRRORED, UPRIGHT), true)).isEmpty();
  }

  @Test
  void absentRootsAreNoticed() {
    assertThat(REGULAR.findings(DEGENERATE, List.of(MIRRORED), false)).contains(Finding.LOST);
    assertThat(REGULAR.findings(SOLVED, List.of(UPRIGHT), true)).containsExactly(Finding.MISSED);
  }

  @Test
  void rootsThatBreakTheContractAreNoticed() {
    double[] off = {Math.PI / 2, 1e-8};
    double[] turned = {Math.PI / 2, 2 * Math.PI};
    assertThat(REGULAR.findings(SOLVED, List.of(MIRRORED, off), true))
        .containsExactly(Finding.FALSE);
    assertThat(REGULAR.findings(SOLVED, List.of(MIRRORED, turned), true))
        .containsExactly(Finding.OUTSIDE);
    assertThat(REGULAR.findings(SOLVED, List.of(UPRIGHT, MIRRORED), true))
        .containsExactly(Finding.UNORDERED);
    assertThat(REGULAR.findings(SOLVED, List.of(MIRRORED, UPRIGHT, UPRIGHT), true))
        .containsExactly(Finding.TWICE);
    assertThat(REGULAR.findings(DEGENERATE, List.of(MIRRORED, UPRIGHT), true))
        .containsExactly(Finding.DOUBTED);
  }

  @Test
  void aDeadCentreMustNotBeSolved() {
    Judge judge = new Judge(SLIDER, new Planted(new double[] {4, 0}, new double[2]));
    assertThat(judge.findings(DEGENERATE, List.of(new double[2]), true)).isEmpty();
    assertThat(judge.findings(DEGENERATE, List.of(), true))
        .containsExactly(Finding.SINGULAR_ABSENT);
    assertThat(judge.findings(SOLVED, List.of(), true))
        .containsExactly(Finding.PASSED_OVER, Finding.SINGULAR_BUT_SOLVED);
  }

  @Test
  void aStretchedWristNeedsAPointOfItsCurve() {
    Planted instance =
        PUMA.instances(100, 0, true).stream()
            .filter(it -> it.solution()[4] == 0 && it.solution()[0] % (Math.PI / 12) > 0.01)
            .findFirst()
            .orElseThrow();
    double[] other = instance.solution().clone();
    other[5] = Math.IEEEremainder(other[3] + other[5], 2 * Math.PI);
    other[3] = 0;
    Judge judge = new Judge(PUMA, instance);
    assertThat(judge.findings(DEGENERATE, List.of(other), false)).isEmpty();
    assertThat(judge.findings(DEGENERATE, List.of(), false))
        .containsExactly(Finding.NO_POINT_OF_CURVE);
  }
}
