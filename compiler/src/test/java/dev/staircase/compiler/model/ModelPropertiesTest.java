package dev.staircase.compiler.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.compiler.formats.SystemFile;
import dev.staircase.compiler.graph.FoldedConstants;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.compiler.tape.Program;
import dev.staircase.field.Rational;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random formulas, each made both as text and as Java, and identities of linear algebra. */
class ModelPropertiesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 9);

  private record Formula(String text, DoubleUnaryOperator value) {
    Formula in(String pattern, DoubleUnaryOperator function) {
      return new Formula(pattern.replace("#", text), value.andThen(function));
    }

    Formula with(String operator, Formula other, DoubleBinaryOperator function) {
      return new Formula(
          "(" + text + operator + other.text + ")",
          x -> function.applyAsDouble(value.applyAsDouble(x), other.value.applyAsDouble(x)));
    }
  }

  private static Formula leaf(Random random, boolean angle) {
    int k = 1 + random.nextInt(2);
    double c = (1 + random.nextInt(9000)) / 4000.0;
    if (!angle) {
      return new Formula("(" + k + "x - " + c + ")", x -> k * x - c);
    }
    return switch (random.nextInt(3)) {
      case 0 -> new Formula("sin(" + k + "*x + " + c + ")", x -> Math.sin(k * x + c));
      case 1 -> new Formula("(" + c + " + cos(x - pi/4))", x -> c + Math.cos(x - Math.PI / 4));
      default -> new Formula("tan(" + c + " - x)", x -> Math.tan(c - x));
    };
  }

  /** Of the first 8 kinds if it is to be lowered, and else of all 13. */
  private static Formula formula(Random random, boolean angle, int depth, int kinds) {
    if (depth == 0) {
      return leaf(random, angle);
    }
    Formula a = formula(random, angle, depth - 1, kinds);
    Formula b = leaf(random, angle);
    return switch (random.nextInt(kinds)) {
      case 0 -> a.with(" + 0.37*", b, (u, v) -> u + 0.37 * v);
      case 1 -> a.with("*", b, (u, v) -> u * v);
      case 2 -> a.with("/", b, (u, v) -> u / v);
      case 3 -> a.in("sqrt(#)", Math::sqrt).with(" - ", b, (u, v) -> u - v);
      case 4 -> a.in("abs(#)", Math::abs).with("*", b, (u, v) -> u * v);
      case 5 -> a.in("(#)^(1/3)", u -> Math.pow(u, 1.0 / 3));
      case 6 -> a.in("(#)^-2", u -> 1 / (u * u));
      case 7 -> a.in("norm([#, 1])", u -> Math.hypot(u, 1));
      case 8 -> a.in("exp(sin(#))", u -> Math.exp(Math.sin(u)));
      case 9 -> a.in("log(#)", Math::log);
      case 10 -> a.in("(asin(#/9) - 2*acos(#/7))", u -> Math.asin(u / 9) - 2 * Math.acos(u / 7));
      case 11 -> a.in("atan2(#, -0.5)", u -> Math.atan2(u, -0.5));
      default -> a.in("sum(k*(#)^k for k in 1..2)", u -> u + 2 * u * u);
    };
  }

  static IntStream seeds() {
    return IntStream.range(0, SEEDS);
  }

  /** A point at which the formula has a moderate value, or NaN. */
  private static double pointFor(Formula f, Random random) {
    return random
        .doubles(200, -3, 3)
        .filter(x -> Math.abs(f.value.applyAsDouble(x)) < 20)
        .findFirst()
        .orElse(Double.NaN);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aFormulaAndItsDerivativeHaveTheValuesThatJavaGives(int seed) {
    Random random = new Random(seed);
    for (int checked = 0; checked < 10; ) {
      Formula f = formula(random, random.nextBoolean(), 3, 13);
      double x = pointFor(f, random);
      if (Double.isNaN(x)) {
        continue;
      }
      FlatModel model = read("variables: x\nequations: %s, diff(%<s, x)".formatted(f.text));
      List<Node> inputs = Quantity.flat(model.unknowns());
      double[] values = Program.of(model.graph(), inputs, model.equations()).at(x);
      Node atX =
          model
              .graph()
              .replace(
                  model.equations(),
                  it -> it.isInput() ? model.graph().of(Rational.of(new BigDecimal(x))) : null)
              .get(0);
      double slope = (f.value.applyAsDouble(x + 1e-7) - f.value.applyAsDouble(x - 1e-7)) / 2e-7;
      assertThat(values[0]).as(f.text).isCloseTo(f.value.applyAsDouble(x), within(1e-9));
      assertThat(FoldedConstants.valueOf(atX))
          .as(f.text)
          .isCloseTo(f.value.applyAsDouble(x), within(1e-9));
      assertThat(values[1]).as(f.text).isCloseTo(slope, within(1e-4 * (1 + Math.abs(slope))));
      checked++;
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aPlantedSolutionIsFoundAndBothWaysAgree(int seed) {
    Random random = new Random(seed * 7919L);
    Formula f = formula(random, seed % 3 == 0, 2, 8);
    double planted = pointFor(f, random);
    while (Double.isNaN(planted)) {
      f = formula(random, false, 2, 8);
      planted = pointFor(f, random);
    }
    double x = planted;
    double a = f.value.applyAsDouble(x);
    SystemDefinition system =
        SystemFile.parse(
            "a.poly", "variables: x\nparameters: a\nequations: a = " + f.text + "\nwhere: x < 1e9");
    double[] exact = Solving.exactly(system, a);
    assertThat(Arrays.stream(exact)).as(f.text).anyMatch(root -> Math.abs(root - x) < 1e-8);
    for (double root : exact) {
      assertThat(f.value.applyAsDouble(root)).as(f.text).isCloseTo(a, within(1e-7));
    }
    assertThat(Solving.roots(Solving.solver(system), a))
        .as(f.text)
        .containsExactly(exact, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(A*B)' = B'*A'",
        "det(A*B) = det(A)*det(B)",
        "det(A) = dot(A[0], cross(A[1], A[2]))",
        "A^-2*A^3 = A*identity(3)",
        "skew(u)*v = [u[1]*v[2] - u[2]*v[1], u[2]*v[0] - u[0]*v[2], u[0]*v[1] - u[1]*v[0]]",
        "trace(u*v') = u'*v",
        "(A*u)[i] = sum(A[i,j]*u[j] for j in 0..2) for i in 0..2",
        "A'[1] = [A[i][1] for i in 0..2]",
        "diff(u'*A*u, u) = (A + A')*u",
        "diff(A*u, u) = A",
        "diff(det(A), A) = det(A)*(A^-1)'",
        "diff(norm(u - v), u) = (u - v)/norm(v - u)",
        "cos(k*pi/12) + sin(u[0] + k*pi/2) = cos(k*pi/12 + 1e-40) + sin(u[0] + k*pi*(1/2 + 1e-40)) for k in -25..25",
        "sin(b + k*pi/2) + cos(k*pi/2 - b) = sin(b + k*pi*(1/2 + 1e-40)) + cos(k*pi*(1/2 + 1e-40) - b) for k in -5..5",
        "asin(k/2) + 2*acos(k/2) = asin(k/2 + 0*log(b^2)) + 2*acos(k/2 + 0*log(b^2)) for k in -2..2",
        "atan2(k, j) = atan2(k + 0*log(b^2), j) for k in -1..1 for j in -1..-1"
      })
  void anIdentityHolds(String identity) {
    FlatModel model =
        read(
            "variables: matrix(3,3) A, matrix(3,3) B, vector(3) u, vector(3) v\nparameters: b\nequations:\n"
                + identity);
    List<Node> inputs =
        Quantity.flat(
            Stream.concat(model.unknowns().stream(), model.parameters().stream()).toList());
    double[] point = new Random(1).doubles(inputs.size(), -1, 1).toArray();
    assertThat(Arrays.stream(Program.of(model.graph(), inputs, model.equations()).at(point)))
        .isNotEmpty()
        .allMatch(value -> Math.abs(value) < 1e-10);
  }

  private static FlatModel read(String text) {
    return Objects.requireNonNull(SystemFile.parse("a.poly", text).model());
  }
}
