package dev.staircase.samples.sketch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class SketchPadTest {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final SketchPad pad = new SketchPad(new PrintStream(printed, true, UTF_8));

  private List<String> type(String... lines) {
    printed.reset();
    List.of(lines).forEach(pad::obey);
    return printed.toString(UTF_8).lines().toList();
  }

  @Test
  void aTriangleFollowsItsDimensions() {
    assertThat(
            type("fix A 1 1", "fix B 5 1", "point C", "distance A C 5", "distance B C 3", "solve"))
        .containsExactlyInAnyOrder("C (5.0000, -2.0000)", "C (5.0000, 4.0000)");
    assertThat(type("fix B 13 1", "distance C A 13", "distance B C 5", "solve"))
        .containsExactlyInAnyOrder("C (13.0000, -4.0000)", "C (13.0000, 6.0000)");
    assertThat(type("distance B C 0.5", "solve")).containsExactly("no layout has these dimensions");
    assertThat(type("distance B C 1", "solve"))
        .containsExactly(
            "C (14.0000, 1.0000)", "the sketch is at a dead point, so there may be other layouts");
  }

  @Test
  void aNewConstraintMakesANewSolver() {
    assertThat(type("fix A 1 2", "point B", "distance A B 2", "solve"))
        .singleElement()
        .asString()
        .contains("infinitely many solutions");
    assertThat(type("horizontal A B", "point C", "right A B C", "distance B C 5", "solve"))
        .containsExactlyInAnyOrder(
            "B (-1.0000, 2.0000)  C (-1.0000, -3.0000)",
            "B (-1.0000, 2.0000)  C (-1.0000, 7.0000)",
            "B (3.0000, 2.0000)  C (3.0000, -3.0000)",
            "B (3.0000, 2.0000)  C (3.0000, 7.0000)");
  }

  @Test
  void aBadLineIsRefusedAndChangesNothing() {
    List<String> before = type("point A", "show");
    assertThat(type("point A,B", "fix B 1 x", "vertical A Z", "fix A 0 0"))
        .hasSize(4)
        .allMatch(line -> line.startsWith("error: "));
    assertThat(type("show")).isEqualTo(before);
  }
}
