package dev.staircase.campaigns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.Algorithm;
import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.PolynomialRing;
import dev.staircase.campaigns.LargeSystems.Drawn;
import dev.staircase.campaigns.LargeSystems.Kind;
import dev.staircase.campaigns.SingularBases.Trial;
import dev.staircase.error.TimeLimitException;
import dev.staircase.testing.RandomRing;
import dev.staircase.testing.Singular;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Systems large enough to fill the lanes, with up to 40 variables and primes of every width,
 * against Singular. {@code -Dlarge.from} and {@code -Dlarge.systems} choose the seeds.
 */
class LargeCampaignTest {
  private static final int FROM = Integer.getInteger("large.from", 0);
  private static final int SYSTEMS = Integer.getInteger("large.systems", 12);
  private static final Duration PATIENCE = Duration.ofSeconds(4);
  private static final List<Kind> KINDS = List.of(Kind.values());
  private static final int MAX_BITS = 256;

  private final SingularBases singular = new SingularBases(PATIENCE);
  private int pastOurLimit;
  private int mostRows;
  private int withFullLanes;

  @Test
  void basesAgreeWithSingular() {
    Singular.run("");
    CampaignTest.warmUpTheVectorPath();
    for (int seed = FROM; seed < FROM + SYSTEMS; seed++) {
      try {
        check(seed);
      } catch (TimeLimitException e) {
        pastOurLimit++;
      }
    }
    System.out.printf(
        "%d large systems agree, %d with a matrix of over 256 rows; %d runs were past our limit and"
            + " %d past Singular's%n",
        singular.compared, withFullLanes, pastOurLimit, singular.pastSingularsLimit);
    assertThat(singular.compared).isGreaterThan(SYSTEMS / 3);
    assertThat(withFullLanes).isGreaterThan(SYSTEMS / 8);
  }

  /** Two seeds in five take a prime below 2^31. The widths of the others run through all. */
  private static BigInteger prime(int seed, Random random) {
    int bits =
        seed % 5 < 2
            ? 2 + (seed / 5 * 2 + seed % 5) * 7 % 30
            : 32 + (seed / 5 * 3 + seed % 5 - 2) * 31 % (MAX_BITS - 31);
    return BigInteger.probablePrime(bits, random);
  }

  private void check(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    BigInteger prime = prime(seed, random);
    Kind kind = KINDS.get(seed % KINDS.size());
    Drawn drawn = new LargeSystems(random, prime).draw(kind);
    boolean reverse = random.nextInt(5) > 0;
    RandomRing declared =
        new RandomRing(
            IntStream.rangeClosed(1, drawn.variableCount()).mapToObj(i -> "x" + i).toList(),
            reverse ? "grevlex" : "grlex",
            reverse ? "dp" : "Dp",
            prime.toString());
    PolynomialRing ring =
        PolynomialRing.of(declared.variables(), declared.order(), declared.field());
    var system = ring.parseAll(drawn.polynomials());
    mostRows = 0;
    GroebnerOptions options =
        GroebnerOptions.defaults()
            .withAlgorithm(Algorithm.F4)
            .withThreads(random.nextInt(1, 3))
            .withProbabilisticLinearAlgebra(random.nextInt(4) == 0)
            .withListener(progress -> mostRows = Math.max(mostRows, progress.rows()))
            .withTimeout(PATIENCE);
    GroebnerBasis basis = ring.groebnerBasis(system, options);
    int before = singular.compared;
    List<String> expanded = system.stream().map(f -> "0+" + f.toString().replace(" ", "")).toList();
    singular.compare(declared, List.of(new Trial(expanded, options, basis)));
    withFullLanes += mostRows > 256 ? singular.compared - before : 0;
    if (ring.field().isWordSize() && kind != Kind.SPARSE) {
      assertThat(ring.groebnerBasis(system, options.withAlgorithm(Algorithm.BUCHBERGER)))
          .as("Buchberger's algorithm, seed %d", seed)
          .isEqualTo(basis);
    }
  }
}
