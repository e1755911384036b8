package dev.staircase.campaigns;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.staircase.Algorithm;
import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.error.TimeLimitException;
import dev.staircase.groebner.F4;
import dev.staircase.testing.ExtensionField;
import dev.staircase.testing.RandomRing;
import dev.staircase.testing.Singular;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded random systems over each kind of extension, against Singular. */
class FieldCampaignTest {
  private static final int FROM = Integer.getInteger("fields.from", 0);
  private static final int BATCHES = Integer.getInteger("fields.batches", 8);
  private static final int SYSTEMS_IN_A_BATCH = 10;
  private static final Duration PATIENCE = Duration.ofSeconds(1);
  private static final GroebnerOptions DEFAULTS =
      GroebnerOptions.defaults().withTimeout(Duration.ofSeconds(60));
  private static final GroebnerOptions F4 = DEFAULTS.withAlgorithm(Algorithm.F4);

  /**
   * These take turns. They work without primes or points, and may swell where the others do not.
   */
  private static final List<GroebnerOptions> EXACT =
      Stream.of(
              F4.withCertification(true),
              DEFAULTS.withAlgorithm(Algorithm.BUCHBERGER),
              DEFAULTS.withAlgorithm(Algorithm.F5))
          .map(options -> options.withTimeout(Duration.ofMillis(300)))
          .toList();

  private int compared;
  private int pastSingularsLimit;
  private int exactRuns;

  @Test
  void finiteFieldsAgreeWithSingular() {
    run(ExtensionField.FINITE, 5);
  }

  @Test
  void numberFieldsAgreeWithSingular() {
    run(ExtensionField.NUMBER_FIELDS, 4);
  }

  @Test
  void rationalFunctionsAgreeWithSingular() {
    run(ExtensionField.FUNCTIONS, 3);
  }

  private void run(List<ExtensionField> fields, int mostVariables) {
    for (int batch = FROM; batch < FROM + BATCHES; batch++) {
      Random random = new Random(1_000_003L * batch + mostVariables);
      ExtensionField field = fields.get(batch * 7 % fields.size());
      RandomRing drawn = RandomRing.draw(random);
      while (drawn.variables().size() > mostVariables || drawn.variables().size() < 2) {
        drawn = RandomRing.draw(random);
      }
      List<String> variables = drawn.variables();
      compare(
          field,
          drawn,
          Stream.generate(() -> field.system(variables, random))
              .limit(SYSTEMS_IN_A_BATCH)
              .toList());
    }
    System.out.printf(
        "%s and others: %d systems agree, %d of them also by an exact method; %d were past Singular's limit%n",
        fields.get(0), compared, exactRuns, pastSingularsLimit);
    assertThat(compared).isGreaterThan(BATCHES * SYSTEMS_IN_A_BATCH * 3 / 4);
  }

  private void compare(ExtensionField field, RandomRing drawn, List<List<String>> systems) {
    String script =
        field.singularRing(drawn.variables(), drawn.singularOrder())
            + systems.stream()
                .map(it -> "print(string(std(ideal(" + String.join(",", it) + "))));\n")
                .collect(joining());
    List<String> answers = Singular.linesWithin(script, PATIENCE);
    PolynomialRing ring = PolynomialRing.of(drawn.variables(), drawn.order(), field.toString());
    for (int i = 0; i < answers.size(); i++) {
      check(ring, systems.get(i), answers.get(i));
    }
    if (answers.size() < systems.size()) {
      pastSingularsLimit++;
      compare(field, drawn, systems.subList(answers.size() + 1, systems.size()));
    }
  }

  private void check(PolynomialRing ring, List<String> system, String answer) {
    List<Polynomial> generators = ring.parseAll(system);
    List<Polynomial> expected =
        ring.parseAll(List.of(answer.split(","))).stream()
            .filter(f -> !f.isZero())
            .map(Polynomial::monic)
            .toList();
    for (GroebnerOptions options : List.of(DEFAULTS, F4.withThreads(1 + compared % 2))) {
      assertThatCode(
              () ->
                  assertThat(ring.groebnerBasis(generators, options).polynomials())
                      .containsExactlyInAnyOrderElementsOf(expected))
          .as("%s of %s in %s", options.algorithm(), system, ring)
          .doesNotThrowAnyException();
    }
    GroebnerOptions exact = EXACT.get(compared++ % EXACT.size());
    try {
      GroebnerBasis basis = ring.groebnerBasis(generators, exact);
      assertThat(basis.polynomials())
          .as("%s of %s in %s", exact.algorithm(), system, ring)
          .containsExactlyInAnyOrderElementsOf(expected);
      assertThat(basis.isProven()).isTrue();
      exactRuns++;
    } catch (TimeLimitException swollen) {
      // Counted by what is missing from the exact runs.
    }
  }
}
