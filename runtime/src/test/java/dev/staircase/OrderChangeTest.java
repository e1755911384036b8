package dev.staircase;

import static dev.staircase.SmallSystems.basis;
import static dev.staircase.SmallSystems.ring;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.RingMismatchException;
import dev.staircase.testing.Families;
import dev.staircase.testing.SharedData;
import dev.staircase.testing.Singular;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrderChangeTest {
  private static final Map<String, String> IN_SINGULAR =
      new TreeMap<>(
          Map.of(
              "lex", "lp",
              "grlex", "Dp",
              "grevlex(1),grevlex(2)", "dp(1),dp(2)",
              "weighted(2,3),lex(1)", "wp(2,3),lp(1)"));

  @ParameterizedTest
  @ValueSource(strings = {"QQ", "GF(2)", "GF(32003)"})
  void convertedRandomBasesAreSingulars(String field) {
    Random random = new Random(6);
    PolynomialRing ring = ring("x,y,z", "grevlex", field);
    StringBuilder script = new StringBuilder();
    List<GroebnerBasis> ours = new ArrayList<>();
    for (int round = 0; round < 24; round++) {
      GroebnerBasis basis =
          round % 2 == 0
              ? SmallSystems.finite(ring, random, 14)
              : ring.groebnerBasis(SmallSystems.polynomials(ring, random, 2, 3));
      IN_SINGULAR.forEach(
          (order, theirs) -> {
            ours.add(basis.inOrder(order));
            script.append(SmallSystems.inSingular(basis, theirs));
            script.append("string(simplify(groebner(@i), 1)); kill @r;\n");
          });
    }
    List<String> theirs = Singular.run(script.toString());
    for (int i = 0; i < ours.size(); i++) {
      List<Polynomial> expected = ours.get(i).ring().parseAll(List.of(theirs.get(i).split(",")));
      assertThat(ours.get(i).polynomials())
          .containsExactlyInAnyOrderElementsOf(expected.stream().filter(f -> !f.isZero()).toList());
    }
  }

  @ParameterizedTest
  @MethodSource("dev.staircase.QuotientRingTest#fields")
  void conversionGivesWhatADirectRunDoesAndLeadsBack(String field) {
    Random random = new Random(7);
    GroebnerOptions direct = GroebnerOptions.defaults().withAlgorithm(Algorithm.F4);
    PolynomialRing lex = ring("x,y,z", "lex", field);
    for (int round = 0; round < 12; round++) {
      GroebnerBasis graded = SmallSystems.finite(ring("x,y,z", "grevlex", field), random, 10);
      GroebnerBasis expected =
          lex.groebnerBasis(graded.polynomials().stream().map(lex::convert).toList(), direct);

      assertThat(graded.inOrder("lex")).isEqualTo(expected);
      assertThat(expected.inOrder("grevlex")).isEqualTo(graded);
    }
  }

  @Test
  @Tag("slow")
  void everyLexBasisOfTheSharedSystemsIsSingulars() {
    for (SharedData.ExpectedBasis row : SharedData.expectedBases()) {
      if (row.order().equals("lex")) {
        assertThat(SharedData.sha256(basis(row.equations(), "lex", row.field()).polynomials()))
            .as(row.toString())
            .isEqualTo(row.sha256());
      }
    }
  }

  @Test
  void aLiftedLexBasisIsProvenOnlyWithCertification() {
    GroebnerBasis likely =
        basis(ring("x,y", "lex", "QQ"), "x^7 - (x + 2*y - 1)^4", "y^7 - (3*x - y + 2)^3");
    GroebnerBasis certain =
        likely
            .ring()
            .groebnerBasis(likely.generators(), GroebnerOptions.defaults().withCertification(true));

    assertThat(likely).isEqualTo(certain).returns(false, GroebnerBasis::isProven);
    assertThat(certain.isProven()).isTrue();
  }

  @Test
  void swellingCoefficientsEndTheDirectAttempt() {
    GroebnerOptions limit = GroebnerOptions.defaults().withTimeout(Duration.ofSeconds(20));

    assertThat(limit.run(() -> basis(Families.named("katsura-3"), "lex", "QQ")))
        .isEqualTo(SmallSystems.family("katsura-3", "QQ").inOrder("lex"));
  }

  @Test
  void aTriangularSystemTakesNoDetour() {
    GroebnerBasis basis = basis(ring("x,y,z", "lex", "QQ"), "x - y^900 - y", "y - z^2", "z^100000");

    assertThat(basis.polynomials()).last().hasToString("x - z^1800 - z^2");
    assertThat(basis.degree()).isEqualTo(100_000);
  }

  @Test
  void theTargetHasTheSameVariablesAndField() {
    GroebnerBasis basis = SmallSystems.rational("x,y", "x - y");

    assertThatThrownBy(() -> basis.inRing(ring("y,x", "lex", "QQ"), GroebnerOptions.defaults()))
        .isInstanceOf(RingMismatchException.class);
  }

  @Test
  void anAssumedBasisMustLookReduced() {
    PolynomialRing ring = ring("x,y", "lex", "QQ");
    List<Polynomial> reduced = ring.parseAll(List.of("y^2 - 1", "x - y"));

    assertThat(GroebnerBasis.assume(ring, reduced, false))
        .isEqualTo(ring.groebnerBasis(reduced))
        .returns(false, GroebnerBasis::isProven);
    for (String wrong : List.of("x - y, y^2 - 1", "2*y", "y^2, x - y^3", "y, y", "0")) {
      List<Polynomial> polynomials = ring.parseAll(List.of(wrong.split(",")));
      assertThatThrownBy(() -> GroebnerBasis.assume(ring, polynomials, true))
          .isInstanceOf(InvalidArgumentException.class);
    }
  }
}
