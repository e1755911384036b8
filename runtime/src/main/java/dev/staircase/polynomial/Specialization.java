package dev.staircase.polynomial;

import static dev.staircase.control.Lists.toList;

import dev.staircase.field.Modulus;
import dev.staircase.field.Rational;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A polynomial in a ring's variables and then parameters, ready to take values for the latter. */
public final class Specialization {
  private final Ring ring;
  private final Terms joint;

  /** The monomials in the variables alone. */
  private final Terms support;

  /** For each term: its place in the support, and its parameters, each followed by its exponent. */
  private final int[] places;

  private final int[][] powers;

  public Specialization(Ring ring, Terms joint) {
    this.ring = ring;
    this.joint = joint;
    int n = ring.variableCount();
    Map<List<Integer>, Integer> placeOf = new HashMap<>();
    TermsBuilder distinct = new TermsBuilder(ring);
    for (int term = 0; term < joint.size(); term++) {
      if (placeOf.put(key(joint, term), 0) == null) {
        distinct.add(Rational.ONE, Arrays.copyOf(joint.exponents(term), n));
      }
    }
    support = distinct.build();
    IntStream.range(0, support.size()).forEach(place -> placeOf.put(key(support, place), place));
    places =
        IntStream.range(0, joint.size())
            .map(term -> placeOf.getOrDefault(key(joint, term), -1))
            .toArray();
    powers =
        IntStream.range(0, joint.size())
            .mapToObj(joint::exponents)
            .map(
                exponents ->
                    IntStream.range(n, exponents.length)
                        .filter(i -> exponents[i] > 0)
                        .flatMap(i -> IntStream.of(i - n, exponents[i]))
                        .toArray())
            .toArray(int[][]::new);
  }

  private List<Integer> key(Terms f, int term) {
    return Arrays.stream(f.exponents(term)).limit(ring.variableCount()).boxed().collect(toList());
  }

  public Terms at(long[] values) {
    if (!ring.field().isWordSize()) {
      int n = ring.variableCount();
      return Substitution.compose(
          joint,
          ring,
          IntStream.range(0, n + values.length)
              .mapToObj(i -> i < n ? ring.variable(i) : ring.constant(Rational.of(values[i - n])))
              .collect(toList()));
    }
    Modulus modulus = ring.kernel().modulus();
    long[] sums = new long[support.size()];
    for (int term = 0; term < places.length; term++) {
      long product = joint.residues()[term];
      for (int i = 0; i < powers[term].length; i += 2) {
        long given = values[powers[term][i]];
        long value =
            given >= 0 && given < modulus.prime() ? given : Math.floorMod(given, modulus.prime());
        int exponent = powers[term][i + 1];
        product = modulus.multiply(product, exponent == 1 ? value : modulus.power(value, exponent));
      }
      sums[places[term]] = modulus.add(sums[places[term]], product);
    }
    return Terms.ofResidues(support.layout(), support.monomials(), sums);
  }
}
