package dev.staircase.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.cli.command.ReportCommand.Part;
import dev.staircase.cli.files.AtomicFile;
import dev.staircase.cli.sources.SystemFiles;
import dev.staircase.error.TimeLimitException;
import dev.staircase.testing.Families;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  private static final Options DEFAULTS = new Options(null, null, null, null, null, 1, null, false);
  private static final String LINE_AND_CIRCLE =
      "variables: x, y\nparameters: a, r\nequations: x^2 + y^2 = r^2, x = a";

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private File file(String name, String text) throws IOException {
    AtomicFile.write(folder.resolve(name), text);
    return folder.resolve(name).toFile();
  }

  private String run(Command command) throws IOException {
    StringWriter out = new StringWriter();
    command.run(new Console(out, new Log(notes::add, notes::add), new Advice("--")));
    return out.toString();
  }

  private String solve(String system, Options options, int digits, boolean numeric)
      throws IOException {
    return run(new SolveCommand(file("system", system), null, options, digits, numeric));
  }

  private Options table(String csv) throws IOException {
    return new Options(null, null, null, file("values.csv", csv), null, 1, null, false);
  }

  @Test
  void basisTakesOrderFieldAndParameters() throws IOException {
    Options options = new Options("LEX", "7", "a=1/2,r=1", null, null, 2, "1min", false);
    assertThat(run(new BasisCommand(file("a.poly", LINE_AND_CIRCLE), null, options)))
        .isEqualTo("y^2 + 1\nx + 3\n");
  }

  @Test
  void basisPrintsOneBasisForEachRow() throws IOException {
    assertThat(run(new BasisCommand(file("a.poly", LINE_AND_CIRCLE), null, table("3,5\n0,1"))))
        .isEqualTo("# instance 1\nx - 3\ny^2 - 16\n# instance 2\nx\ny^2 - 1\n");
  }

  @Test
  void solvePrintsTheDigitsAskedFor() throws IOException {
    assertThat(solve("x,m[1,2]\n0\nx^2 - 2, m[1,2] - 100", DEFAULTS, 30, false))
        .isEqualTo(
            """
            x,"m[1,2]"
            -1.41421356237309504880168872421,100
            1.41421356237309504880168872421,100
            """);
  }

  @Test
  void solveFindsThePointsOfAPrimeField() throws IOException {
    assertThat(solve("x\n7\nx^2 - 2", DEFAULTS, 17, false)).isEqualTo("x\n3\n4\n");
  }

  @Test
  void noSolutionIsAnAnswerButInfinitelyManyAreAFailure() throws IOException {
    assertThat(solve("x\n0\nx^2 + 1", DEFAULTS, 17, false)).isEqualTo("x\n");
    assertThat(notes).contains("None of the 2 solutions is real");
    assertThatThrownBy(() -> solve("x,y\n0\nx - y", DEFAULTS, 17, false))
        .hasMessageContaining("infinitely many solutions (dimension 1");
  }

  @Test
  void exactAndNumericTablesAgree() throws IOException {
    for (boolean numeric : new boolean[] {false, true}) {
      assertThat(solve(LINE_AND_CIRCLE, table("r;a\n2,5;1,5\n1;2"), 10, numeric))
          .isEqualTo("instance,x,y,status\n1,1.5,-2,solved\n1,1.5,2,solved\n2,,,none\n");
    }
  }

  @Test
  void aSingularRowDoesNotEndTheTable() throws IOException {
    assertThat(
            solve(
                "variables: status\nparameters: a\nequations: a*status",
                table("a\n0\n1"),
                5,
                false))
        .isEqualTo("instance,status,status_\n1,,infinite\n2,0,solved\n");
  }

  @Test
  void missingValuesAreAskedFor() {
    assertThatThrownBy(() -> solve(LINE_AND_CIRCLE, DEFAULTS, 17, false))
        .hasMessageContaining("--parameters=a=1,...");
  }

  @Test
  void aFailureLeavesTheOldOutputAndNothingElse() throws IOException {
    File input = file("hard.ms", Families.named("cyclic-11").toMsolve(65_521));
    File output = file("basis.txt", "old");
    Options hurried = new Options(null, null, null, null, null, 1, "100ms", false);
    assertThatThrownBy(() -> run(new BasisCommand(input, output, hurried)))
        .isInstanceOf(TimeLimitException.class);
    assertThat(output).hasContent("old");
    assertThat(folder.toFile().listFiles()).containsExactlyInAnyOrder(input, output);
  }

  @Test
  void theOutputNeverReplacesTheInput() throws IOException {
    File input = file("a.ms", "x\n0\nx");
    assertThatThrownBy(() -> run(new BasisCommand(input, input, DEFAULTS)))
        .hasMessageContaining("would replace the input");
  }

  @Test
  void reportFindsAnnotatedSystemsInSourcesThatDoNotCompileYet() throws IOException {
    file("java/module-info.java", "module acme { requires missing; }");
    file("java/acme/Names.java", "package acme; class Names { static final String X = \"θ\"; }");
    file(
        "java/acme/App.java",
        """
        package acme;
        import dev.staircase.PolynomialSystem;
        class App extends Missing {
          @PolynomialSystem(variables = Names.X, equations = "θ^3 = 1") interface Roots {}
          RootsRing ring;
        }
        """);
    JavaSources java = new JavaSources(List.of(folder.resolve("java").toString()), "UTF-8");
    var line =
        new ReportCommand.Source(
            new SystemSource.InFile(file("a-line.poly", "variables: t")), "acme/a-line.poly");
    Part part = new Part("app", List.of(line), java, folder.resolve("pages").toFile(), DEFAULTS);
    run(new ReportCommand(List.of(part), DEFAULTS));
    assertThat(Files.readString(folder.resolve("pages/acme.Roots.html"))).contains("θ^3 - 1");
    assertThat(folder.resolve("pages/acme.ALine.html")).exists();
  }

  @Test
  void partsThatShareASystemsNameAndAFolderKeepBothPages() throws IOException {
    File pages = folder.resolve("pages").toFile();
    List<Part> parts = new ArrayList<>();
    for (String name : List.of("left", "right")) {
      File directory = file(name + "/line.poly", "variables: " + name).getParentFile();
      SystemFiles files = new SystemFiles(directory, List.of(), List.of());
      parts.add(Part.of(name, files, JavaSources.NONE, pages, DEFAULTS));
    }
    run(new ReportCommand(parts, DEFAULTS));
    assertThat(Files.readString(folder.resolve("pages/left/Line.html"))).contains("<dd>left");
    assertThat(Files.readString(folder.resolve("pages/right/Line.html"))).contains("<dd>right");
  }
}
