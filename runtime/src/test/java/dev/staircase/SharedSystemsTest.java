package dev.staircase;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.error.TimeLimitException;
import dev.staircase.testing.Equations;
import dev.staircase.testing.SharedData;
import dev.staircase.testing.SharedData.ExpectedBasis;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The grevlex bases that Singular computed for the SymbolicData collection. */
class SharedSystemsTest {
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private static List<ExpectedBasis> rows() {
    return SharedData.expectedBases().stream()
        .filter(row -> row.order().equals("grevlex"))
        .toList();
  }

  private static void check(ExpectedBasis row, GroebnerOptions options) {
    Equations system = row.equations();
    PolynomialRing ring = PolynomialRing.of(system.variables(), row.order(), row.field());
    List<Polynomial> basis =
        ring.groebnerBasis(ring.parseAll(system.polynomials()), options).polynomials();
    assertThat(basis.size()).as("%s by %s", row, options.algorithm()).isEqualTo(row.size());
    assertThat(SharedData.sha256(basis))
        .as("%s by %s", row, options.algorithm())
        .isEqualTo(row.sha256());
  }

  @TestFactory
  Stream<DynamicTest> everyRowMatchesByDefault() {
    return DynamicTest.stream(
        rows().stream(),
        ExpectedBasis::toString,
        row -> check(row, GroebnerOptions.defaults().withTimeout(Duration.ofMinutes(5))));
  }

  @Tag("slow")
  @Test
  void everyRowMatchesByEveryAlgorithmThatFinishesInSeconds() {
    for (Algorithm algorithm : List.of(Algorithm.F4, Algorithm.BUCHBERGER, Algorithm.F5)) {
      List<ExpectedBasis> unfinished = new ArrayList<>();
      for (ExpectedBasis row : rows()) {
        try {
          check(row, GroebnerOptions.defaults().withAlgorithm(algorithm).withTimeout(PATIENCE));
        } catch (TimeLimitException e) {
          unfinished.add(row);
        }
      }
      System.out.println(
          algorithm + " did not finish " + unfinished.size() + " rows: " + unfinished);
      assertThat(unfinished).hasSizeLessThan(rows().size() / 4);
    }
  }
}
