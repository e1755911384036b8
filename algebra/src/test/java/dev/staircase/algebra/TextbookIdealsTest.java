package dev.staircase.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.applications.GraphColouring;
import dev.staircase.algebra.applications.IntegerProgram;
import dev.staircase.testing.Case;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TextbookIdealsTest {
  private static final Map<String, Consumer<Example>> CHECKS =
      Map.ofEntries(
          check("ideal-equal", e -> e.expect("result", e.ideal().equals(e.others()))),
          check("radical-contains", e -> e.expect("result", e.ideal().radicalContains(e.f()))),
          check("eliminate", e -> e.expectBasis(e.ideal().eliminate(e.strings("eliminate")))),
          check("intersect", e -> e.expectBasis(e.ideal().intersect(e.others()))),
          check("quotient", e -> e.expectBasis(e.ideal().quotient(e.others()))),
          check("saturate", e -> e.expectBasis(e.ideal().saturate(e.f()))),
          check("gcd", e -> e.expectPolynomial(Polynomials.gcd(e.generator(0), e.generator(1)))),
          check("lcm", e -> e.expectPolynomial(Polynomials.lcm(e.generator(0), e.generator(1)))),
          check("map-kernel", e -> e.expectBasis(e.map().kernel())),
          check("map-is-onto", e -> e.expect("result", e.map().isSurjective())),
          check("map-preimage", Example::preimage),
          check("implicitize", Example::implicitize),
          check("minimal-polynomial", Example::minimalPolynomial),
          check("colourable", Example::colourable),
          check("integer-program", Example::integerProgram),
          check("is-prime", e -> e.expect("prime", e.ideal().isPrime())),
          check("radical", Example::radical),
          check("primary-decomposition", Example::primaryDecomposition));

  private static Map.Entry<String, Consumer<Example>> check(String op, Consumer<Example> check) {
    return Map.entry(op, check);
  }

  static Stream<Case> casesOverFields() {
    return Case.withOp(CHECKS.keySet().toArray(String[]::new))
        .filter(example -> !example.field().startsWith("ZZ"));
  }

  @ParameterizedTest
  @MethodSource("casesOverFields")
  void answerIsThatOfTheBook(Case example) {
    PolynomialRing ring = PolynomialRing.of(example.variables(), example.order(), example.field());
    CHECKS.get(example.op()).accept(new Example(ring, example.input(), example.expected()));
  }

  private record Example(PolynomialRing ring, JsonNode input, JsonNode expected) {
    List<String> strings(String key) {
      return Case.strings(input.path(key));
    }

    Ideal ideal(JsonNode generators) {
      return Ideal.of(ring, ring.parseAll(Case.strings(generators)));
    }

    Ideal ideal() {
      return ideal(input.get("generators"));
    }

    Ideal others() {
      return ideal(input.get("others"));
    }

    Polynomial generator(int index) {
      return ideal().generators().get(index);
    }

    Polynomial f() {
      return ring.parse(input.get("polynomial").asText());
    }

    PolynomialRing ringOf(List<String> variables) {
      return PolynomialRing.of(variables, "lex", ring.field().toString());
    }

    PolynomialMap map() {
      PolynomialRing target = ringOf(strings("targetVariables"));
      return PolynomialMap.of(
          Ideal.of(ring, List.of()),
          Ideal.of(target, target.parseAll(strings("targetRelations"))),
          target.parseAll(strings("images")));
    }

    void expect(String key, boolean actual) {
      assertThat(actual).isEqualTo(expected.get(key).asBoolean());
    }

    void expectBasis(Ideal actual) {
      assertThat(actual.groebnerBasis().polynomials())
          .isEqualTo(ideal(expected.get("basis")).generators());
    }

    void expectPolynomial(Polynomial actual) {
      assertThat(actual).isEqualTo(actual.ring().parse(expected.get("polynomial").asText()));
    }

    void preimage() {
      Polynomial f = map().target().ring().parse(input.get("polynomial").asText());
      JsonNode preimage = expected.get("preimage");
      assertThat(map().preimage(f).orElse(null))
          .isEqualTo(preimage.isNull() ? null : ring.parse(preimage.asText()));
    }

    void implicitize() {
      PolynomialRing parameters = ringOf(strings("parameters"));
      List<Polynomial> numerators = parameters.parseAll(strings("numerators"));
      List<Polynomial> denominators = parameters.parseAll(strings("denominators"));
      expectBasis(
          (denominators.isEmpty()
                  ? Parametrization.polynomial(ring, numerators)
                  : Parametrization.rational(ring, numerators, denominators))
              .implicitize());
    }

    void minimalPolynomial() {
      Polynomial denominator = ring.parse(input.path("denominator").asText("1"));
      expectPolynomial(
          FieldExtension.of(ideal())
              .minimalPolynomial(f(), denominator, input.get("variable").asText()));
    }

    void colourable() {
      List<GraphColouring.Edge> edges =
          input
              .get("edges")
              .valueStream()
              .map(
                  ends -> new GraphColouring.Edge(ends.get(0).asInt() - 1, ends.get(1).asInt() - 1))
              .toList();
      GraphColouring colouring = GraphColouring.of(ring.variables().size(), edges, 3);
      expect("result", colouring.isColourable());
      assertThat(colouring.count()).isEqualTo(expected.get("count").asInt());
    }

    void integerProgram() {
      int[][] matrix = input.get("matrix").valueStream().map(Example::ints).toArray(int[][]::new);
      var solution =
          IntegerProgram.of(matrix, ints(input.get("cost"))).solve(ints(input.get("rhs")));
      JsonNode values = expected.get("solution");
      assertThat(solution.orElse(null))
          .isEqualTo(
              values.isNull()
                  ? null
                  : new IntegerProgram.Solution(
                      Arrays.stream(ints(values)).boxed().toList(),
                      expected.get("value").asLong()));
    }

    static int[] ints(JsonNode array) {
      return array.valueStream().mapToInt(JsonNode::asInt).toArray();
    }

    void radical() {
      assertThat(ideal().radical()).isEqualTo(ideal(expected.get("generates")));
    }

    void primaryDecomposition() {
      List<PrimaryComponent> components = ideal().primaryDecomposition();
      assertThat(components.stream().map(PrimaryComponent::prime))
          .containsExactlyInAnyOrderElementsOf(
              expected.get("associatedPrimes").valueStream().map(this::ideal).toList());
      assertThat(components.stream().filter(component -> !component.isEmbedded()))
          .containsExactlyInAnyOrderElementsOf(
              expected
                  .get("isolatedComponents")
                  .valueStream()
                  .map(
                      c ->
                          new PrimaryComponent(
                              ideal(c.get("primary")), ideal(c.get("prime")), false))
                  .toList());
    }
  }
}
