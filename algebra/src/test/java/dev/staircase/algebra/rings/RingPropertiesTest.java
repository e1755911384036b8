package dev.staircase.algebra.rings;

import static dev.staircase.algebra.rings.CoefficientRings.ZZ;
import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.Ideal;
import dev.staircase.algebra.PrimaryComponent;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RingPropertiesTest {
  private static final List<CoefficientRing<?>> RINGS =
      List.of(
          ZZ,
          CoefficientRings.integersModulo(72),
          polynomials("QQ", "t"),
          polynomials("GF(5)", "s", "t"),
          CoefficientRings.adjoin(ZZ, "w", "w^2 + 5"),
          CoefficientRings.adjoin(CoefficientRings.integersModulo(4), "d", "d^2"));

  private static CoefficientRing<Polynomial> polynomials(String field, String... variables) {
    return CoefficientRings.polynomials(PolynomialRing.of(List.of(variables), "grevlex", field));
  }

  static IntStream seeds() {
    return IntStream.range(0, 36);
  }

  private static RandomRingIdeals<?> random(int seed) {
    return new RandomRingIdeals<>(seed, RINGS.get(seed % RINGS.size()), "grevlex", "x", "y");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void syzygiesVanishAndCofactorsRebuildAMember(int seed) {
    checkTags(random(seed));
  }

  private static <E> void checkTags(RandomRingIdeals<E> random) {
    RingIdeal<E> ideal = random.ideal(2);
    List<RingPolynomial<E>> f = ideal.generators();
    assertThat(ideal.syzygies()).allMatch(syzygy -> Vectors.dot(syzygy, f).isZero());
    RingPolynomial<E> member = Vectors.dot(f.stream().map(g -> random.polynomial(1)).toList(), f);
    assertThat(Vectors.dot(ideal.cofactors(member).orElseThrow(), f)).isEqualTo(member);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void mollersMethodGivesTheSameUniqueNormalForms(int seed) {
    checkNormalForms(random(seed));
  }

  private static <E> void checkNormalForms(RandomRingIdeals<E> random) {
    RingIdeal<E> ideal = random.ideal(2);
    PolynomialAlgebra<E> plain =
        PolynomialAlgebra.of(
            new PlainRing<>(random.algebra.coefficients()), List.of("x", "y"), "grevlex");
    RingIdeal<E> same = plain.ideal(plain.parseAll(texts(ideal.generators())));
    RingPolynomial<E> f = random.polynomial(4);
    RingPolynomial<E> shifted = f.add(ideal.generators().get(0).multiply(random.polynomial(2)));
    assertThat(same.normalForm(plain.parse(shifted.toString())))
        .hasToString(ideal.normalForm(f).toString());
    assertThat(plain.parseAll(texts(ideal.groebnerBasis()))).allMatch(same::contains);
    assertThat(random.algebra.parseAll(texts(same.groebnerBasis()))).allMatch(ideal::contains);
  }

  private static List<String> texts(List<?> polynomials) {
    return polynomials.stream().map(Object::toString).toList();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theQuotientTimesTheDivisorIsTheIntersection(int seed) {
    checkQuotient(random(seed));
  }

  private static <E> void checkQuotient(RandomRingIdeals<E> random) {
    RingIdeal<E> ideal = random.ideal(2);
    RingPolynomial<E> f = random.polynomial(1);
    assertThat(
            random.algebra.ideal(ideal.quotient(f).generators().stream().map(f::multiply).toList()))
        .isEqualTo(ideal.intersect(random.algebra.ideal(List.of(f))));
    RingIdeal<E> saturation = ideal.saturate(f);
    assertThat(saturation.quotient(f)).isEqualTo(saturation);
    assertThat(saturation.contains(ideal.quotient(f.pow(2)))).isTrue();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void componentsOverTheIntegersIntersectToTheIdeal(int seed) {
    checkDecomposition(new RandomRingIdeals<>(seed, ZZ, "lex", "x").reducible());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void componentsOverOneVariableHaveThePrimesFoundOverTheField(int seed) {
    String field = seed % 2 == 0 ? "QQ" : "GF(101)";
    RingIdeal<Polynomial> ideal =
        new RandomRingIdeals<>(seed, polynomials(field, "y"), "lex", "x").reducible();
    PolynomialRing flat = PolynomialRing.of(List.of("x", "y"), "lex", field);
    assertThat(checkDecomposition(ideal))
        .map(component -> Ideal.of(flat, flat.parseAll(texts(component.prime().generators()))))
        .containsExactlyInAnyOrderElementsOf(
            Ideal.of(flat, flat.parseAll(texts(ideal.generators()))).primaryDecomposition().stream()
                .map(PrimaryComponent::prime)
                .toList());
  }

  private static <E> List<RingComponent<E>> checkDecomposition(RingIdeal<E> ideal) {
    checkLazard(ideal);
    List<RingComponent<E>> components = ideal.primaryDecomposition();
    assertThat(intersection(ideal, components)).isEqualTo(ideal);
    for (RingComponent<E> component : components) {
      assertThat(component.prime().isPrime()).isTrue();
      assertThat(component.primary().radical()).isEqualTo(component.prime());
      assertThat(ideal.minimalPrimes().contains(component.prime()))
          .isEqualTo(!component.embedded());
      assertThat(
              intersection(ideal, components.stream().filter(c -> !c.equals(component)).toList()))
          .isNotEqualTo(ideal);
    }
    return components;
  }

  private static <E> RingIdeal<E> intersection(RingIdeal<E> ideal, List<RingComponent<E>> parts) {
    RingIdeal<E> whole = ideal.algebra().ideal(List.of(ideal.algebra().one()));
    return parts.stream().map(RingComponent::primary).reduce(whole, RingIdeal::intersect);
  }

  private static <E> void checkLazard(RingIdeal<E> ideal) {
    LazardStructure<E> lazard = ideal.lazardStructure();
    RingPolynomial<E> factor = lazard.gcd();
    for (int i = ideal.strongBasis().size() - 1; i >= 0; i--) {
      assertThat(lazard.h().get(i).leadingCoefficient())
          .isEqualTo(ideal.algebra().coefficients().one());
      assertThat(factor.multiply(lazard.h().get(i))).isEqualTo(ideal.strongBasis().get(i));
      factor = factor.scale(lazard.a().get(i));
    }
  }
}
