package dev.staircase.quotient;

import dev.staircase.control.Watchdog;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The numerator N(t) of the Hilbert series of a monomial ideal, over the product of 1 - t^w for the
 * weights w, by Bigatti's pivots: N(I) = N(I + p) + t^deg(p) N(I : p). A polynomial in t is a map
 * from degree to coefficient, without zeros, so that huge exponents cost nothing.
 */
public final class HilbertNumerator {
  private final int[] weights;

  private HilbertNumerator(int[] weights) {
    this.weights = weights;
  }

  public static NavigableMap<Long, BigInteger> of(List<int[]> monomials, int[] weights) {
    return upTo(Long.MAX_VALUE, monomials, weights);
  }

  /** Only the terms up to a degree, which spares every branch beyond it. */
  static NavigableMap<Long, BigInteger> upTo(long limit, List<int[]> monomials, int[] weights) {
    HilbertNumerator algorithm = new HilbertNumerator(weights);
    return algorithm.numerator(algorithm.minimal(monomials, limit), limit);
  }

  /** Adds factor * t^shift * f to the sum. */
  static void addMultiple(
      NavigableMap<Long, BigInteger> sum,
      BigInteger factor,
      long shift,
      NavigableMap<Long, BigInteger> f) {
    Watchdog.poll();
    f.forEach(
        (degree, coefficient) ->
            sum.merge(
                degree + shift,
                coefficient.multiply(factor),
                (a, b) -> a.equals(b.negate()) ? null : a.add(b)));
  }

  private NavigableMap<Long, BigInteger> numerator(List<int[]> generators, long limit) {
    NavigableMap<Long, BigInteger> product = new TreeMap<>();
    product.put(0L, BigInteger.ONE);
    for (List<int[]> component : components(generators)) {
      NavigableMap<Long, BigInteger> known = product;
      NavigableMap<Long, BigInteger> next = new TreeMap<>();
      if (component.size() == 1) {
        next.putAll(known);
        addMultiple(next, BigInteger.ONE.negate(), degree(component.get(0)), known);
      } else {
        split(component, limit)
            .forEach((degree, factor) -> addMultiple(next, factor, degree, known));
      }
      next.tailMap(limit, false).clear();
      product = next;
    }
    return product;
  }

  /** Groups of generators that share no variable, whose numerators multiply. */
  private static List<List<int[]>> components(List<int[]> generators) {
    List<List<int[]>> components = new ArrayList<>();
    List<BitSet> supports = new ArrayList<>();
    for (int[] generator : generators) {
      BitSet support = IndependentSets.support(generator);
      List<int[]> component = new ArrayList<>();
      for (int i = supports.size() - 1; i >= 0; i--) {
        if (supports.get(i).intersects(support)) {
          support.or(supports.remove(i));
          List<int[]> linked = components.remove(i);
          linked.addAll(component);
          component = linked;
        }
      }
      component.add(generator);
      components.add(component);
      supports.add(support);
    }
    return components;
  }

  /** The pivot is the commonest variable, to its median exponent. */
  private NavigableMap<Long, BigInteger> split(List<int[]> generators, long limit) {
    int variable = commonestVariable(generators);
    int[] exponents =
        generators.stream().mapToInt(m -> m[variable]).filter(e -> e > 0).sorted().toArray();
    // A pure power has the largest exponent, which the lower median of two or more never is.
    int[] pivot = new int[weights.length];
    pivot[variable] = exponents[(exponents.length - 1) / 2];
    List<int[]> sum = new ArrayList<>(List.of(pivot));
    List<int[]> colon = new ArrayList<>();
    for (int[] generator : generators) {
      if (generator[variable] < pivot[variable]) {
        sum.add(generator);
      }
      int[] quotient = generator.clone();
      quotient[variable] = Math.max(0, generator[variable] - pivot[variable]);
      colon.add(quotient);
    }
    NavigableMap<Long, BigInteger> result = numerator(sum, limit);
    long rest = limit - degree(pivot);
    addMultiple(result, BigInteger.ONE, degree(pivot), numerator(minimal(colon, rest), rest));
    return result;
  }

  private int commonestVariable(List<int[]> generators) {
    int[] counts = new int[weights.length];
    int commonest = 0;
    for (int[] generator : generators) {
      for (int variable = 0; variable < counts.length; variable++) {
        if (generator[variable] > 0 && ++counts[variable] > counts[commonest]) {
          commonest = variable;
        }
      }
    }
    return commonest;
  }

  private List<int[]> minimal(List<int[]> monomials, long limit) {
    int[][] sorted = monomials.stream().filter(m -> degree(m) <= limit).toArray(int[][]::new);
    Arrays.sort(sorted, Comparator.comparingLong(this::degree));
    long[] masks = new long[sorted.length];
    int count = 0;
    for (int[] monomial : sorted) {
      if ((count & 63) == 63) {
        Watchdog.poll();
      }
      long mask = 0;
      for (int variable = 0; variable < monomial.length; variable++) {
        mask |= monomial[variable] > 0 ? 1L << (variable % Long.SIZE) : 0;
      }
      int i = 0;
      while (i < count && ((masks[i] & ~mask) != 0 || !divides(sorted[i], monomial))) {
        i++;
      }
      if (i == count) {
        masks[count] = mask;
        sorted[count++] = monomial;
      }
    }
    return Arrays.asList(sorted).subList(0, count);
  }

  static boolean divides(int[] a, int[] b) {
    for (int variable = 0; variable < a.length; variable++) {
      if (a[variable] > b[variable]) {
        return false;
      }
    }
    return true;
  }

  private long degree(int[] monomial) {
    long degree = 0;
    for (int variable = 0; variable < weights.length; variable++) {
      degree += (long) weights[variable] * monomial[variable];
    }
    return degree;
  }
}
