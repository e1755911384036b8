package dev.staircase;

import static dev.staircase.SmallSystems.basis;
import static dev.staircase.SmallSystems.rational;
import static dev.staircase.SmallSystems.ring;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import dev.staircase.testing.Case;
import dev.staircase.testing.SharedData;
import dev.staircase.testing.Singular;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DimensionTest {
  static Stream<Case> cases() {
    return Case.withOp("is-zero-dimensional", "hilbert-series", "dimension-degree");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithTheTextbook(Case example) {
    GroebnerBasis basis = basis(example);
    JsonNode expected = example.expected();
    switch (example.op()) {
      case "is-zero-dimensional" ->
          assertThat(basis.hasFinitelyManySolutions())
              .isEqualTo(basis.dimension() == 0)
              .isEqualTo(expected.get("result").asBoolean());
      case "hilbert-series" -> {
        assertThat(basis.hilbertSeries().numerator())
            .map(BigInteger::toString)
            .isEqualTo(Case.strings(expected.get("numerator")));
        assertThat(basis.hilbertSeries().denominatorExponent())
            .isEqualTo(expected.get("denominatorExponent").asInt());
      }
      default -> {
        assertThat(basis.dimension()).isEqualTo(expected.get("dimension").asInt());
        assertThat(basis.degree()).isEqualTo(expected.get("degree").asInt());
      }
    }
  }

  @Test
  void randomIdealsInEveryOrderHaveSingularsDimensionDegreeAndHilbertFunction() {
    Random random = new Random(4);
    List<String> orders = List.of("grevlex", "lex", "grlex(2),grevlex(2)", "weighted(3,1,2,1)");
    StringBuilder script = new StringBuilder();
    List<String> ours = new ArrayList<>();
    for (int round = 0; round < 120; round++) {
      PolynomialRing ring = ring("w,x,y,z", orders.get(round % 4), "GF(32003)");
      GroebnerBasis basis =
          ring.groebnerBasis(SmallSystems.polynomials(ring, random, 1 + random.nextInt(4), 3));
      HilbertSeries series = basis.hilbertSeries();
      ours.add(
          "%s %s %s %s"
              .formatted(
                  basis.dimension(),
                  basis.degree(),
                  series.coefficient(3),
                  series.polynomial().evaluate(20)));
      script.append(SmallSystems.inSingular(basis, "dp"));
      script.append("ideal @g = std(@i); ideal l = std(lead(@g));");
      script.append("sprintf(\"%s %s %s %s\", dim(@g), mult(@g) * (dim(@g) >= 0),");
      script.append(" size(kbase(l, 3)), size(kbase(l, 20))); kill @r;\n");
    }
    assertThat(ours).isEqualTo(Singular.run(script.toString()));
  }

  @Test
  @Tag("slow")
  void everySharedSystemHasSingularsDimensionAndDegree() {
    for (SharedData.ExpectedBasis row : SharedData.expectedBases()) {
      if (row.order().equals("grevlex") && !row.field().equals("QQ")) {
        GroebnerBasis basis = basis(row.equations(), row.order(), row.field());
        String script =
            SmallSystems.inSingular(basis, "dp")
                + "option(noredSB); ideal @g = std(@i); dim(@g); mult(@g) * (dim(@g) >= 0);";
        assertThat(List.of("" + basis.dimension(), "" + basis.degree()))
            .as(row.system())
            .isEqualTo(Singular.run(script));
      }
    }
  }

  @Test
  void noLeadLiesInTheIndependentVariables() {
    Random random = new Random(5);
    PolynomialRing ring = ring("a,b,c,d,e,f,g,h,i,j", "grevlex", "QQ");
    for (int round = 0; round < 100; round++) {
      GroebnerBasis basis =
          ring.groebnerBasis(
              Stream.generate(
                      () ->
                          ring.term(
                              Rational.ONE,
                              random.ints(10, -6, 3).map(e -> Math.max(e, 0)).toArray()))
                  .filter(m -> !m.isConstant())
                  .limit(1 + random.nextInt(15))
                  .toList());
      List<String> free = basis.independentVariables();

      assertThat(free).hasSize(basis.hilbertSeries().denominatorExponent());
      assertThat(basis.polynomials())
          .allMatch(m -> free.stream().mapToLong(m::degree).sum() < m.degree());
    }
  }

  @Test
  void theUnitAndTheZeroIdealAreTheExtremes() {
    assertThat(rational("x,y", "x", "x - 1"))
        .returns(-1, GroebnerBasis::dimension)
        .returns(0, GroebnerBasis::degree)
        .returns(true, GroebnerBasis::hasFinitelyManySolutions);
    assertThat(rational("x,y", "0"))
        .returns(2, GroebnerBasis::dimension)
        .returns(1, GroebnerBasis::degree);
  }

  @Test
  void aDegreeBeyondAnIntDoesNotWrap() {
    GroebnerBasis basis = rational("x,y", "x^1000000 - 1", "y^1000000 - x");

    assertThat(basis.hilbertSeries().degree()).isEqualTo(1_000_000_000_000L);
    assertThatThrownBy(basis::degree).isInstanceOf(LimitExceededException.class);
  }
}
