package dev.staircase.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.error.ComputationInterruptedException;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.RingMismatchException;
import dev.staircase.error.TimeLimitException;
import dev.staircase.testing.Equations;
import dev.staircase.testing.Families;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IdealTest {
  private static final PolynomialRing RING = PolynomialRing.of(List.of("x", "y"), "lex", "QQ");
  private static final Ideal ZERO = Ideal.of(RING, List.of());
  private static final Ideal UNIT = ideal("1");

  private static Ideal ideal(String... generators) {
    return Ideal.parse(RING, generators);
  }

  @Test
  void zeroAndUnitIdealsFollowTheDefinitions() {
    Ideal line = ideal("x");

    assertThat(line.intersect(ZERO)).isEqualTo(ZERO);
    assertThat(line.intersect(UNIT)).isEqualTo(line);
    assertThat(line.quotient(ZERO)).isEqualTo(UNIT);
    assertThat(line.quotient(RING.zero())).isEqualTo(UNIT);
    assertThat(ZERO.quotient(line)).isEqualTo(ZERO);
    assertThat(line.saturate(ZERO)).isEqualTo(UNIT);
    assertThat(line.saturate(RING.zero())).isEqualTo(UNIT);
    assertThat(line.saturate(UNIT)).isEqualTo(line);
    assertThat(ZERO.radicalContains(RING.zero())).isTrue();
    assertThat(Polynomials.gcd(RING.zero(), RING.parse("2*x"))).isEqualTo(RING.parse("x"));
    assertThat(Polynomials.lcm(RING.zero(), RING.zero()).isZero()).isTrue();
  }

  @Test
  void noneOrAllOfTheVariablesMayBeEliminated() {
    Ideal point = ideal("x - 1", "y - 2");

    assertThat(point.eliminate(List.of())).isEqualTo(point);
    assertThat(point.eliminate(List.of("y", "x", "y"))).isEqualTo(ZERO);
    assertThat(UNIT.eliminate(List.of("x", "y"))).isEqualTo(UNIT);
  }

  @Test
  void auxiliaryVariablesAvoidTheNamesOfTheRing() {
    PolynomialRing ring = PolynomialRing.of(List.of("t", "t1", "t2"), "grevlex", "QQ");
    Ideal product = Ideal.parse(ring, "t1*t2*t");

    assertThat(Ideal.parse(ring, "t1*t").intersect(Ideal.parse(ring, "t2"))).isEqualTo(product);
    assertThat(product.saturate(ring.parse("t1"))).isEqualTo(Ideal.parse(ring, "t2*t"));
    assertThat(Ideal.parse(ring, "t^2 - t1^2*t2", "t1^2 - 2").minimalPrimes()).hasSize(1);
  }

  @Test
  void restrictionLandsInTheOrderOfTheSubring() {
    PolynomialRing space = PolynomialRing.of(List.of("y", "t", "x"), "grevlex", "QQ");

    Ideal cusp = Ideal.parse(space, "x = t^2", "y = t^3").restrictTo(RING);

    assertThat(cusp.groebnerBasis().polynomials()).containsExactly(RING.parse("x^3 - y^2"));
  }

  @Test
  void homogenisingAddsWhatTheGeneratorsMissAtInfinity() {
    PolynomialRing space = PolynomialRing.of(List.of("x", "y", "z"), "lex", "QQ");

    Ideal cubic = Ideal.parse(space, "y - x^2", "z - x^3").homogenize("h");

    assertThat(cubic).isEqualTo(Ideal.parse(cubic.ring(), "x^2 - y*h", "x*y - z*h", "y^2 - x*z"));
  }

  @Test
  void equalIdealsHaveEqualHashCodes() {
    assertThat(ideal("x + y", "x - y")).hasSameHashCodeAs(ideal("y", "x", "x*y"));
  }

  @Test
  void doubtIsInherited() {
    Ideal likely =
        system(Families.named("katsura-5"))
            .withOptions(GroebnerOptions.defaults().withProbabilisticLinearAlgebra(true));
    Ideal certain = likely.withOptions(GroebnerOptions.defaults());
    Ideal derived = likely.saturate(likely.ring().variable(0));

    assertThat(certain.saturate(likely.ring().variable(0)).isProven()).isTrue();
    assertThat(derived.isProven()).isFalse();
    assertThat(certain.intersect(derived).isProven()).isFalse();
    assertThat(certain.add(derived).groebnerBasis().isProven()).isFalse();
  }

  @Test
  void faultsAreNamed() {
    PolynomialRing other = PolynomialRing.of(List.of("x", "y"), "lex", "GF(7)");

    assertThatThrownBy(() -> UNIT.eliminate(List.of("q")))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("'q'");
    assertThatThrownBy(() -> UNIT.homogenize("y")).hasMessageContaining("'y' is a variable");
    assertThatThrownBy(() -> UNIT.intersect(Ideal.parse(other, "x")))
        .isInstanceOf(RingMismatchException.class)
        .hasMessageContaining("GF(7)");
    assertThatThrownBy(() -> UNIT.saturate(other.one())).isInstanceOf(RingMismatchException.class);
    assertThatThrownBy(() -> UNIT.restrictTo(other)).isInstanceOf(RingMismatchException.class);
  }

  private static Ideal system(Equations equations) {
    PolynomialRing ring = PolynomialRing.of(equations.variables(), "grevlex", "GF(32003)");
    return Ideal.of(ring, ring.parseAll(equations.polynomials()));
  }

  static Stream<Consumer<Ideal>> operations() {
    return Stream.of(
        i -> i.eliminate(i.ring().variables().subList(0, 3)),
        i -> i.intersect(Ideal.of(i.ring(), List.of(probe(i)))),
        i -> i.quotient(probe(i)),
        i -> i.saturate(probe(i)),
        i -> i.radicalContains(probe(i)),
        i -> i.homogenize("h"),
        Ideal::radical,
        Ideal::primaryDecomposition);
  }

  private static Polynomial probe(Ideal ideal) {
    return ideal.ring().variable(1).add(ideal.ring().one());
  }

  @ParameterizedTest
  @MethodSource("operations")
  void timeoutAndInterruptionEndEveryOperation(Consumer<Ideal> operation) {
    Ideal hard = system(Families.named("cyclic-10"));
    Ideal brief = hard.withOptions(GroebnerOptions.defaults().withTimeout(Duration.ofMillis(20)));

    assertThatThrownBy(() -> operation.accept(brief)).isInstanceOf(TimeLimitException.class);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> operation.accept(hard))
          .isInstanceOf(ComputationInterruptedException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
