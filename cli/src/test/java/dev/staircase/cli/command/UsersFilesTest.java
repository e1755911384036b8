package dev.staircase.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.cli.command.ReportCommand.Part;
import dev.staircase.compiler.Model;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole commands on files that are easy to misread, or whose answers are easy to misprint. */
class UsersFilesTest {
  private static final File FILES = new File("src/test/resources/dev/staircase/cli/command");
  private static final File RATIO = stored("ratio.poly");
  private static final Options DEFAULTS = values(null);

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final StringWriter out = new StringWriter();
  private final Console console =
      new Console(out, new Log(note -> {}, warnings::add), new Advice("--"));

  private static File stored(String name) {
    return new File(FILES, name);
  }

  private File file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toFile();
  }

  private static Options values(String parameters) {
    return new Options(null, null, parameters, null, null, 1, null, false);
  }

  private static Options table(File table, String labels) {
    return new Options(null, null, null, table, labels, 1, null, false);
  }

  private String run(Command command) throws IOException {
    out.getBuffer().setLength(0);
    command.run(console);
    return out.toString();
  }

  private String solve(File system, Options options) throws IOException {
    return run(new SolveCommand(system, null, options, 17, false));
  }

  @Test
  void anUnclosedQuoteIsRefusedByEveryCommand() {
    Options options = table(stored("unclosed-quote.csv"), null);
    for (Command command :
        List.of(
            new SolveCommand(RATIO, null, options, 17, false),
            new BasisCommand(RATIO, null, options),
            new ReportCommand(List.of(Part.of(RATIO, folder.toFile(), options)), options))) {
      assertThatThrownBy(() -> run(command))
          .hasMessageContaining("unclosed-quote.csv:3: the quote");
    }
  }

  @Test
  void aRowNamedMeanIsAnInstance() throws IOException {
    assertThat(solve(RATIO, table(stored("row-named-mean.csv"), null)))
        .isEqualTo("instance,x,status\n1,2,solved\n2,3,solved\n3,4,solved\n");
    assertThat(warnings).isEmpty();
  }

  @Test
  void headingsMayHaveUnits() throws IOException {
    assertThat(solve(RATIO, table(stored("units-in-header.csv"), null)))
        .isEqualTo("instance,x,status\n1,2,solved\n2,3,solved\n");
  }

  @Test
  void labelsGoIntoTheOutputOfEveryCommand() throws IOException {
    Options options = table(stored("labelled-rows.csv"), "true");
    assertThat(solve(RATIO, options))
        .isEqualTo("instance,sample,x,status\n1,101,2,solved\n2,105,3,solved\n3,230,4,solved\n");
    assertThat(run(new BasisCommand(RATIO, null, options)))
        .startsWith("# instance 1: sample = 101\nx - 2\n# instance 2: sample = 105\n");
    run(new ReportCommand(List.of(Part.of(RATIO, folder.toFile(), options)), options));
    assertThat(Jsoup.parse(folder.resolve("Ratio.html")).text()).contains("sample = 101");
    assertThat(warnings).singleElement().asString().contains("only the first of the 3 instances");
  }

  @Test
  void aLabelGivesWayToTheHeadingsOfTheAnswer() throws IOException {
    assertThat(solve(RATIO, table(file("t.csv", "x,status,a,b\nold,\"so, so\",0,1"), "true")))
        .isEqualTo("instance,x_,status_,x,status\n1,old,\"so, so\",,none\n");
  }

  @Test
  void closeRootsGetTheDigitsThatTellThemApart() throws IOException {
    assertThat(solve(stored("close-roots.poly"), DEFAULTS))
        .isEqualTo("x\n1\n1.00000000000000000001\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void fewDigitsAreRaisedOnlyForTheInstanceThatNeedsMore(boolean numeric) throws IOException {
    File system = file("pair.poly", "variables: x\nparameters: a, b\nequations: (x - a)*(x - b)");
    Options options = table(file("t.csv", "a,b\n1.01,1.02\n1.01,2.02"), null);
    assertThat(run(new SolveCommand(system, null, options, 1, numeric)))
        .isEqualTo("instance,x,status\n1,1.01,solved\n1,1.02,solved\n2,1,solved\n2,2,solved\n");
  }

  @Test
  void aCurveOverASmallFieldIsListed() throws IOException {
    assertThat(solve(stored("curve-mod-seven.poly"), DEFAULTS))
        .isEqualTo("u,v\n2,1\n2,6\n3,1\n3,6\n6,0\n");
  }

  @Test
  void tooManyPointsFailAnInstanceButNotATable() throws IOException {
    File system = file("a.poly", "variables: x\nparameters: a\nfield: 1000003\nequations: a*x");
    assertThatThrownBy(() -> solve(system, values("0"))).hasMessageContaining("more than 100,000");
    assertThat(solve(system, table(file("t.csv", "a\n0\n1"), null)))
        .isEqualTo("instance,x,status\n1,,unlisted\n2,0,solved\n");
    assertThat(warnings).singleElement().asString().contains("t.csv: line 2 (instance 1): ");
  }

  @Test
  void aDoubleRootIsPrintedAndWarnedOfIfTheSolverCallsItDegenerate() throws IOException {
    File system = stored("tag-level-with-anchors.poly");
    Options options = values("east=12,north=9,d0=0,d1=144,d2=81");
    List<String> lines = run(new SolveCommand(system, null, options, 17, true)).lines().toList();
    assertThat(lines).hasSize(2).startsWith("x,y,z");
    for (String coordinate : lines.get(1).split(",", -1)) {
      assertThat(Double.parseDouble(coordinate)).isCloseTo(0, within(1e-5));
    }
    RealSolver solver = Model.read(system.toPath()).solver();
    solver.solveInto(new double[] {12, 9, 0, 144, 81}, new double[3 * solver.maxSolutions()]);
    assertThat(warnings).hasSize(solver.status() == SolverStatus.DEGENERATE ? 1 : 0);
  }

  @Test
  void aDegenerateInstanceWithoutAnyRootFails() {
    assertThatThrownBy(() -> run(new SolveCommand(RATIO, null, values("1e400,1"), 17, true)))
        .hasMessageContaining("leave out --numeric");
  }
}
