package dev.staircase.algebra.rings;

import static dev.staircase.algebra.rings.CoefficientRings.ZZ;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.staircase.PolynomialRing;
import dev.staircase.testing.Case;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The worked examples of chapter 4 of Adams and Loustaunau. */
class TextbookRingsTest {
  static Stream<Case> cases() {
    return Case.withOp(
            "ring-basis",
            "strong-basis",
            "ring-contains",
            "ring-syzygies",
            "ring-intersect",
            "ring-saturate",
            "is-prime",
            "radical",
            "primary-decomposition")
        .filter(example -> example.field().startsWith("ZZ") || example.variables().size() > 1);
  }

  static Stream<Case> bases() {
    return Case.withOp("ring-basis", "ring-contains", "ring-syzygies", "ring-intersect");
  }

  /** Over a field, the last variable joins the coefficients. */
  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithTheBook(Case example) {
    check(example, coefficients(example));
    if (example.field().equals("ZZ") && example.input().has("coefficientVariables")) {
      PolynomialAlgebra<?> flat = PolynomialAlgebra.of(ZZ, example.variables(), example.order());
      checkBasis(example, flat, "leadingTerms");
    }
  }

  @ParameterizedTest
  @MethodSource("bases")
  void mollersMethodAgreesWithTheBook(Case example) {
    check(example, new PlainRing<>(coefficients(example)));
  }

  private static CoefficientRing<?> coefficients(Case example) {
    List<String> variables = example.variables();
    String last = variables.get(variables.size() - 1);
    if (!example.field().startsWith("ZZ")) {
      return CoefficientRings.polynomials(PolynomialRing.of(List.of(last), "lex", example.field()));
    }
    if (example.input().has("coefficientVariables")) {
      return CoefficientRings.adjoin(ZZ, last, "w^2 + 5");
    }
    return example.field().equals("ZZ")
        ? ZZ
        : CoefficientRings.integersModulo(Long.parseLong(example.field().substring(3)));
  }

  private static <E> void check(Case example, CoefficientRing<E> ring) {
    List<String> variables =
        example.variables().stream().filter(v -> !ring.namedElements().containsKey(v)).toList();
    PolynomialAlgebra<E> algebra = PolynomialAlgebra.of(ring, variables, example.order());
    JsonNode in = example.input();
    JsonNode out = example.expected();
    RingIdeal<E> ideal = ideal(algebra, in.path("generators"));
    switch (example.op()) {
      case "ring-basis", "strong-basis" ->
          checkBasis(
              example,
              algebra,
              in.has("coefficientVariables") ? "relativeLeadingTerms" : "leadingTerms");
      case "ring-contains" -> {
        RingPolynomial<E> f = algebra.parse(in.path("polynomial").asText());
        assertThat(ideal.contains(f)).isEqualTo(out.path("contains").asBoolean());
        assertThat(ideal.cofactors(f).isPresent()).isEqualTo(out.path("contains").asBoolean());
      }
      case "ring-syzygies" ->
          assertThat(Vectors.span(algebra, ideal.syzygies(), ideal.generators().size()))
              .isEqualTo(
                  Vectors.span(
                      algebra,
                      out.path("generates")
                          .valueStream()
                          .map(v -> algebra.parseAll(Case.strings(v)))
                          .toList(),
                      ideal.generators().size()));
      case "ring-intersect" ->
          assertThat(ideal.intersect(ideal(algebra, in.path("others"))))
              .isEqualTo(ideal(algebra, out.path("generates")));
      case "ring-saturate" ->
          assertThat(ideal.saturateByCoefficients())
              .isEqualTo(ideal(algebra, out.path("generates")));
      case "is-prime" -> assertThat(ideal.isPrime()).isEqualTo(out.path("prime").asBoolean());
      case "radical" ->
          assertThat(ideal.radical()).isEqualTo(ideal(algebra, out.path("generates")));
      default -> checkDecomposition(ideal, out);
    }
  }

  private static <E> void checkBasis(Case example, PolynomialAlgebra<E> algebra, String leadsKey) {
    RingIdeal<E> ideal = ideal(algebra, example.input().path("generators"));
    List<RingPolynomial<E>> basis = ideal.groebnerBasis();
    List<RingPolynomial<E>> leads = basis.stream().map(RingPolynomial::leadingTerm).toList();
    RingIdeal<E> expectedLeads = ideal(algebra, example.expected().path(leadsKey));
    assertThat(algebra.ideal(basis))
        .isEqualTo(ideal(algebra, example.expected().path("generates")));
    assertThat(algebra.ideal(leads)).isEqualTo(expectedLeads);
    if (example.op().equals("strong-basis")) {
      assertThat(ideal.strongBasis()).isEqualTo(basis);
      assertThat(expectedLeads.generators())
          .allMatch(t -> leads.stream().anyMatch(lead -> algebra.ideal(List.of(lead)).contains(t)));
    }
  }

  private static <E> void checkDecomposition(RingIdeal<E> ideal, JsonNode expected) {
    PolynomialAlgebra<E> algebra = ideal.algebra();
    List<RingComponent<E>> components = ideal.primaryDecomposition();
    assertThat(components.stream().map(RingComponent::prime))
        .containsExactlyInAnyOrderElementsOf(
            expected.path("associatedPrimes").valueStream().map(p -> ideal(algebra, p)).toList());
    assertThat(components.stream().filter(component -> !component.embedded()))
        .containsExactlyInAnyOrderElementsOf(
            expected
                .path("isolatedComponents")
                .valueStream()
                .map(
                    c ->
                        new RingComponent<>(
                            ideal(algebra, c.path("primary")),
                            ideal(algebra, c.path("prime")),
                            false))
                .toList());
    assertThat(components.stream().map(RingComponent::primary).reduce(RingIdeal::intersect))
        .contains(ideal);
  }

  private static <E> RingIdeal<E> ideal(PolynomialAlgebra<E> algebra, JsonNode polynomials) {
    return algebra.ideal(algebra.parseAll(Case.strings(polynomials)));
  }
}
