package dev.staircase.algebra.modules;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.Ideal;
import dev.staircase.testing.Case;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The worked examples of chapter 3 of Adams and Loustaunau. */
class TextbookModulesTest {
  static Stream<Case> cases() {
    return Case.withOp(
        "module-basis",
        "module-normal-form",
        "module-contains",
        "syzygies",
        "module-intersect",
        "module-quotient",
        "module-eliminate",
        "hom",
        "free-resolution");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithTheBook(Case example) {
    JsonNode in = example.input();
    JsonNode out = example.expected();
    Submodule m = module(example, in.path("generators"));
    FreeModule free = m.ambient();
    switch (example.op()) {
      case "module-basis" ->
          assertThat(m.groebnerBasis()).isEqualTo(module(example, out.path("basis")).generators());
      case "module-normal-form" ->
          assertThat(m.normalForm(vector(free, in.path("vector"))))
              .isEqualTo(vector(free, out.path("normalForm")));
      case "module-contains" -> {
        ModuleVector v = vector(free, in.path("vector"));
        assertThat(m.contains(v)).isEqualTo(out.path("contains").asBoolean());
        assertThat(m.cofactors(v).isPresent()).isEqualTo(out.path("contains").asBoolean());
      }
      case "syzygies" -> assertThat(m.syzygies()).isEqualTo(module(example, out.path("generates")));
      case "module-intersect" ->
          assertThat(m.intersect(module(example, in.path("others"))))
              .isEqualTo(module(example, out.path("generates")));
      case "module-quotient" ->
          assertThat(m.quotient(module(example, in.path("others"))))
              .isEqualTo(ideal(free.ring(), out.path("generates")));
      case "module-eliminate" ->
          assertThat(m.eliminate(Case.strings(in.path("eliminate"))))
              .isEqualTo(module(example, out.path("generates")));
      case "hom" -> checkHom(m.cokernel().hom(module(example, in.path("others")).cokernel()), out);
      default -> checkResolution(m, out);
    }
  }

  private static void checkHom(Hom hom, JsonNode expected) {
    QuotientModule module = hom.presentation();
    PolynomialRing ring = module.ambient().ring();
    assertThat(module.rank()).isEqualTo(expected.path("rank").asInt());
    assertThat(module.annihilator()).isEqualTo(ideal(ring, expected.path("annihilator")));
    List<Polynomial> minors = new ArrayList<>();
    int size = module.ambient().rank() - module.rank();
    for (List<Integer> rows : choices(range(module.ambient().rank()), size)) {
      for (List<ModuleVector> columns : choices(module.relations().generators(), size)) {
        minors.add(determinant(ring, rows, columns));
      }
    }
    assertThat(Ideal.of(ring, minors))
        .isEqualTo(ideal(ring, expected.path("firstNonzeroFittingIdeal")));
    if (expected.has("vectorSpaceDimension")) {
      assertThat(module.standardMonomials()).hasSize(expected.path("vectorSpaceDimension").asInt());
    }
  }

  private static List<Integer> range(int size) {
    return IntStream.range(0, size).boxed().toList();
  }

  private static <T> List<List<T>> choices(List<T> items, int size) {
    if (size == 0) {
      return List.of(List.of());
    }
    List<List<T>> choices = new ArrayList<>();
    for (int last = 0; last < items.size(); last++) {
      for (List<T> start : choices(items.subList(0, last), size - 1)) {
        choices.add(Stream.concat(start.stream(), Stream.of(items.get(last))).toList());
      }
    }
    return choices;
  }

  private static Polynomial determinant(
      PolynomialRing ring, List<Integer> rows, List<ModuleVector> columns) {
    Polynomial sum = rows.isEmpty() ? ring.one() : ring.zero();
    for (int row : rows) {
      List<Integer> others = rows.stream().filter(other -> other != row).toList();
      Polynomial minor = determinant(ring, others, columns.subList(1, columns.size()));
      sum = columns.get(0).get(row).multiply(minor).subtract(sum);
    }
    return sum;
  }

  private static void checkResolution(Submodule m, JsonNode expected) {
    FreeResolution resolution = m.cokernel().freeResolution();
    Exactness.check(resolution);
    assertThat(resolution.differential(1).image()).isEqualTo(m);
    assertThat(resolution.length()).isLessThanOrEqualTo(expected.path("maxLength").asInt());
    assertThat(Exactness.eulerCharacteristic(resolution)).isEqualTo(expected.path("rank").asInt());
    assertThat(resolution.isMinimal()).isEqualTo(expected.has("betti"));
    if (resolution.isMinimal()) {
      assertThat(resolution.length()).isEqualTo(expected.path("minimalLength").asInt());
      assertThat(resolution.ranks()).isEqualTo(integers(expected.path("betti")));
      for (int i = 0; i <= resolution.length(); i++) {
        assertThat(resolution.degrees(i)).isEqualTo(integers(expected.path("degrees").get(i)));
      }
    }
  }

  private static List<Integer> integers(JsonNode array) {
    return array.valueStream().map(JsonNode::asInt).toList();
  }

  private static Ideal ideal(PolynomialRing ring, JsonNode polynomials) {
    return Ideal.of(ring, ring.parseAll(Case.strings(polynomials)));
  }

  private static Submodule module(Case example, JsonNode vectors) {
    JsonNode order = example.input().path("moduleOrder");
    boolean ascending = order.path("positions").asText().contains("<");
    FreeModule free =
        FreeModule.of(
            PolynomialRing.of(example.variables(), example.order(), example.field()),
            Math.max(1, vectors.get(0).size()),
            order.path("type").asText().equals("POT")
                ? (ascending ? ModuleOrder.POT_ASCENDING : ModuleOrder.POT)
                : (ascending ? ModuleOrder.TOP_ASCENDING : ModuleOrder.TOP));
    return free.submodule(vectors.valueStream().map(v -> vector(free, v)).toList());
  }

  private static ModuleVector vector(FreeModule free, JsonNode entries) {
    return entries.isArray()
        ? free.vector(free.ring().parseAll(Case.strings(entries)))
        : free.parse(entries.asText());
  }
}
