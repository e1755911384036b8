package dev.staircase.campaigns;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.Algorithm;
import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.error.TimeLimitException;
import dev.staircase.processor.Compiled;
import dev.staircase.testing.Families;
import dev.staircase.testing.RandomRing;
import dev.staircase.testing.Singular;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Random systems on random generated rings against Singular. A batch is 25 rings with 100 systems
 * each; {@code -Dcampaign.from} and {@code -Dcampaign.batches} choose the batches, which are seeds.
 */
class CampaignTest {
  private static final int FROM = Integer.getInteger("campaign.from", 0);
  private static final int BATCHES = Integer.getInteger("campaign.batches", 1);
  private static final List<Algorithm> ALGORITHMS = List.of(Algorithm.values());
  private static final int RINGS = 25;
  private static final int SYSTEMS = 100;
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private int compared;
  private int pastOurLimit;
  private int pastSingularsLimit;

  private record Trial(List<String> system, GroebnerOptions options, GroebnerBasis basis) {}

  @Test
  void basesAgreeWithSingular() {
    Singular.run("");
    warmUpTheVectorPath();
    for (int batch = FROM; batch < FROM + BATCHES; batch++) {
      Random random = new Random(batch);
      List<RandomRing> rings = rings(batch);
      Compiled compiled =
          Compiled.declarations(
              IntStream.range(0, RINGS)
                  .mapToObj(i -> Compiled.declaration("r" + i + ".poly", rings.get(i).file()))
                  .toList());
      for (int i = 0; i < RINGS; i++) {
        PolynomialRing ring = compiled.constant("R" + i + "Ring", "INSTANCE", PolynomialRing.class);

        compare(rings.get(i), trials(rings.get(i), ring, random));
      }
    }
    System.out.printf(
        "%d systems agree, on %d layouts; %d were past our limit and %d past Singular's%n",
        compared, BATCHES * RINGS, pastOurLimit, pastSingularsLimit);
    assertThat(compared).isGreaterThan(BATCHES * RINGS * SYSTEMS * 9 / 10);
  }

  /** No two rings of the whole campaign have the same order, and so the same layout. */
  private static List<RandomRing> rings(int batch) {
    Random random = new Random(0);
    Set<String> orders = new HashSet<>();
    return Stream.generate(() -> RandomRing.draw(random))
        .filter(ring -> orders.add(ring.singularOrder()))
        .skip((long) batch * RINGS)
        .limit(RINGS)
        .toList();
  }

  /**
   * A JVM takes the Vector API only after some work, which these small systems would not give it.
   */
  private static void warmUpTheVectorPath() {
    PolynomialRing ring =
        PolynomialRing.of(Families.named("katsura-9").variables(), "grevlex", "GF(1073741827)");
    assertThat(
            ring.groebnerBasis(ring.parseAll(Families.named("katsura-9").polynomials())).degree())
        .isEqualTo(512);
  }

  private List<Trial> trials(RandomRing drawn, PolynomialRing ring, Random random) {
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < SYSTEMS; i++) {
      List<String> system = drawn.system(random);
      Algorithm algorithm = ALGORITHMS.get(i % ALGORITHMS.size());
      GroebnerOptions options =
          GroebnerOptions.defaults()
              .withAlgorithm(algorithm)
              .withThreads(random.nextInt(1, 3))
              .withProbabilisticLinearAlgebra(random.nextInt(4) == 0)
              .withCertification(random.nextInt(4) == 0)
              .withTimeout(PATIENCE);
      try {
        trials.add(new Trial(system, options, ring.groebnerBasis(ring.parseAll(system), options)));
      } catch (TimeLimitException e) {
        System.out.println("past the limit: " + algorithm + " of " + system + " in " + ring);
        pastOurLimit++;
      }
    }
    return trials;
  }

  private void compare(RandomRing drawn, List<Trial> trials) {
    boolean isField =
        drawn.characteristic().length() <= 10
            && Long.parseLong(drawn.characteristic()) <= Integer.MAX_VALUE;
    String script =
        "ring r = %s, (%s), (%s); short = 0; option(redSB);\n"
                .formatted(
                    isField ? drawn.characteristic() : "(integer, " + drawn.characteristic() + ")",
                    String.join(",", drawn.variables()),
                    drawn.singularOrder())
            + trials.stream()
                .map(
                    trial ->
                        "print(string(std(ideal("
                            + String.join(",", trial.system())
                                .replaceAll("([-+])(\\d+)", "$1number($2)")
                            + "))));\n")
                .collect(joining());
    List<String> answers = Singular.linesWithin(script, PATIENCE);
    for (int i = 0; i < answers.size(); i++) {
      assertSameBasis(trials.get(i), answers.get(i), isField);
    }
    compared += answers.size();
    if (answers.size() < trials.size()) {
      pastSingularsLimit++;
      compare(drawn, trials.subList(answers.size() + 1, trials.size()));
    }
  }

  /** Singular takes a huge prime for a ring, and then leaves its basis unreduced. */
  private static void assertSameBasis(Trial trial, String answer, boolean isReduced) {
    PolynomialRing ring = trial.basis().ring();
    List<Polynomial> theirs =
        ring.parseAll(List.of(answer.split(","))).stream()
            .filter(f -> !f.isZero())
            .map(Polynomial::monic)
            .toList();
    assertThat(trial.basis().polynomials())
        .as("%s of %s in %s", trial.options().algorithm(), trial.system(), ring)
        .containsExactlyInAnyOrderElementsOf(isReduced ? theirs : reduced(theirs));
  }

  private static List<Polynomial> reduced(List<Polynomial> basis) {
    List<Polynomial> rest = new ArrayList<>(basis);
    for (int i = 0; i < basis.size(); i++) {
      Polynomial remainder = rest.remove(0).divide(rest).remainder();
      if (!remainder.isZero()) {
        rest.add(remainder.monic());
      }
    }
    return rest;
  }
}
