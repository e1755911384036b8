package dev.staircase.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.PolynomialRing;
import dev.staircase.error.StaircaseException;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldCommandsTest {
  private static final Options DEFAULTS = values(null);
  private static final Path REPORTS = Path.of("src/test/resources/dev/staircase/cli/command");

  @TempDir Path folder;

  private static Options values(@Nullable String parameters) {
    return new Options(null, null, parameters, null, null, 1, null, false);
  }

  /** A bar stands for a line break. */
  private File file(String text) throws IOException {
    return Files.writeString(folder.resolve("system"), text.replace(" | ", "\n")).toFile();
  }

  private static List<String> run(Command command) throws IOException {
    StringWriter out = new StringWriter();
    command.run(new Console(out, new Log(note -> {}, warning -> {}), new Advice("-D")));
    return out.toString().lines().toList();
  }

  private static List<String> solve(File system, Options options, boolean numeric, boolean complex)
      throws IOException {
    return run(new SolveCommand(system, null, options, 15, numeric, complex));
  }

  private static File report(String name) {
    return REPORTS.resolve(name + ".poly").toFile();
  }

  @Test
  void bytesField() throws IOException {
    assertThat(solve(report("bytes-field"), DEFAULTS, false, false))
        .containsExactly(
            "u,v", "g^5 + g^3,g^7 + g^5 + g^4", "g^6 + g^5 + g^4 + g^3 + g + 1,g^4 + g^2");
  }

  @Test
  void symbolicSlope() throws IOException {
    List<String> lines = run(new BasisCommand(report("symbolic-slope"), null, DEFAULTS));
    PolynomialRing ring = PolynomialRing.of(List.of("x", "y"), "lex", "QQ(m)");
    assertThat(ring.parseAll(lines.subList(0, 2)))
        .isEqualTo(
            ring.parseAll(List.of("y^2 - 2/(m^2 + 1)*y + (1 - m^2)/(m^2 + 1)", "x - y/m + 1/m")));
    assertThat(lines.subList(2, lines.size()))
        .containsExactly("# where m != 0", "# where m^2 + 1 != 0");
  }

  @Test
  void theEntriesOfAVectorMayBeLettersThatDivide() throws IOException {
    File system = file("variables: vector(2) p | parameters: vector(2) a | equations: p/a[0] = a");
    assertThat(run(new BasisCommand(system, null, DEFAULTS)))
        .containsExactly("p[1] - a[0]*a[1]", "p[0] - a[0]^2", "# where a[0] != 0");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void dampedFrequencies(boolean numeric) throws IOException {
    assertThat(solve(report("damped-frequencies"), DEFAULTS, numeric, true))
        .containsExactly(
            "w.re,w.im",
            "-26.1713553561223,0.659275292143674",
            "0.0805214235855986,0.15477381309384",
            "23.6908339325367,0.585950894762486");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          variables: I | equations: I^2 + 4                     > I.re,I.im 0,-2 0,2
          variables: x | let I = 3 | equations: x = I           > x.re,x.im 3,0
          variables: x | equations: x/(1 + I) = 1               > x.re,x.im 1,1
          variables: vector(1) p | equations: I*p = [2]         > p[0].re,p[0].im 0,-2
          variables: x | equations: x = I, x = 2                > x.re,x.im
          variables: x | field: QQ[j]/(j^2 + 1) | equations: x = j > x.re,x.im 0,1
          variables: x | field: QQ[r]/(r^2 + 4) | equations: x = r + 1 > x.re,x.im,r.re,r.im 1,-2,0,-2 1,2,0,2
          variables: x | equations: {x^2 == 2 I}                > x.re,x.im -1,-1 1,1
          1 | x^2 - 2*i;                                        > x.re,x.im -1,-1 1,1
          variable_group x; function f; f = x^2 + 2*I;          > x.re,x.im -1,1 1,-1
          """)
  void complexSolutions(String system, String lines) throws IOException {
    assertThat(solve(file(system), DEFAULTS, false, true)).containsExactly(lines.split(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "variables: x, y | parameters: a, b | equations: x^2 + (a + b*I)*y = 1, y^2 - I*x*y = a",
        "variables: vector(2) p | parameters: a, b | equations: dot(p, p) = -a, p[0]^2*p[1] = b"
      })
  void numericRootsAreTheExactOnes(String system) throws IOException {
    Options table =
        new Options(
            null,
            null,
            null,
            Files.writeString(folder.resolve("values.csv"), "a,b\n2,3\n-0.5,7\n11,-0.25\n")
                .toFile(),
            null,
            1,
            null,
            false);
    assertThat(
            run(new SolveCommand(file(system), null, table, 9, true, true)).stream()
                .map(it -> it.replaceAll("-?[\\d.]+E-1\\d", "0")))
        .hasSizeGreaterThan(12)
        .containsExactlyInAnyOrderElementsOf(
            run(new SolveCommand(file(system), null, table, 9, false, true)));
  }

  @Test
  void aGeneratorOfANumberFieldGetsAColumn() throws IOException {
    assertThat(
            solve(
                file("variables: t | field: QQ[r]/(r^2 - 7) | equations: t^5 + 2*t = r"),
                DEFAULTS,
                false,
                false))
        .containsExactly(
            "t,r", "-0.945353864771202,-2.64575131106459", "0.945353864771202,2.64575131106459");
  }

  @Test
  void aCurveOverAFiniteFieldIsListed() throws IOException {
    String hermitian =
        "variables: x, y | parameters: c | field: GF(2)[g]/(g^4 + g + 1) | equations: y^4 + y = c*x^5";
    // The Hermitian curve over GF(q^2) has q^3 affine points.
    assertThat(solve(file(hermitian), values("1"), false, false))
        .hasSize(1 + 64)
        .doesNotHaveDuplicates();
  }

  @Test
  void whatTheTextDividesByIsACondition() throws IOException {
    File system = file("variables: x | parameters: m, n | equations: x/(1/m) = (n^2 - 1)/(n - 1)");
    assertThat(run(new BasisCommand(system, null, DEFAULTS)))
        .containsExactly("x - (n + 1)/m", "# where m != 0", "# where n - 1 != 0");
    File model = file("variables: x | parameters: m | equations: x = sin(m)");
    assertThatThrownBy(() -> run(new BasisCommand(model, null, DEFAULTS)))
        .hasMessageContaining("give their values");
  }

  @Test
  void parametersOfAnyShapeStayLetters() throws IOException {
    assertThat(
            run(
                new BasisCommand(
                    file(
                        "variables: x | parameters: vector(2) a | field: GF(7) | equations: a[0]*x = a[1]"),
                    null,
                    DEFAULTS)))
        .containsExactly("x + (6*a[1])/a[0]", "# where a[0] != 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          variables: x | field: QQ(m) | equations: x = m            > false > are formulas
          variables: x | field: GF(7) | equations: x                > true  > -Dcomplex: GF(7) has no complex numbers
          variables: x | equations: sin(x) = 0.5                    > true  > write the system as polynomials
          variables: x | equations: x = I                           > false > ask for complex solutions
          variables: x | field: QQ[I]/(I^2 + 1) | equations: x = I  > false > with -Dcomplex
          variables: x, y | equations: x = I*y                      > true  > infinitely many solutions
          variables: x | field: GF(256) | equations: x              > false > system:2:11: the modulus 256 is not a prime; for the field of that size, write GF(2)[g]/(
          variables: g | field: GF(4) | equations: g                > false > write GF(2)[gg]/(gg^2 + gg + 1)
          variables: g | field: GF(3)[g]/(g^2 + 1) | equations: g   > false > system:2:14: 'g' names a variable
          variables: x | field: GF(3)[g]/(g^2 + 1) | equations: x/(g^4 - 1) > false > system:3:14: division by zero
          variables: x | field: QQ[r]/(r^2 - 2) | equations: x | where: x != 1 > false > need real numbers
          variables: z | equations: abs(z)^2 = I                    > true  > system:2:12: abs needs real numbers
          variables: vector(2) g | field: QQ[g]/(g^2 - 2) | equations: g = 0 > false > system:2:11: 'g' names a variable
          variables: vector(2) p | field: QQ[r]/(r^2 - 2) | equations: p/(r^2 - 2) = 0 > false > system:3:14: division by zero
          variables: vector(2) p | field: QQ[r]/(r^2 - 2) | let r = 1 | equations: p = 0 > false > system:3:5: the name 'r' is declared twice
          """)
  void whatHasNoAnswerIsRefused(String system, boolean complex, String reason) {
    assertThatThrownBy(() -> solve(file(system), DEFAULTS, false, complex))
        .isInstanceOf(StaircaseException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GF(2)[g]/(g^2 + g + 1)", "QQ[g]/(g^2 - 2)", "QQ(g)"})
  void theReportShowsTheBasis(String field) throws IOException {
    File page = folder.resolve("page.html").toFile();
    File system =
        file(
            "variables: x, y | field: " + field + " | let c = g + 1 | equations: x/c = y, y^2 = g");
    run(new ReportCommand(List.of(ReportCommand.Part.of(system, page, DEFAULTS)), DEFAULTS));
    assertThat(page).content().contains(field, "(g + 1)");
  }
}
