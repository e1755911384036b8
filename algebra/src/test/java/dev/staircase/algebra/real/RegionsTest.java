package dev.staircase.algebra.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.field.Rational;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The number in each cell of a seeded family, against a basis of single instances. */
class RegionsTest {
  private static final int FAMILIES = Integer.getInteger("real.families", 24);
  private static final PolynomialRing RING =
      PolynomialRing.of(List.of("x", "y", "a", "b"), "grevlex", "QQ");
  private static final PolynomialRing PLANE = PolynomialRing.of(List.of("x", "y"), "grevlex", "QQ");

  /**
   * Folds, roots that go to infinity, double roots throughout, components and tangencies. Each # is
   * a small number.
   */
  private static final List<String> SHAPES =
      List.of(
          "x^3 + #*x^2 + (a + #)*x + b + #; y - #*x",
          "(a + #)*x^2 + (b + #)*x + # + a; y^2 - x + #",
          "x^2 + y^2 - 4 + #; (x - a)^2 + 2*(y - b)^2 - 1 - #^2",
          "x*y - a + #; x^2 + #*y^2 + #*x - b",
          "(x^2 - a + #)^2; (y - b)*(y + #*x + #)",
          "x*(a - x - #*y); y*(b + #*x - y + #)",
          "x^4 + #*x^3 + a*x^2 + b*x + #; x*y - 1",
          "(a + #)*x + #*y - 1; #*x + (b + #)*y - a");

  private static final List<String> CONDITIONS =
      List.of("x > #", "y >= #*x", "x*y + # > a", "x + #*y != #", "x^2 + y^2 <= 9");

  static IntStream seeds() {
    return IntStream.range(0, FAMILIES);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachCellHasItsNumberThroughout(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    String text =
        SHAPES.get(seed % SHAPES.size())
            + (random.nextInt(3) == 0
                ? ""
                : "; " + CONDITIONS.get(random.nextInt(CONDITIONS.size())));
    boolean isLine = seed / SHAPES.size() % 3 == 1;
    String filled =
        Pattern.compile("#")
            .matcher(isLine ? text.replace("b", "(2*a + #)") : text)
            .replaceAll(it -> "(" + random.nextInt(-3, 4) + ")");
    RealSet set =
        RealSet.parse(
            isLine ? PolynomialRing.of(List.of("x", "y", "a"), "grevlex", "QQ") : RING,
            filled.split(";"));
    Regions regions = set.regions(isLine ? List.of("a") : List.of("a", "b"));
    assertThat(regions.strips()).hasSize(regions.cuts().size() + 1);
    for (int trial = 0; trial < 2; trial++) {
      for (int strip = 0; strip < regions.strips().size(); strip++) {
        Rational a = within(regions.cuts(), strip, random);
        List<RealNumber> crossings = isLine ? List.of() : regions.crossings(a);
        List<Regions.Cell> cells = regions.strips().get(strip);
        assertThat(cells).as(filled).hasSize(crossings.size() + 1);
        for (int row = 0; row < cells.size(); row++) {
          List<Rational> point = isLine ? List.of(a) : List.of(a, within(crossings, row, random));
          assertThat(cells.get(row).solutions())
              .as("%s at %s", filled, point)
              .isEqualTo(count(set, point));
        }
      }
    }
    regions.cells().forEach(cell -> assertThat(regions.cellAt(cell.point())).contains(cell));
  }

  private static Rational within(List<RealNumber> cuts, int gap, Random random) {
    Rational low =
        gap > 0
            ? Rational.of(cuts.get(gap - 1).toBigDecimal(30))
            : Rational.of(cuts.isEmpty() ? BigDecimal.TEN : cuts.get(0).toBigDecimal(30))
                .subtract(Rational.of(20));
    Rational high =
        gap < cuts.size() ? Rational.of(cuts.get(gap).toBigDecimal(30)) : low.add(Rational.of(20));
    return low.add(high.subtract(low).multiply(Rational.of(random.nextInt(1, 10_007), 10_007)));
  }

  private static OptionalInt count(RealSet set, List<Rational> values) {
    List<Polynomial> images =
        Stream.concat(
                Stream.of(PLANE.variable(0), PLANE.variable(1)),
                values.stream().map(PLANE::constant))
            .toList();
    GroebnerBasis basis =
        PLANE.groebnerBasis(set.equations().stream().map(f -> f.compose(PLANE, images)).toList());
    return OptionalInt.of(
        (int)
            basis.realSolutions().points().stream()
                .map(it -> it.toBigDecimals(100).stream().map(Rational::of).toList())
                .filter(
                    point ->
                        set.conditions().stream()
                            .allMatch(
                                condition -> {
                                  double value =
                                      condition
                                          .value()
                                          .compose(PLANE, images)
                                          .evaluate(point)
                                          .doubleValue();
                                  return condition.admits(
                                      Math.abs(value) < 1e-80 ? 0 : (int) Math.signum(value));
                                }))
                .count());
  }
}
