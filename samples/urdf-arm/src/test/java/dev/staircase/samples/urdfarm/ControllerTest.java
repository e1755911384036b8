package dev.staircase.samples.urdfarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ControllerTest {
  private final Controller controller = new Controller();

  /** The pose of the tool, from the lengths and axes of the description. */
  private static double[][] tool(double[] angles) {
    double[][] pose = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
    double[] rises = {0.3, 0, 0.35, 0.3, 0, 0.07 + 0.05};
    for (int joint = 0; joint < 6; joint++) {
      // A turn about z takes x to y, and one about y takes z to x.
      boolean aboutZ = "zyyzyz".charAt(joint) == 'z';
      int from = aboutZ ? 0 : 2;
      int to = aboutZ ? 1 : 0;
      for (double[] row : pose) {
        row[3] += rises[joint] * row[2] + (joint == 1 ? 0.05 * row[0] : 0);
        double turned = Math.cos(angles[joint]) * row[from] + Math.sin(angles[joint]) * row[to];
        row[to] = Math.cos(angles[joint]) * row[to] - Math.sin(angles[joint]) * row[from];
        row[from] = turned;
      }
    }
    return pose;
  }

  @Test
  void anArmThatIsAtItsTargetStaysThere() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      double[] angles = random.doubles(6, -1.9, 1.9).toArray();
      assertThat(controller.reach(tool(angles), angles).orElseThrow())
          .containsExactly(angles, within(1e-7));
    }
  }

  @Test
  void theToolDrawsALineWithoutAJump() {
    double[] angles =
        controller.reach(Controller.down(0.4, -0.2, 0.2), new double[6]).orElseThrow();
    for (int step = -20; step <= 20; step++) {
      double[][] target = Controller.down(0.4, 0.01 * step, 0.2);
      double[] next = controller.reach(target, angles).orElseThrow();
      assertThat(Controller.travel(angles, next)).isLessThan(0.05);
      for (int row = 0; row < 3; row++) {
        assertThat(tool(next)[row]).containsExactly(target[row], within(1e-12));
      }
      angles = next;
    }
  }

  @Test
  void aTargetOutOfReachHasNoPosture() {
    assertThat(controller.reach(Controller.down(2, 0, 0.2), new double[6])).isEmpty();
  }
}
