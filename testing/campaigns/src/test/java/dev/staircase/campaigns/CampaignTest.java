package dev.staircase.campaigns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.Algorithm;
import dev.staircase.GroebnerOptions;
import dev.staircase.PolynomialRing;
import dev.staircase.campaigns.SingularBases.Trial;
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

  private final SingularBases singular = new SingularBases(PATIENCE);
  private int pastOurLimit;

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

        singular.compare(rings.get(i), trials(rings.get(i), ring, random));
      }
    }
    System.out.printf(
        "%d systems agree, on %d layouts; %d were past our limit and %d past Singular's%n",
        singular.compared, BATCHES * RINGS, pastOurLimit, singular.pastSingularsLimit);
    assertThat(singular.compared).isGreaterThan(BATCHES * RINGS * SYSTEMS * 9 / 10);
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
  static void warmUpTheVectorPath() {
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
}
