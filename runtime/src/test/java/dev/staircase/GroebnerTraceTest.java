package dev.staircase;

import static dev.staircase.SmallSystems.ring;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroebnerTraceTest {
  private final Random random = new Random(1);

  private List<Polynomial> withRandomCoefficients(List<Polynomial> shape) {
    return shape.stream()
        .map(
            f -> {
              PolynomialBuilder other = f.ring().builder();
              for (int term = 0; term < f.termCount(); term++) {
                other.add(Rational.of(random.nextLong()), f.exponents(term));
              }
              return other.build();
            })
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "quadrics-7, GF(32003)",
    "katsura-5, GF(1073741827)",
    "quadrics-4, GF(9223372036854775783)",
    "quadrics-3, GF(18446744073709551557)"
  })
  void randomSystemsOfOneShapeFollowTheTrace(String name, String field) {
    List<Polynomial> first = withRandomCoefficients(AlgorithmsTest.family(name, field));
    PolynomialRing ring = first.get(0).ring();
    List<Polynomial> next = withRandomCoefficients(first);
    GroebnerTrace trace = GroebnerTrace.learn(ring, first);
    GroebnerBasis basis = trace.apply(next);

    assertThat(basis)
        .isEqualTo(
            ring.groebnerBasis(
                next, GroebnerOptions.defaults().withAlgorithm(Algorithm.BUCHBERGER)));
    assertThat(trace.basis()).isEqualTo(ring.groebnerBasis(first));
    assertThat(trace.replay(next)).contains(basis).get().matches(GroebnerBasis::isProven);
    assertThat(GroebnerTrace.learnAssumingGeneric(ring, first).replay(next))
        .contains(basis)
        .get()
        .matches(replayed -> !replayed.isProven());
  }

  @Test
  void inATinyFieldApplyingIsRightWhetherOrNotTheTraceFits() {
    List<Polynomial> shape = AlgorithmsTest.family("quadrics-3", "GF(7)");
    PolynomialRing ring = shape.get(0).ring();
    for (int round = 0; round < 30; round++) {
      GroebnerTrace trace = GroebnerTrace.learn(ring, withRandomCoefficients(shape));
      Stream.generate(() -> withRandomCoefficients(shape))
          .limit(30)
          .forEach(system -> assertThat(trace.apply(system)).isEqualTo(ring.groebnerBasis(system)));
    }
  }

  @Test
  void aSystemOfAnotherShapeDoesNotFollow() {
    PolynomialRing ring = ring("x,y", "grevlex", "GF(101)");
    GroebnerTrace trace = GroebnerTrace.learn(ring, ring.parseAll(List.of("x + y", "2*x + 2*y")));
    for (List<String> other :
        List.of(
            List.of("x + y", "x + 3*y"),
            List.of("x + y"),
            List.of("x + 1", "x"),
            List.of("x^2000000", "x"),
            List.of("y", "y"))) {
      assertThat(trace.replay(ring.parseAll(other))).isEmpty();
      assertThat(trace.apply(ring.parseAll(other)))
          .isEqualTo(ring.groebnerBasis(ring.parseAll(other)));
    }
  }

  /** Among the random systems of a batch stand special ones, and some of another shape. */
  @ParameterizedTest
  @CsvSource({
    "quadrics-5, 2147483647",
    "quadrics-4, 1073741827",
    "cyclic-5, 134217757",
    "noon-3, 67108879",
    "katsura-4, 4099",
    "quadrics-3, 251",
    "noon-3, 5",
    "quadrics-3, 2",
    "quadrics-3, 4294967311"
  })
  void aBatchGivesEachSystemItsOwnBasis(String name, long prime) {
    List<Polynomial> first =
        withRandomCoefficients(AlgorithmsTest.family(name, "GF(" + prime + ")"));
    PolynomialRing ring = first.get(0).ring();
    List<List<Polynomial>> systems = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      List<Polynomial> next = new ArrayList<>(withRandomCoefficients(first));
      switch (i % 20) {
        case 0 -> next.set(0, next.get(1));
        case 7 -> next.replaceAll(f -> f.isZero() ? f : f.subtract(f.leadingTerm()));
        case 11 -> next.remove(0);
        case 13 -> next.set(1, ring.variable(0).pow(3));
        default -> {}
      }
      systems.add(next);
    }
    assertThat(GroebnerTrace.learn(ring, first).applyAll(systems))
        .isEqualTo(systems.stream().map(ring::groebnerBasis).toList())
        .allMatch(GroebnerBasis::isProven);
  }

  /** Only a basis that was replayed does not call itself proven. */
  @ParameterizedTest
  @CsvSource({"quadrics-5, 2147483647", "noon-3, 1073741827", "cyclic-5, 134217757"})
  void aGenericBatchIsReplayed(String name, long prime) {
    List<Polynomial> first =
        withRandomCoefficients(AlgorithmsTest.family(name, "GF(" + prime + ")"));
    PolynomialRing ring = first.get(0).ring();
    List<List<Polynomial>> systems =
        Stream.generate(() -> withRandomCoefficients(first)).limit(140).toList();
    assertThat(GroebnerTrace.learnAssumingGeneric(ring, first).applyAll(systems))
        .isEqualTo(systems.stream().map(ring::groebnerBasis).toList())
        .noneMatch(GroebnerBasis::isProven);
  }

  @Test
  void thereIsNoTraceOverTheRationals() {
    assertThatThrownBy(() -> GroebnerTrace.learn(ring("x", "lex", "QQ"), List.of()))
        .isInstanceOf(UndefinedOperationException.class);
  }

  /** Zeros and repeated values make systems special, which a replay must notice or get right. */
  @ParameterizedTest
  @Tag("lanes")
  @CsvSource({
    "quadrics-6, 2147483647",
    "quadrics-5, 1073741827",
    "cyclic-5, 8388617",
    "katsura-5, 251",
    "noon-3, 5"
  })
  void aSmallTraceThatKeepsAllRowsAgreesWithBuchberger(String name, long prime) {
    List<Polynomial> first =
        withRandomCoefficients(AlgorithmsTest.family(name, "GF(" + prime + ")"));
    PolynomialRing ring = first.get(0).ring();
    GroebnerTrace trace = GroebnerTrace.learn(ring, first);
    GroebnerOptions buchberger = GroebnerOptions.defaults().withAlgorithm(Algorithm.BUCHBERGER);
    assertThat(trace.replay(first)).contains(ring.groebnerBasis(first, buchberger));
    for (int round = 0; round < 20; round++) {
      List<Polynomial> next = new ArrayList<>(withRandomCoefficients(first));
      if (round % 4 == 1) {
        next.set(0, next.get(1));
      } else if (round % 4 == 2) {
        next.replaceAll(f -> f.isZero() ? f : f.subtract(f.leadingTerm()));
      }
      assertThat(trace.apply(next)).isEqualTo(ring.groebnerBasis(next, buchberger));
    }
  }

  @ParameterizedTest
  @Tag("lanes")
  @CsvSource({"quadrics-6, 2147483647", "quadrics-7, 1073741827", "noon-4, 2147483629"})
  void aSmallGenericTraceIsFollowed(String name, long prime) {
    List<Polynomial> first =
        withRandomCoefficients(AlgorithmsTest.family(name, "GF(" + prime + ")"));
    PolynomialRing ring = first.get(0).ring();
    GroebnerTrace trace = GroebnerTrace.learnAssumingGeneric(ring, first);
    for (int round = 0; round < 5; round++) {
      List<Polynomial> next = withRandomCoefficients(first);
      assertThat(trace.replay(next)).contains(ring.groebnerBasis(next));
    }
  }
}
