package dev.staircase;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.field.Rational;
import dev.staircase.testing.Equations;
import dev.staircase.testing.Families;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A basis remembers multiples between normal forms, and forgets them. Neither may show. */
class RepeatedNormalFormsTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({
    "katsura-5, grevlex, GF(2147483647), 1000000000",
    "katsura-5, grevlex, GF(32003), 2500000",
    "cyclic-5, grlex, GF(9223372036854775783), 1000000000",
    "cyclic-5, grevlex, GF(18446744069414584321), 1000000000",
    "noon-4, grevlex, GF(3), 1000000000"
  })
  void plantedRemaindersComeBack(String system, String order, String field, long budget) {
    Equations equations = Families.named(system);
    PolynomialRing ring = PolynomialRing.of(equations.variables(), order, field);
    List<Polynomial> generators = ring.parseAll(equations.polynomials());
    GroebnerBasis basis = ring.groebnerBasis(generators);
    GroebnerOptions limits = GroebnerOptions.defaults().withMemoryBudget(budget);
    for (int round = 0; round < 240; round++) {
      // Long runs of small dividends make it forget, and rising degrees bring new monomials.
      int degree = round % 120 < 30 ? 1 + round % 30 / 5 : 0;
      Polynomial remainder = standardPart(basis, draw(ring, 4));
      Polynomial sum = remainder;
      for (int i = 0; i < generators.size() && degree > 0; i++) {
        sum = sum.add(generators.get(i).multiply(draw(ring, degree)));
      }
      Polynomial dividend = sum;
      assertThat(limits.run(() -> basis.normalForm(dividend))).isEqualTo(remainder);
      Polynomial any = draw(ring, degree + 2);
      assertThat(basis.normalForm(any)).isEqualTo(any.divide(basis.polynomials()).remainder());
    }
  }

  private static Polynomial standardPart(GroebnerBasis basis, Polynomial f) {
    return f.divide(basis.polynomials()).remainder();
  }

  private Polynomial draw(PolynomialRing ring, int degree) {
    PolynomialBuilder f = ring.builder();
    for (int term = 0; term < 6; term++) {
      int[] exponents = new int[ring.variables().size()];
      random.ints(degree - term % 2, 0, exponents.length).forEach(v -> exponents[v]++);
      f.add(Rational.of(random.nextLong()), exponents);
    }
    return f.build();
  }
}
