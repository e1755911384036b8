package dev.staircase.samples.robotarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.samples.robotarm.Arm.Joints;
import dev.staircase.samples.robotarm.Arm.Point;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArmTest {
  private final Arm arm = new Arm(0.15, 0.1, 0.6, 0.5);

  @ParameterizedTest
  @CsvSource({"0.15, 0.1, 0.6, 0.5", "150, 100, 600, 500", "0, 0, 1, 1"})
  void retracesTwoFullTurnsOfItsOwnMotion(
      double shoulder, double offset, double upper, double fore) {
    Arm sized = new Arm(shoulder, offset, upper, fore);
    List<Joints> motion =
        IntStream.rangeClosed(0, 720)
            .mapToObj(Math::toRadians)
            .map(t -> new Joints(t, 0.4 * Math.sin(t), -1 + 0.5 * Math.cos(3 * t)))
            .toList();

    List<Joints> found = sized.follow(motion.stream().map(sized::tip).toList(), motion.get(0));

    for (int i = 0; i < motion.size(); i++) {
      assertThat(found.get(i).distance(motion.get(i))).isLessThan(1e-9);
    }
  }

  @Test
  void reachesAPointWithItsElbowStraight() {
    Joints straight = new Joints(0, 0, 0);
    Arm exact = new Arm(0.25, 0.125, 0.5, 0.75);
    Joints found = exact.follow(List.of(exact.tip(straight)), new Joints(0.1, 0.1, -0.1)).get(0);
    assertThat(found.distance(straight)).isLessThan(1e-5);
  }

  @Test
  void saysWhenAPointIsOutOfReach() {
    assertThatThrownBy(() -> arm.follow(List.of(new Point(2, 1, 0.5)), new Joints(0, 0, 0)))
        .hasMessageContaining("out of reach");
  }
}
