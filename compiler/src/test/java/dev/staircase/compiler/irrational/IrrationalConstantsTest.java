package dev.staircase.compiler.irrational;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.GroebnerOptions;
import dev.staircase.compiler.formats.SystemFile;
import dev.staircase.compiler.lowering.ExactModel;
import dev.staircase.compiler.lowering.ExactPoint;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Models whose answers hang on identities among their constants, or on there being none. */
class IrrationalConstantsTest {
  private static final int DIGITS = 25;
  private static final BigDecimal TOLERANCE = new BigDecimal("1e-22");

  static Stream<String> answers() throws IOException {
    return lines("answers.txt");
  }

  static Stream<String> zeros() throws IOException {
    return lines("zeros.txt");
  }

  private static Stream<String> lines(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(IrrationalConstantsTest.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(it -> !it.isEmpty() && !it.startsWith("#"));
    }
  }

  @ParameterizedTest
  @MethodSource("answers")
  void modelsHaveTheirKnownSolutions(String line) {
    String[] parts = line.split(" --> ", -1);
    switch (parts[1]) {
      case "invalid" ->
          assertThatThrownBy(() -> solve(parts[0])).hasMessageContaining("has no real value");
      case "infinite" -> assertThat(solve(parts[0]).isFinite()).isFalse();
      default -> assertSolutions(parts[0], parts[1].replace("none", ""));
    }
  }

  @ParameterizedTest
  @MethodSource("zeros")
  void anIdentityIsExactAndANumberBesideItIsNot(String zero) {
    String product = "variables: x ; equations: x*(" + zero;
    assertSolutions(product + ") = 1", "");
    assertThat(solve(product + ") = 0").isFinite()).isFalse();
    assertSolutions(product + " + 1e-250) = 1", "1e250");
    assertSolutions("variables: x ; equations: x^2 - 2*x + 1 = " + zero, "1");
  }

  @Test
  void aLineAtAnyDegreeTouchesItsCircleOnce() {
    Random random = new Random(1);
    for (int i = 0; i < 30; i++) {
      BigDecimal line = BigDecimal.valueOf(random.nextInt(360 * (int) Math.pow(10, i % 3)), i % 3);
      int gap = 1 + random.nextInt(89);
      String model =
          "variables: x, y ; parameters: a, b ; let u(a) = [cos(a*pi/180), sin(a*pi/180)] ; equations: norm([x, y] - u(b))^2 = u(b - a)[1]^2, dot([x, y], u(a + 90)) = 0 @ %s %s"
              .formatted(line, line.add(BigDecimal.valueOf(gap)));
      List<ExactPoint> points = solve(model).points();
      assertThat(points).as(model).hasSize(1);
      assertThat(points.get(0).values(DIGITS).get(0).doubleValue())
          .isCloseTo(
              Math.cos(Math.toRadians(gap)) * Math.cos(Math.toRadians(line.doubleValue())),
              Offset.offset(1e-14));
    }
  }

  /** With the cosine of 20 degrees as one more unknown, the engine solves the system over QQ. */
  @Test
  void sparseSystemsAgreeWithThoseInTheMinimalPolynomial() {
    Random random = new Random(2);
    for (int i = 0; i < Integer.getInteger("systems", 40); i++) {
      String equations =
          Stream.generate(() -> sparse(random))
              .limit(2 + random.nextInt(5) / 4)
              .collect(Collectors.joining(", "));
      ExactModel.Solutions found =
          solve(
              "variables: x, y ; let a = cos(pi/9) ; let b = cos(5*pi/9) ; let c = cos(7*pi/9) ; equations: "
                  + equations);
      ExactModel.Solutions known =
          solve(
              "variables: x, y, a ; let b = 16*a^5 - 20*a^3 + 5*a ; let c = 1 - 2*a^2 ; equations: 8*a^3 - 6*a = 1, %s ; where: a > 0"
                  .formatted(equations));
      assertThat(found.isFinite()).as(equations).isEqualTo(known.isFinite());
      assertThat(found.points()).as(equations).hasSameSizeAs(known.points());
      for (int k = 0; k < known.points().size(); k++) {
        assertThat(found.points().get(k).values(DIGITS))
            .as(equations)
            .usingElementComparator(BigDecimal::compareTo)
            .isEqualTo(known.points().get(k).values(DIGITS).subList(0, 2));
      }
    }
  }

  /** Of few factors that are often equal, since a + b + c = 0 and 8 a b c = 1. */
  private static String sparse(Random random) {
    List<String> factors =
        List.of(
            "1",
            "-1",
            "a",
            "b + c",
            "8*a*b*c",
            "x",
            "y",
            "x - a",
            "x + b + c",
            "a*x + b*y",
            "8*a*b*c*x - y",
            "y - c",
            "x*y - 1");
    return Stream.generate(
            () ->
                random
                    .ints(1 + random.nextInt(2), 0, factors.size())
                    .mapToObj(it -> "(" + factors.get(it) + ")")
                    .collect(Collectors.joining("*")))
        .limit(1 + random.nextInt(2))
        .collect(Collectors.joining(" + "));
  }

  /** Twenty logarithms of primes come first, and the search for relations holds fewer. */
  @Test
  void anIdentityThatIsNotFoundIsRefused() {
    String logarithms =
        IntStream.of(2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71)
            .mapToObj(p -> "log(" + p + ")")
            .collect(Collectors.joining(" + "));
    assertThatThrownBy(
            () ->
                solve(
                    "variables: x, y ; equations: y^3 + y = "
                        + logarithms
                        + ", x*(log(5041) - 2*log(71)) = 1"))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContainingAll("log(2)", "Rounding cannot tell");
  }

  @Test
  void solutionsHaveAsManyDigitsAsWanted() {
    BigDecimal root =
        solve("variables: x ; equations: x^3*exp(2) = 2*exp(1)^2")
            .points()
            .get(0)
            .values(1000)
            .get(0);
    assertThat(root.pow(3).subtract(BigDecimal.valueOf(2)).abs())
        .isLessThan(new BigDecimal("1e-998"));
  }

  private static void assertSolutions(String model, String expected) {
    ExactModel.Solutions found = solve(model);
    List<BigDecimal> values =
        found.points().stream().flatMap(it -> it.values(DIGITS).stream()).toList();
    List<BigDecimal> known = numbers(expected);
    assertThat(found.isFinite()).isTrue();
    assertThat(values).hasSameSizeAs(known);
    IntStream.range(0, known.size()).forEach(i -> assertClose(values.get(i), known.get(i)));
  }

  private static void assertClose(BigDecimal found, BigDecimal known) {
    assertThat(found).isCloseTo(known, Offset.offset(known.abs().multiply(TOLERANCE)));
  }

  private static ExactModel.Solutions solve(String instance) {
    String[] parts = (instance + " @ ").split(" @ ", -1);
    FlatModel model = SystemFile.parse("a.poly", parts[0].replace(" ; ", "\n")).toModel();
    return ExactModel.of(model, numbers(parts[1]).stream().map(Rational::of).toList(), DIGITS)
        .solve(GroebnerOptions.defaults());
  }

  private static List<BigDecimal> numbers(String text) {
    return Arrays.stream(text.split("[ |]+", -1))
        .filter(it -> !it.isEmpty())
        .map(BigDecimal::new)
        .toList();
  }
}
