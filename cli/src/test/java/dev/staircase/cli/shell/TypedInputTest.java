package dev.staircase.cli.shell;

import static dev.staircase.cli.shell.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Formulas and tables as people write them. */
class TypedInputTest {
  @TempDir Path folder;

  static Stream<Arguments> spellings() {
    return Stream.of(
        Arguments.of("x = 2π", 2 * Math.PI),
        Arguments.of("x = Pi/2 + PI", 1.5 * Math.PI),
        Arguments.of("r = 3, x = 2πr", 6 * Math.PI),
        Arguments.of("{x == Sqrt[2]}", Math.sqrt(2)),
        Arguments.of("x == Sin[ArcTan[1/2]]^2 + Abs[-Exp[1]]", 0.2 + Math.E),
        Arguments.of("x = ln(2) + atan(3)", Math.log(2) + Math.atan(3)),
        Arguments.of("x = arcsin(0.5)", Math.PI / 6),
        Arguments.of("x = sin 1 cos 2", Math.sin(1) * Math.cos(2)),
        Arguments.of("cos a = 0, a > 0, x = cos 2a", -1),
        Arguments.of("x = sin 1e-1 * cos 1", Math.sin(0.1) * Math.cos(1)),
        Arguments.of(
            "x = 2sin^2(1) - cos²1", 2 * Math.pow(Math.sin(1), 2) - Math.pow(Math.cos(1), 2)),
        Arguments.of("sin x = 1", Math.PI / 2),
        Arguments.of("x = √3/2 + 2√(1 + 1)", Math.sqrt(3) / 2 + 2 * Math.sqrt(2)),
        Arguments.of("√x = 3", 9),
        Arguments.of("x = sin 30° + cos(60°)", 1),
        Arguments.of("x = 1/90°", 2 / Math.PI),
        Arguments.of("x = 2|1 - |2 - 5||", 4),
        Arguments.of("|x - 1| + |x + 1| = 2x, |x - 1| = 0", 1),
        Arguments.of("2x ~ 1", 0.5));
  }

  @ParameterizedTest
  @MethodSource
  void spellings(String typed, double x) throws IOException {
    Run run = run("solve", "-e", typed, "--format=json");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.json().get("solutions")).hasSize(1);
    assertThat(run.json().get("solutions").get(0).get("x").asDouble())
        .isCloseTo(x, Offset.offset(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      sin x^2 = 1; in parentheses
      sin x/2 = 1; in parentheses
      sin 2*x = 1; in parentheses
      √x^2 = 1; in parentheses
      sin^-1(x) = 1; in parentheses
      y = 1, √2y = x; in parentheses
      x = ArcTan[1, 2]; atan2(y, x)
      sinh x = 1; unknown name 'sinh'
      x = Cosh[1]; unknown name 'Cosh'
      |x = 1; never closed
      """)
  void whatCouldBeMisreadIsRefused(String typed, String message) {
    Run run = run("solve", "-e", typed);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aDeclaredNameKeepsItsMeaning() {
    assertThat(run("solve", "--variables=πr", "-e", "πr = 2").out()).containsExactly("πr", "2");
    assertThat(run("solve", "--parameters=πr=2", "-e", "x = πr").out()).containsExactly("x", "2");
    assertThat(run("solve", "--variables=Pi,ln,π", "-e", "Pi = 1, ln Pi = 2, π = 3").out())
        .containsExactly("Pi,ln,π", "1,2,3");
    assertThat(
            run(
                    "solve",
                    "-e",
                    "variables: x\nlet f(Pi) = 2*Pi\nequations: x = sum(f(ln) for ln in 1..2)")
                .out())
        .containsExactly("x", "6");
    assertThat(run("solve", "--variables=pi", "-e", "pi = sin 30°").out())
        .containsExactly("pi", "0.5");
    assertThat(run("basis", "-e", "x = Pi", "--field=QQ(Pi)").out()).containsExactly("x - Pi");
    assertThat(run("solve", "-e", "{x == Sqrt[2], x^2 == 9}").out()).containsExactly("x");
  }

  private Run table(String text) throws IOException {
    return run(
        "solve",
        "-e",
        "x = a",
        "--variables=x",
        "--parameters-file=" + Files.writeString(folder.resolve("t.csv"), text));
  }

  @Test
  void aQuotientInAHeaderIsNotTakenForAUnitInSilence() throws IOException {
    assertThat(table("a/b,c\n1,2\n").err()).contains("'a/b' is read as a with a unit");
    assertThat(table("a / mm,c\n1,2\n").err()).isEmpty();
  }

  @Test
  void aLabelMayBeANumberAfterAHash() throws IOException {
    assertThat(table("id,a\n\"#3\",1\n#4,2\nv,3\n# 5,4\n").out())
        .containsExactly("instance,x,status", "1,1,solved", "2,2,solved", "3,3,solved");
  }
}
