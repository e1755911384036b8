package dev.staircase;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CertificateTest {
  private static Polynomial multiplyOut(List<Polynomial> factors, List<Polynomial> generators) {
    assertThat(factors).hasSameSizeAs(generators);
    return IntStream.range(0, factors.size())
        .mapToObj(i -> factors.get(i).multiply(generators.get(i)))
        .reduce(Polynomial::add)
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("dev.staircase.QuotientRingTest#fields")
  void cofactorsAndCertificatesMultiplyOut(String field) {
    Random random = new Random(8);
    for (int round = 0; round < 20; round++) {
      PolynomialRing ring = SmallSystems.ring("x,y,z", round % 2 == 0 ? "lex" : "grevlex", field);
      List<Polynomial> generators = SmallSystems.polynomials(ring, random, 2 + round % 3, 3);
      GroebnerBasis basis = ring.groebnerBasis(generators);
      Polynomial member =
          multiplyOut(SmallSystems.polynomials(ring, random, generators.size(), 2), generators);

      assertThat(basis.cofactors())
          .map(row -> multiplyOut(row, generators))
          .isEqualTo(basis.polynomials());
      assertThat(multiplyOut(basis.certificate(member).orElseThrow(), generators))
          .isEqualTo(member);
      assertThat(basis.certificate(member.add(ring.one())).isPresent())
          .isEqualTo(basis.isUnitIdeal());
    }
  }

  @Test
  void zeroAndRepeatedGeneratorsKeepTheirPlaces() {
    GroebnerBasis basis = SmallSystems.rational("x,y", "0", "2*x*y - 2", "2*x*y - 2", "3*x");
    Polynomial one = basis.ring().one();

    assertThat(multiplyOut(basis.certificate(one).orElseThrow(), basis.generators()))
        .isEqualTo(one);
  }
}
