package dev.staircase.processor.solver;

import static dev.staircase.processor.solver.Systems.roots;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.compiler.Model;
import dev.staircase.error.DeclarationException;
import dev.staircase.field.Modulus;
import dev.staircase.processor.Compiled;
import dev.staircase.processor.Generator;
import dev.staircase.processor.declaration.Declaration;
import dev.staircase.solver.RealSolver;
import dev.staircase.testing.MethodSizes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverGeneratorTest {
  private static Declaration declare(String line) {
    return Compiled.declaration("test.poly", Systems.file(line));
  }

  private static String sample(String name) throws IOException {
    try (var in = SolverGeneratorTest.class.getResourceAsStream("/solvers/" + name + ".poly")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "x, y | a | x*y = a; infinitely many solutions for generic parameters (dimension 1): 'y' is free",
        "x, y | a | x = a; 'y' is free. Add an equation",
        "x | a | a - a; 'x' is free",
        "x | a, b | x = a, x = b; no solution for generic parameters. Remove an equation",
        "x | a | x = 1, a = 0; no solution",
        "x, y | a | (x - a)^2, y = x; repeated solutions",
        "x | a | x^1000000 = a; degree up to 200",
        "x, y | a | x^30 = a, y^30 = x; more than 500 solutions",
        "x | a | 10^400*x = a; outside the range of double"
      })
  void aSystemWithoutASolverIsRefusedWithTheReason(String line, String message) {
    assertThatThrownBy(() -> Generator.generate(declare(line)))
        .isInstanceOf(DeclarationException.class)
        .hasMessageStartingWith("test.poly:")
        .hasMessageContaining(message);
  }

  @Test
  void aTemplateOverBudgetSaysWhatToRaise() {
    String attributes =
        """
        variables = {"x", "y"}, parameters = "a", maxTemplateSize = 5,
        equations = {"x^3 + y = a", "y^3 + x = 1"}
        """;
    assertThat(Compiled.attempt(Compiled.annotated("Small", attributes)).errors())
        .singleElement()
        .asString()
        .contains("raise maxTemplateSize");
  }

  @Test
  void theBuildReportsSizeAndAccuracy() {
    Compiled compiled =
        Compiled.annotation(
            "Root", "variables = \"x\", parameters = \"a\", equations = \"x^2 = a\"");
    assertThat(compiled.notes())
        .anyMatch(
            note -> note.matches(".*2 solutions, template 1x2, unrolled; found (\\d+) of \\1 .*"));
  }

  @Test
  void theSameSystemGivesTheSameText() throws IOException {
    Declaration declaration = Compiled.declaration("arm.poly", sample("arm-3r"));
    assertThat(Generator.generate(declaration)).isEqualTo(Generator.generate(declaration));
  }

  @ParameterizedTest
  @ValueSource(strings = {"shared-focal-6pt", "power-flow-3bus"})
  void writtenCodeGivesTheBitsOfItsTablesInSmallMethods(String name, @TempDir Path folder)
      throws IOException {

    Compiled compiled = Compiled.file("test.poly", sample(name));
    RealSolver written = compiled.create("TestSolver", RealSolver.class);
    RealSolver interpreted = Model.parse(sample(name)).solver();
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      double[] parameters = random.doubles(written.parameterCount(), -1, 1).toArray();
      assertThat(roots(written, parameters)).containsExactly(roots(interpreted, parameters));
      assertThat(written.method()).isEqualTo(interpreted.method());
    }
    assertThat(MethodSizes.largest(compiled.classFiles(), folder)).isBetween(500, 4000);
  }

  @Test
  void namesThatJavaOrTheWriterUseStayUsable() {
    String line =
        "class, point, t0, x[1] | Math, parameters, carried, int, roots | class^2 = Math,"
            + " point = parameters*class, t0 = carried + point, x[1] = int*t0 + roots";
    Compiled compiled = Compiled.file("test.poly", Systems.file(line));
    assertThat(roots(compiled.create("TestSolver", RealSolver.class), 4, 3, 1, 2, 5))
        .containsExactly(new double[] {-2, -6, -5, -5, 2, 6, 7, 19}, within(1e-12));
  }

  @Test
  void moreParametersThanAMethodCanTakeComeInAnArray() {
    String names = IntStream.range(0, 300).mapToObj(i -> "p" + i).collect(Collectors.joining(", "));
    String line = "x | " + names + " | 3*x = " + names.replace(",", " +");
    RealSolver solver =
        Compiled.file("test.poly", Systems.file(line)).create("TestSolver", RealSolver.class);
    assertThat(roots(solver, IntStream.range(0, 300).asDoubleStream().toArray()))
        .containsExactly(new double[] {299 * 50}, within(1e-9));
  }

  @Test
  void aConstantThatTheFirstPrimesDivideIsNoObstacle() {
    String product =
        LongStream.iterate(2_011_733_000, n -> n - 1)
            .filter(Modulus::isPrime)
            .limit(2)
            .mapToObj(String::valueOf)
            .collect(Collectors.joining("*"));
    assertThat(
            Model.parse(Systems.file("x | a | " + product + "*x^2 + x = a"))
                .solver()
                .maxSolutions())
        .isEqualTo(2);
  }
}
