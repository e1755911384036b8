package dev.staircase.compiler.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.solver.chain.SixJointLoop;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutSelectionTest {
  private static final boolean[] REVOLUTE = new boolean[6];

  /** The direction and a point of each axis of an arm whose wrist is offset, as a CRX's is. */
  private static final double[] OFFSET_WRIST = {
    0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0.54, 1, 0, 0, 0, 0, 0.54, 0, 1, 0, 0.54, 0,
    0.54, 1, 0, 0, 0.54, -0.15, 0.54
  };

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-12, 2e-10, 3e-7, 1e-3})
  void theCutsOfANearlySpecialArmServeGenericPosesAndTheToolPointingDown(double flaw) {
    Random random = new Random(24);
    double[] axes = OFFSET_WRIST.clone();
    for (int at = 0; at < axes.length; at += 6) {
      for (int i = 0; i < 6; i++) {
        axes[at + i] += flaw * random.nextGaussian();
      }
      double length = Math.hypot(axes[at], Math.hypot(axes[at + 1], axes[at + 2]));
      for (int i = 0; i < 3; i++) {
        axes[at + i] /= length;
      }
    }
    SixJointLoop loop = new SixJointLoop(REVOLUTE, CutSelection.of(REVOLUTE, List.of(axes)));
    int complete = 0;
    for (int trial = 0; trial < 200; trial++) {
      double[] values = random.doubles(6, -Math.PI, Math.PI).toArray();
      if (trial % 2 == 0) {
        values[3] = 0;
        values[4] = Math.PI / 2 - values[1] - values[2];
      }
      int count = loop.solve(geometry(axes, values), 1e-15);
      assertThat(matches(loop, count, values, 1e-7)).isEqualTo(1);
      complete += loop.isComplete() ? 1 : 0;
      for (int k = 0; k < count; k++) {
        double[] angles = angles(loop.solutions[k]);
        assertThat(geometry(axes, angles)).containsExactly(geometry(axes, values), within(1e-13));
        if (flaw == 0) {
          // This arm reaches each pose over its shoulder too.
          double[] twin = angles.clone();
          twin[0] += Math.PI;
          twin[1] = -angles[1];
          twin[2] = Math.PI - angles[2];
          twin[3] += Math.PI;
          assertThat(matches(loop, count, twin, 1e-7)).isEqualTo(1);
        }
      }
    }
    assertThat(complete).isGreaterThanOrEqualTo(196);
  }

  @Test
  void noPoseAtRightAnglesIsCompleteWithoutItsPlantedRoot() {
    SixJointLoop loop =
        new SixJointLoop(REVOLUTE, CutSelection.of(REVOLUTE, List.of(OFFSET_WRIST)));
    for (int code = 0; code < 256; code++) {
      double[] values = new double[6];
      for (int i = 0; i < 4; i++) {
        values[1 + i] = ((code >> (2 * i)) & 3) * Math.PI / 2;
      }
      int count = loop.solve(geometry(OFFSET_WRIST, values), 1e-15);
      assertThat(count).as(Arrays.toString(values)).isPositive();
      assertThat(loop.isComplete() && matches(loop, count, values, 1e-9) != 1).isFalse();
    }
  }

  @Test
  void dependentJointsHaveNoCut() {
    double[] coaxial = OFFSET_WRIST.clone();
    System.arraycopy(coaxial, 6, coaxial, 12, 6);
    assertThat(CutSelection.of(REVOLUTE, List.of(coaxial)).length).isEqualTo(0);
    boolean[] fourSlides = {true, true, false, true, true, false};
    assertThat(CutSelection.of(fourSlides, List.of(OFFSET_WRIST)).length).isEqualTo(0);
  }

  private static double[] geometry(double[] axes, double[] values) {
    double[] geometry = Arrays.copyOf(axes, 48);
    System.arraycopy(Screws.pose(REVOLUTE, axes, values, 6), 0, geometry, 36, 12);
    return geometry;
  }

  private static double[] angles(double[] solution) {
    double[] angles = new double[6];
    Arrays.setAll(angles, i -> Math.atan2(solution[2 * i + 1], solution[2 * i]));
    return angles;
  }

  private static int matches(SixJointLoop loop, int count, double[] values, double tolerance) {
    int matches = 0;
    for (int k = 0; k < count; k++) {
      double[] angles = angles(loop.solutions[k]);
      double distance = 0;
      for (int i = 0; i < 6; i++) {
        distance += Math.abs(Math.IEEEremainder(angles[i] - values[i], 2 * Math.PI));
      }
      matches += distance < tolerance ? 1 : 0;
    }
    return matches;
  }
}
