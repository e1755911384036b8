package dev.staircase.compiler.elimination;

import dev.staircase.error.LimitExceededException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Finds schemes for many action variables and term orders (Larsson et al. 2018). The effort depends
 * on sizes only, never on the clock, so the same system always gives the same schemes.
 */
public final class SchemeSearch {
  private static final int MOST_STRATEGIES = 160;

  /** Multiplications modulo the prime to spend on strategies other than the plain ones. */
  private static final long EFFORT = 1_500_000_000L;

  /** A run may take this many times the work of the cheapest so far. */
  private static final int PATIENCE = 12;

  private static final int WEIGHT = 1000;

  private final GenericStructure structure;
  private final int maxSize;
  private final Map<List<?>, LearntScheme> schemes = new LinkedHashMap<>();
  private long leastWork = Long.MAX_VALUE / (2 * PATIENCE);
  private long spent;

  public SchemeSearch(GenericStructure structure, int maxSize) {
    this.structure = structure;
    this.maxSize = maxSize;
  }

  /** At least one scheme, and the cheapest first. */
  public List<LearntScheme> schemes() {
    List<Integer> variables = new ArrayList<>(structure.actionVariables());
    Collections.reverse(variables);
    variables.add(structure.combinedUnknown());
    Random random = new Random(MOST_STRATEGIES);
    for (int i = 0; i < MOST_STRATEGIES && (i < variables.size() || spent < EFFORT); i++) {
      attempt(strategy(variables.get(i % variables.size()), i / variables.size(), random));
    }
    if (schemes.isEmpty()) {
      throw new LimitExceededException(
          "the search for a template needs a matrix of more than "
              + maxSize
              + " rows or columns; raise maxTemplateSize, or eliminate an unknown");
    }
    return schemes.values().stream().sorted(Comparator.comparingLong(LearntScheme::cost)).toList();
  }

  /** The first round is grevlex with the action variable last; later ones stray from it. */
  private Strategy strategy(int variable, int round, Random random) {
    int count = Math.max(structure.combinedUnknown(), variable + 1);
    int spread = round % 3 == 0 ? 8 : round % 3 == 1 ? 100 : 150 * round;
    int own = round % 2 == 0 ? WEIGHT - 1 : WEIGHT / 5 + random.nextInt(3 * WEIGHT / 5);
    List<Integer> weights =
        IntStream.range(0, count)
            .mapToObj(v -> v == variable ? own : WEIGHT + (round == 0 ? 0 : random.nextInt(spread)))
            .toList();
    return new Strategy(variable, weights, round > 0 && random.nextBoolean());
  }

  private void attempt(Strategy strategy) {
    F4Trace run =
        new F4Trace(
            structure, strategy, structure.instance, maxSize, PATIENCE * leastWork + 1_000_000);
    Optional<LearntScheme> found = run.scheme();
    spent += run.work();
    found.ifPresent(
        scheme -> {
          leastWork = Math.min(leastWork, run.work());
          schemes.putIfAbsent(scheme.shape(), scheme);
        });
  }

  /** Whether the scheme is also right for an independent instance, modulo another prime. */
  public boolean confirms(LearntScheme scheme) {
    return new F4Trace(
            structure, scheme.strategy(), structure.secondInstance, maxSize, Long.MAX_VALUE)
        .scheme()
        .filter(second -> second.shape().equals(scheme.shape()))
        .isPresent();
  }
}
