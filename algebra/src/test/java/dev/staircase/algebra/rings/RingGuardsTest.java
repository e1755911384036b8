package dev.staircase.algebra.rings;

import static dev.staircase.algebra.rings.CoefficientRings.ZZ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.GroebnerOptions;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.RingMismatchException;
import dev.staircase.error.SyntaxException;
import dev.staircase.error.TimeLimitException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.testing.Equations;
import dev.staircase.testing.Families;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class RingGuardsTest {
  private final PolynomialAlgebra<BigInteger> line = PolynomialAlgebra.of(ZZ, List.of("x"), "lex");
  private final PolynomialAlgebra<BigInteger> modular =
      PolynomialAlgebra.of(CoefficientRings.integersModulo(20), List.of("x"), "lex");

  private static <E> RingIdeal<E> ideal(PolynomialAlgebra<E> algebra, String... generators) {
    return algebra.ideal(algebra.parseAll(List.of(generators)));
  }

  @Test
  void aFractionIsReadOnlyIfItsDenominatorIsAUnit() {
    assertThatThrownBy(() -> line.parse("x/2")).hasMessage("the coefficient 1/2 is not in ZZ");
    assertThatThrownBy(() -> modular.parse("x/2")).isInstanceOf(InvalidArgumentException.class);
    assertThat(modular.parse("x/3 - 1")).hasToString("7*x + 19");
  }

  @Test
  void badDeclarationsAreRefused() {
    assertThatThrownBy(() -> line.parse("y")).isInstanceOf(SyntaxException.class);
    assertThatThrownBy(() -> CoefficientRings.integersModulo(1)).hasMessageContaining("at least 2");
    assertThatThrownBy(() -> CoefficientRings.adjoin(ZZ, "w", "1")).hasMessageContaining("holds 1");
    assertThatThrownBy(
            () ->
                PolynomialAlgebra.of(
                    CoefficientRings.adjoin(ZZ, "i", "i^2 + 1"), List.of("i"), "lex"))
        .hasMessageContaining("already names");
    assertThatThrownBy(() -> line.parse("x^2000000000").pow(2))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void mixedRingsAreRefused() {
    assertThatThrownBy(() -> line.one().add(modular.one()))
        .isInstanceOf(RingMismatchException.class)
        .hasMessage("an element of ZZ/20[x] in lex cannot be used in ZZ[x] in lex");
    assertThatThrownBy(() -> ideal(line, "x").intersect(ideal(modular)))
        .isInstanceOf(RingMismatchException.class);
  }

  @Test
  void unsupportedCoefficientsAreRefusedWithTheReason() {
    RingIdeal<BigInteger> plain =
        ideal(PolynomialAlgebra.of(new PlainRing<>(ZZ), List.of("x"), "lex"), "x");
    assertThatThrownBy(plain::strongBasis).hasMessageContaining("PrincipalIdealRing");
    assertThatThrownBy(plain::isPrime).hasMessageContaining("factoring");
    assertThatThrownBy(ideal(modular, "x")::saturateByCoefficients).hasMessageContaining("domain");
    assertThatThrownBy(ideal(modular, "x")::primaryDecomposition)
        .isInstanceOf(UndefinedOperationException.class)
        .hasMessageContaining("one variable over a principal ideal domain");
  }

  @Test
  void theZeroIdealIsPrimeOverADomainAndTheUnitIdealHasNoComponent() {
    assertThat(ideal(line, "0").isPrime()).isTrue();
    assertThat(ideal(line).primaryDecomposition()).hasSize(1);
    assertThat(ideal(modular).isPrime()).isFalse();
    assertThat(ideal(modular).radical()).isEqualTo(ideal(modular, "10"));
    assertThat(ideal(line, "2", "3").primaryDecomposition()).isEmpty();
    assertThat(ideal(line, "2", "3").isPrime()).isFalse();
    assertThat(ideal(line).syzygies()).isEmpty();
    assertThat(ideal(line).cofactors(line.zero())).contains(List.of());
  }

  @Test
  void sixSplitsIntoThreePrimesWhereMinusFiveHasARoot() {
    var algebra =
        PolynomialAlgebra.of(CoefficientRings.adjoin(ZZ, "w", "w^2 + 5"), List.of("x"), "lex");
    assertThat(ideal(algebra, "6").minimalPrimes())
        .containsExactlyInAnyOrder(
            ideal(algebra, "2", "1 + w"),
            ideal(algebra, "3", "1 + w"),
            ideal(algebra, "3", "1 - w"));
    assertThat(ideal(algebra, "2").isPrime()).isFalse();
    assertThat(ideal(algebra, "2*x - 1 - w").saturateByCoefficients())
        .isEqualTo(ideal(algebra, "2*x - 1 - w", "(1 - w)*x - 3"));
  }

  @Test
  void aHugeIntegerIsTestedOnlyForSmallFactors() {
    assertThat(ideal(line, "3^5000").isPrime()).isFalse();
    assertThatThrownBy(ideal(line, "2^4423 - 1")::isPrime)
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void longComputationsHonourTimeouts() {
    Equations cyclic = Families.named("cyclic-8");
    GroebnerOptions brief = GroebnerOptions.defaults().withTimeout(Duration.ofMillis(50));
    for (CoefficientRing<BigInteger> ring : List.of(ZZ, new PlainRing<>(ZZ))) {
      PolynomialAlgebra<BigInteger> algebra =
          PolynomialAlgebra.of(ring, cyclic.variables(), "grevlex");
      RingIdeal<BigInteger> hard = algebra.ideal(algebra.parseAll(cyclic.polynomials()));
      assertThatThrownBy(() -> brief.run(hard::groebnerBasis))
          .isInstanceOf(TimeLimitException.class);
    }
  }
}
