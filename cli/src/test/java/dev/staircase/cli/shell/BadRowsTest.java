package dev.staircase.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A row that cannot be read or solved gets a status and a message, and the others an answer. */
class BadRowsTest {
  @TempDir Path folder;

  private record Run(int status, String out, List<String> err) {
    JsonNode instances() throws IOException {
      return new ObjectMapper().readTree(out).get("instances");
    }
  }

  private Run run(String command, String equation, String table, String... options)
      throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), table);
    List<String> arguments = new ArrayList<>(List.of(command, "-q", "--variables=x"));
    arguments.addAll(List.of("--equations=" + equation, "--parameters-file=" + file));
    arguments.addAll(List.of(options));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(arguments.toArray(String[]::new), out, new PrintStream(err, true, UTF_8));
    String said = err.toString(UTF_8).replace(file.toString(), "t.csv");
    return new Run(status, out.toString(UTF_8), said.lines().toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x = a             | --threads=1 | TBD    | 2 | invalid_input | is not a number
          x = a             | --numeric   | 1/0    | 2 | invalid_input | divides by zero
          x = a             | --numeric   | 1e400  | 0 | invalid_input | a is too large
          x = a             | --numeric   | 1e-400 | 0 | invalid_input | a is too near 0
          x = a             | --field=7   | 1/7    | 0 | invalid_input | division by zero
          x = sqrt(a)^2     | --threads=1 | -1     | 0 | invalid_input | sqrt
          x = sqrt(a)^2     | --numeric   | -1     | 0 | invalid_input | real value
          x = sqrt(a)^2     | --numeric   | -1e999 | 0 | invalid_input | a is too large
          a*x = a^2         | --threads=1 | 0      | 0 | infinite      | infinitely many
          x = a + (a*(a - 1)*(a - 4))^30000 | --threads=1 | 1e9000 | 0 | unlisted | too large
          """)
  void theRowsAroundABadOneAreAnswered(
      String equation, String option, String cell, int exitCode, String status, String reason)
      throws IOException {
    Run run = run("solve", equation, "# a title\na\n1\n\n" + cell + "\n4\n", option);
    assertThat(run.out())
        .as("%s", run.err())
        .isEqualTo("instance,x,status\n1,1,solved\n2,," + status + "\n3,4,solved\n");
    assertThat(run.err().get(0))
        .startsWith("warning: t.csv: line 5 (instance 2): ")
        .contains(reason);
    assertThat(run.status()).isEqualTo(exitCode);
  }

  @Test
  void aWordInTheFirstRowIsAnErrorAtItsLine() throws IOException {
    Run run = run("solve", "x = a", "id,a\nu,TBD\nv,2\n", "--labels=id");
    assertThat(run.out()).isEqualTo("instance,id,x,status\n1,u,,invalid_input\n2,v,2,solved\n");
    assertThat(run.err()).contains("error: t.csv:2: column 'a': 'TBD' is not a number");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void rowsOfTheWrongWidthLeaveWholeJson() throws IOException {
    Run run = run("solve", "x = a + b", "a,b\n1\n1,2\n1,2,3\n", "--format=json");
    assertThat(run.instances().findValuesAsText("status"))
        .containsExactly("invalid_input", "solved", "invalid_input");
    assertThat(run.instances().at("/1/solutions/0/x").intValue()).isEqualTo(3);
    assertThat(run.err())
        .contains("error: t.csv:2: column 'b': the value is missing; line 4 cannot be read either");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void badRowsInSeveralBlocksLeaveTheOthersInPlace(boolean complex) throws IOException {
    StringBuilder table = new StringBuilder("a\n0.00e-999\n");
    for (int row = 2; row <= 2000; row++) {
      table.append(row % 512 == 0 ? "x" : row == 513 ? "1e999" : 2 * row).append('\n');
    }
    String kind = complex ? "--complex" : "--threads=1";
    Run run = run("solve", "2*x = a + 2", table.toString(), "--numeric", kind, "--format=json");
    JsonNode instances = run.instances();
    for (int row = 1; row <= 2000; row++) {
      JsonNode instance = instances.get(row - 1);
      if (row % 512 == 0 || row == 513) {
        assertThat(instance.get("status").textValue()).isEqualTo("invalid_input");
      } else {
        assertThat(instance.at("/solutions/0/" + (complex ? "x.re" : "x")).doubleValue())
            .isCloseTo(row == 1 ? 1 : row + 1, within(1e-9));
      }
    }
    assertThat(run.err()).filteredOn(line -> line.startsWith("warning: t.csv: line")).hasSize(4);
  }

  @Test
  void aFileIsWrittenOnlyIfEveryRowCanBeRead() throws IOException {
    Path output = folder.resolve("roots.csv");
    Run refused = run("solve", "x = a", "a\n1\nfive\n", "--output=" + output);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err().get(0)).startsWith("error: t.csv:3: column 'a'");
    assertThat(output).doesNotExist();

    assertThat(run("solve", "x = a", "a\n1/7\n1\n", "--field=7", "--output=" + output).status())
        .isZero();
    assertThat(output).hasContent("instance,x,status\n1,,invalid_input\n2,1,solved\n");
  }

  @Test
  void basisHasNoStatusAndRefusesABadCell() throws IOException {
    Run run = run("basis", "x = a", "a\n1\nfive\n");
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).containsExactly("error: t.csv:3: column 'a': 'five' is not a number");
  }

  @Test
  void aRootAtZeroDoesNotEndATableOfAngles() throws IOException {
    String table = "a,b,c\n1,1,1\n3,1,3\n1,2,1\n";
    Run run = run("solve", "a*cos(x) + b*sin(x) = c", table, "--format=json");
    // With a = c, the half-angle substitution gives 0 and 2 atan(b / a).
    double[] quotients = {1, 1.0 / 3, 2};
    for (int row = 0; row < quotients.length; row++) {
      List<JsonNode> roots = run.instances().get(row).findValues("x");
      assertThat(roots).as("%s", run.err()).hasSize(2);
      assertThat(roots.get(0).doubleValue()).isCloseTo(0, within(1e-15));
      assertThat(roots.get(1).doubleValue())
          .isCloseTo(2 * Math.atan(quotients[row]), within(1e-15));
    }
    assertThat(run.status()).isZero();
  }
}
