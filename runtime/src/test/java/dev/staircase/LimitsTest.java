package dev.staircase;

import static dev.staircase.AlgorithmsTest.basis;
import static dev.staircase.AlgorithmsTest.family;
import static dev.staircase.SmallSystems.polynomials;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.error.ComputationInterruptedException;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.MemoryLimitException;
import dev.staircase.error.TimeLimitException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LimitsTest {
  private static final GroebnerOptions BRIEF =
      GroebnerOptions.defaults().withTimeout(Duration.ofMillis(100));

  private static void assertLeavesNothingBehind(PolynomialRing ring) {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("staircase"));
    assertThat(ring.groebnerBasis(ring.parseAll(List.of("x1^2", "x1^2 + x2"))))
        .hasToString("[x2, x1^2]");
  }

  @ParameterizedTest
  @EnumSource
  void aTimeoutEndsEveryAlgorithm(Algorithm algorithm) {
    for (String field : List.of("QQ", "GF(32003)")) {
      List<Polynomial> endless = family("cyclic-12", field);
      assertThatThrownBy(() -> basis(endless, BRIEF.withAlgorithm(algorithm).withThreads(2)))
          .isInstanceOf(TimeLimitException.class)
          .hasMessageContaining("100 ms");
      assertLeavesNothingBehind(endless.get(0).ring());
    }
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptEndsEveryAlgorithmAndStaysSet(Algorithm algorithm) {
    List<Polynomial> endless = family("cyclic-12", "GF(32003)");
    GroebnerOptions options =
        GroebnerOptions.defaults()
            .withAlgorithm(algorithm)
            .withThreads(2)
            .withListener(
                progress -> {
                  if (progress.basisSize() > 30) {
                    Thread.currentThread().interrupt();
                  }
                });
    assertThatThrownBy(() -> basis(endless, options))
        .isInstanceOf(ComputationInterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertLeavesNothingBehind(endless.get(0).ring());
  }

  @Test
  void anOuterTimeoutCoversArithmeticAndInnerOptions() {
    List<Polynomial> endless = family("cyclic-12", "GF(32003)");
    Polynomial f = endless.get(0);
    assertThatThrownBy(() -> BRIEF.run(() -> f.pow(1000))).isInstanceOf(TimeLimitException.class);
    assertThatThrownBy(
            () ->
                BRIEF.run(
                    () -> basis(endless, BRIEF.withTimeout(Duration.ofSeconds(Long.MAX_VALUE)))))
        .hasMessageContaining("100 ms");
  }

  @ParameterizedTest
  @EnumSource
  void aMemoryBudgetEndsEveryAlgorithm(Algorithm algorithm) {
    List<Polynomial> endless = family("cyclic-12", "GF(32003)");
    assertThatThrownBy(
            () ->
                basis(
                    endless,
                    GroebnerOptions.defaults().withAlgorithm(algorithm).withMemoryBudget(1 << 20)))
        .isInstanceOf(MemoryLimitException.class)
        .hasMessageContaining("1 MB");
    assertLeavesNothingBehind(endless.get(0).ring());
  }

  @Test
  void senselessOptionsAreRefused() {
    assertThatThrownBy(() -> BRIEF.withThreads(0)).isInstanceOf(InvalidArgumentException.class);
    assertThatThrownBy(() -> BRIEF.withMemoryBudget(0))
        .isInstanceOf(InvalidArgumentException.class);
    assertThatThrownBy(() -> BRIEF.withTimeout(Duration.ofMillis(-1)))
        .isInstanceOf(InvalidArgumentException.class);
  }

  @Test
  void sixteenThreadsShareOneRingBasisQuotientAndTrace() throws Exception {
    List<Polynomial> system = family("katsura-4", "GF(32003)");
    PolynomialRing ring = system.get(0).ring();
    List<Polynomial> dividends = polynomials(ring, new Random(1), 100, 7);
    List<Object> expected =
        answers(ring.groebnerBasis(system), GroebnerTrace.learn(ring, system), dividends);
    GroebnerBasis shared = ring.groebnerBasis(system);
    GroebnerTrace trace = GroebnerTrace.learn(ring, system);
    ExecutorService pool = Executors.newFixedThreadPool(16);
    try {
      Callable<List<Object>> work = () -> answers(shared, trace, dividends);
      for (Future<List<Object>> result : pool.invokeAll(Collections.nCopies(64, work))) {
        assertThat(result.get()).isEqualTo(expected);
      }
    } finally {
      pool.shutdown();
    }
  }

  private static List<Object> answers(
      GroebnerBasis basis, GroebnerTrace trace, List<Polynomial> dividends) {
    return List.of(
        dividends.stream().map(basis::normalForm).toList(),
        basis.quotientRing().multiplicationTable(),
        basis.inOrder("lex"),
        basis.ring().groebnerBasis(basis.generators()),
        trace.apply(basis.generators()));
  }
}
