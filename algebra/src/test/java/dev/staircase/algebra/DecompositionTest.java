package dev.staircase.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.PolynomialRing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecompositionTest {
  private static Ideal ideal(String field, String generators) {
    PolynomialRing ring = PolynomialRing.of(List.of("x", "y", "z", "w"), "lex", field);
    return Ideal.parse(ring, generators.split(";"));
  }

  private static Ideal intersection(PolynomialRing ring, Stream<Ideal> ideals) {
    return ideals.reduce(Ideal.parse(ring, "1"), Ideal::intersect);
  }

  @ParameterizedTest
  @ValueSource(strings = {"QQ", "GF(2)", "GF(3)", "GF(32003)", "GF(2305843009213693951)"})
  void componentsArePrimaryIrredundantAndIntersectToTheIdeal(String field) {
    for (int seed = 100; seed < 125; seed++) {
      assertDecomposes(new RandomIdeals(field, seed).composite());
    }
  }

  private static void assertDecomposes(Ideal ideal) {
    List<PrimaryComponent> components = ideal.primaryDecomposition();
    List<Ideal> primaries = components.stream().map(PrimaryComponent::primary).toList();
    assertThat(intersection(ideal.ring(), primaries.stream())).isEqualTo(ideal);
    assertThat(components.stream().map(PrimaryComponent::prime)).doesNotHaveDuplicates();
    for (PrimaryComponent component : components) {
      Ideal primary = component.primary();
      assertThat(component.prime().isPrime()).isTrue();
      assertThat(component.prime().contains(primary)).isTrue();
      assertThat(component.prime().generators()).allMatch(primary::radicalContains);
      assertThat(primary.primaryDecomposition()).hasSize(1);
      List<Ideal> others = new ArrayList<>(primaries);
      others.remove(primary);
      assertThat(intersection(ideal.ring(), others.stream())).isNotEqualTo(ideal);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "QQ, 0, true",
    "QQ, 1, false",
    "QQ, x^2 - 2; y^2 - 3, true",
    "QQ, x^2 - 2; y^2 - 8, false",
    "QQ, x^2 - z; y^2 - w, true",
    "QQ, x^2 - z; y^2 - z*w^2, false",
    "QQ, x*z - y^3; y*z - x^2, false",
    "QQ, y^4 - z^3; y^2 - x*z; x*y^2 - z^2; x^2 - z, true",
    "GF(2), x^2 + x + 1; y^3 + y + 1; z^5 + z^2 + 1; w, true",
    "GF(2), x^2 + x + 1; y^2 + y + 1; z; w, false",
    "GF(2), x^2 + z; y^2 + z, false",
    "GF(2), x^2 + z; y^2 + w, true",
    "GF(2), x^2 + z^3 + z; y^2 + w^3 + w, true",
    "GF(2), x^2 + z^3 + z; y^2 + z^3 + z, false",
    "GF(3), x^3 - z; y^3 - w, true",
    "GF(7), x^2 - z; y^2 - w, true",
  })
  void primalityIsDecided(String field, String generators, boolean prime) {
    assertThat(ideal(field, generators).isPrime()).isEqualTo(prime);
  }

  @Test
  void chainOfEmbeddedPrimesIsFoundLayerByLayer() {
    Ideal flag =
        ideal("QQ", "x").multiply(ideal("QQ", "x; y")).multiply(ideal("QQ", "x; y; z^2 - w"));

    assertThat(flag.primaryDecomposition().stream().map(PrimaryComponent::prime))
        .containsExactly(ideal("QQ", "x"), ideal("QQ", "x; y"), ideal("QQ", "x; y; z^2 - w"));
    assertDecomposes(flag);
  }

  @Test
  void everyPointOfASmallFieldIsAComponent() {
    assertThat(ideal("GF(2)", "x^2 + x; y^2 + y; z^2 + z; w^4 + w").minimalPrimes()).hasSize(24);
  }

  @Test
  void radicalTakesRootsInCharacteristicP() {
    assertThat(ideal("GF(3)", "x^3 - z; y^3 - z").radical())
        .isEqualTo(ideal("GF(3)", "x - y; y^3 - z"));
  }

  @Test
  void wholeRingHasNoComponentAndZeroIsItsOwn() {
    Ideal zero = ideal("QQ", "0");

    assertThat(ideal("QQ", "x; x + 1").primaryDecomposition()).isEmpty();
    assertThat(ideal("QQ", "3").radical().isUnit()).isTrue();
    assertThat(zero.primaryDecomposition())
        .containsExactly(new PrimaryComponent(zero, zero, false));
  }

  /** The second equation is (b + d + g)(b - 2 d - 2 g) modulo the first. */
  @Test
  void aConeThatSplitsOverTheFieldOfItsOtherEquation() {
    PolynomialRing space = PolynomialRing.of(List.of("b", "d", "g"), "grevlex", "QQ");
    assertThat(Ideal.parse(space, "d^2 + d*g + g^2", "b^2 - b*d - b*g - 2*d*g").minimalPrimes())
        .containsExactlyInAnyOrder(
            Ideal.parse(space, "d^2 + d*g + g^2", "b + d + g"),
            Ideal.parse(space, "d^2 + d*g + g^2", "b - 2*d - 2*g"));
  }
}
