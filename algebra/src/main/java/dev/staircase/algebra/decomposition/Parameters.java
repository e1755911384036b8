package dev.staircase.algebra.decomposition;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Looks for parameters over which a variety has few points, since all work over k(u) grows steeply
 * with their number. It counts them in one modular fibre, so its choice is only a guess.
 */
final class Parameters {
  private static final Field SAMPLING_FIELD = Field.modulo(Integer.MAX_VALUE);
  private static final int MAX_EXCHANGES = 60;
  private static final int MAX_ALTERNATIVES = 200;

  private final GroebnerBasis ideal;
  private final Field field;
  private final Random random = new Random(0);

  private Parameters(GroebnerBasis ideal) {
    this.ideal = ideal;
    field = ideal.ring().field().isRational() ? SAMPLING_FIELD : ideal.ring().field();
  }

  /** As many variables as the dimension, most likely independent. */
  static List<String> guess(GroebnerBasis ideal) {
    List<String> start = ideal.independentVariables();
    return start.isEmpty() || start.size() == ideal.ring().variables().size() || ideal.degree() == 1
        ? start
        : new Parameters(ideal).improve(start);
  }

  /** Other sets of as many variables, of which only some are independent. */
  static List<List<String>> alternatives(Localization local) {
    List<List<String>> sets = new ArrayList<>(List.of(local.parameters()));
    List<String> variables = AuxiliaryRing.concat(local.unknowns(), local.parameters());
    for (int next = 0; next < sets.size() && sets.size() <= MAX_ALTERNATIVES; next++) {
      List<String> base = sets.get(next);
      for (String entering : AuxiliaryRing.without(variables, base)) {
        for (String leaving : base) {
          List<String> exchanged =
              variables.stream()
                  .filter(x -> x.equals(entering) || (base.contains(x) && !x.equals(leaving)))
                  .toList();
          if (sets.size() <= MAX_ALTERNATIVES && !sets.contains(exchanged)) {
            sets.add(exchanged);
          }
        }
      }
    }
    return sets.subList(1, sets.size());
  }

  /** Exchanges one parameter for one unknown as long as that lowers the count. */
  private List<String> improve(List<String> start) {
    List<String> variables = ideal.ring().variables();
    List<String> best = start;
    int fewest = pointsOver(best);
    int budget = MAX_EXCHANGES;
    for (String entering : AuxiliaryRing.without(variables, start)) {
      List<String> base = best;
      for (int leaving = 0; leaving < base.size() && fewest > 1 && budget-- > 0; leaving++) {
        List<String> exchanged = new ArrayList<>(base);
        exchanged.set(leaving, entering);
        int points = pointsOver(exchanged);
        if (points < fewest) {
          fewest = points;
          best = exchanged;
        }
      }
    }
    return variables.stream().filter(best::contains).toList();
  }

  private int pointsOver(List<String> parameters) {
    List<String> variables = ideal.ring().variables();
    PolynomialRing ring =
        AuxiliaryRing.grevlex(AuxiliaryRing.without(variables, parameters), field);
    List<Polynomial> images =
        variables.stream()
            .map(x -> parameters.contains(x) ? ring.constant(random.nextInt()) : ring.variable(x))
            .toList();
    try {
      GroebnerBasis fibre =
          ring.groebnerBasis(
              ideal.polynomials().stream().map(f -> f.compose(ring, images)).toList());
      return fibre.dimension() == 0 ? fibre.degree() : Integer.MAX_VALUE;
    } catch (InvalidArgumentException primeDividesADenominator) {
      return Integer.MAX_VALUE;
    }
  }
}
