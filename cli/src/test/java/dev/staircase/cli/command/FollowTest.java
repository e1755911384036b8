package dev.staircase.cli.command;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One solution for each row of a table, from a start or from the row before. */
class FollowTest {
  private static final String LAMBERT = "refineOnly: true\nequations: x*exp(x) = a";

  @TempDir Path folder;

  private String solve(
      String model,
      @Nullable String values,
      @Nullable String table,
      @Nullable String start,
      boolean follow)
      throws IOException {
    File system =
        Files.writeString(folder.resolve("m.poly"), "variables: x\nparameters: a\n" + model)
            .toFile();
    File rows =
        table == null
            ? null
            : Files.writeString(folder.resolve("a.csv"), "a\n" + table.replace(' ', '\n')).toFile();
    StringWriter out = new StringWriter();
    new SolveCommand(
            new SystemSource.InFile(system),
            null,
            new Options(null, null, values, rows, null, 1, null, false),
            12,
            false,
            false,
            Format.CSV,
            start,
            follow,
            Listing.ALL,
            false)
        .run(new Console(out, new Log(note -> {}, warning -> {}), new Advice("--")));
    return out.toString();
  }

  private static List<String> column(String csv, int index) {
    return csv.lines().skip(1).map(it -> it.split(",", -1)[index]).toList();
  }

  @Test
  void anAngleGoesOnTurning() throws IOException {
    String rows = IntStream.range(0, 30).mapToObj(it -> "" + it / 2.0).collect(joining(" "));
    String csv = solve("equations: [cos(x), sin(x)] = [cos(a), sin(a)]", null, rows, null, true);
    assertThat(csv).startsWith("instance,x,jump,status\n");
    assertThat(column(csv, 1))
        .zipSatisfy(
            Arrays.asList(rows.split(" ", -1)),
            (x, a) ->
                assertThat(Double.parseDouble(x)).isCloseTo(Double.parseDouble(a), within(1e-10)));
    assertThat(column(csv, 2)).containsOnly("0");
  }

  /** The folds of the cubic are at a = 2 and a = -2, so it snaps through at each. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          equations: x^3 - 3*x = a                | x=-2 | -3 0 1.5 1.9 2.1 1.9 0 -1.9 -2.1 -3 | 0000100010
          equations: x^3 - 3*x = a                | x=-2 | 1.9 1.99 2 2.01 2.1                 | 00010
          equations: a*x = 1                      | 0    | 0.2 0.1 -0.1 -0.2                   | 0010
          equations: x^2 = a                      | 1    | 4 1 -1 1 4                          | 0010
          equations: x = a^2                      | 0    | -2 -1 -1 0.5 3                      | 00000
          equations: x^2 = a^2;where: x <= 2.5    | 1    | 1 2 3 4                             | 0010
          """)
  void aJumpToAnotherBranchIsMarked(String model, String start, String rows, String jumps)
      throws IOException {
    assertThat(String.join("", column(solve(model.replace(';', '\n'), null, rows, start, true), 2)))
        .isEqualTo(jumps);
  }

  @Test
  void aStartAlonePicksTheNearestSolutionOfEachRow() throws IOException {
    String csv = solve("equations: (x - a)*(x - a + 4) = 0", null, "0 1.5 3", "x=0", false);
    assertThat(column(csv, 1).stream().map(Double::valueOf)).containsExactly(0.0, 1.5, -1.0);
  }

  /** The omega constant. */
  @Test
  void aModelThatListsNoSolutionsIsRefined() throws IOException {
    assertThat(solve(LAMBERT, "a=1", null, "x=1", false)).isEqualTo("x\n0.56714329041\n");
    assertThat(column(solve(LAMBERT, null, "1 -1 2", "x=1", true), 3))
        .containsExactly("solved", "unlisted", "solved");
  }

  @Test
  void eachMistakeNamesItsOption() {
    assertThatThrownBy(() -> solve(LAMBERT, "a=1", null, null, false))
        .hasMessageContaining("--start=x=1");
    assertThatThrownBy(() -> solve(LAMBERT, "a=-1", null, "x=1", false))
        .hasMessageContaining("no solution was reached");
    assertThatThrownBy(() -> solve(LAMBERT, "a=1", null, "y=1", false))
        .hasMessageStartingWith("--start: unknown name 'y'");
    assertThatThrownBy(() -> solve(LAMBERT, "a=1", null, "x=1", true))
        .hasMessageContaining("--parameters-file");
  }
}
