package dev.staircase.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on models with irrational constants. */
class ConstantsTest {
  private static final Pattern POINT =
      Pattern.compile("\\((-?\\d[-+\\d.e,\\s#]*,[-+\\d.e,\\s#]*)\\)");

  @TempDir Path folder;

  private record Run(int status, String out, String err) {
    double[] numbers() {
      return parse(out.lines().skip(1).collect(Collectors.joining(",")));
    }
  }

  private static double[] parse(String numbers) {
    return Arrays.stream(numbers.split("[,\\s#]+", -1))
        .filter(it -> !it.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private Run run(String command, String model, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("a.poly"), model);
    List<String> arguments = new ArrayList<>(List.of(command, "-q", file.toString()));
    arguments.addAll(List.of(options));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(arguments.toArray(String[]::new), out, new PrintStream(err, true, UTF_8));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private static String model(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(
            ConstantsTest.class.getResourceAsStream("constants/" + name + ".poly"))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static void assertClose(Run run, double... expected) {
    double[] found = run.numbers();
    assertThat(found).as(run.err()).hasSameSizeAs(expected);
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i]).isCloseTo(expected[i], withinPercentage(1e-7));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "soda-water-pk, --threads=1",
    "ship-fix-on-globe, --threads=1",
    "welder-roll-pitch-yaw, --threads=1",
    "ladder-in-degrees, --threads=1",
    "filter-poles-with-surd, --complex"
  })
  void aModelHasThePointsThatItsCommentGives(String name, String option) throws IOException {
    String model = model(name);
    String comment = model.substring(0, model.indexOf("variables:"));
    double[] expected =
        parse(
            POINT
                .matcher(comment)
                .results()
                .map(it -> it.group(1))
                .collect(Collectors.joining(",")));
    assertThat(expected).isNotEmpty();
    assertClose(run("solve", model, option), expected);
  }

  @Test
  void parallelLinesDoNotMeet() throws IOException {
    String table =
        "--parameters-file=" + Files.writeString(folder.resolve("t.csv"), "a,b\n20,200\n0,90\n");
    assertThat(run("solve", model("lines"), table).out())
        .isEqualTo("instance,x,y,status\n1,,,none\n2,1,1,solved\n");
    assertThat(run("solve", model("lines").stripTrailing() + " - 2", table).out())
        .isEqualTo("instance,x,y,status\n1,,,infinite\n2,1,-1,solved\n");
    assertThat(run("basis", model("lines"), "--parameters=20,200").out())
        .endsWith("1\n")
        .doesNotContain("/");
  }

  @Test
  void aBasisThatRoundingWouldChangeIsRefused() throws IOException {
    String lines =
        "variables: x, y\nequations: x*exp(1) + y*exp(2) = 1, x*exp(2) + y*exp(3) = exp(1)";
    assertThat(run("basis", lines).err()).contains("breaks an identity");
    assertThat(run("basis", lines + " + 1").out()).endsWith("1\n").doesNotContain("/");
    assertThat(run("basis", "variables: x\nequations: x = pi").out())
        .contains("x - 314159265358979");
  }

  /** At a = 2 the poles are exp(±i 3 pi/4), and at a = 9/2 they are -sqrt(2) and its reciprocal. */
  @ParameterizedTest
  @ValueSource(strings = {"--threads=1", "--numeric"})
  void complexSolutionsTakeARootOfAParameter(String option) throws IOException {
    String filter = "variables: s\nparameters: a\nequations: s^2 + sqrt(a)*s + 1 = 0";
    double r = Math.sqrt(0.5);
    assertClose(run("solve", filter, "--complex", option, "--parameters=2"), -r, -r, -r, r);
    assertClose(run("solve", filter, "--complex", option, "--parameters=4.5"), -2 * r, 0, -r, 0);
    assertThat(run("solve", filter, "--complex", option, "--parameters=-1").err())
        .contains("sqrt(a) has no real value");
  }

  @Test
  void complexSolutionsTakeAnyConstantButNoFunctionOfAnUnknown() throws IOException {
    assertClose(
        run("solve", "variables: z\nequations: (z^2 + pi^2)*(z^2 + pi*acos(-1))", "--complex"),
        0,
        -Math.PI,
        0,
        Math.PI);
    assertThat(run("solve", "variables: z\nequations: sqrt(z) = 2", "--complex").err())
        .contains("write the system as polynomials");
  }
}
