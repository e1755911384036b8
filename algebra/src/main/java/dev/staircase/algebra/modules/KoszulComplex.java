package dev.staircase.algebra.modules;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.polynomial.Terms;
import dev.staircase.quotient.IndependentSets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The Koszul complex of s polynomials, whose k-th module has a generator for each k of them. If
 * they cut the dimension by s it is exact, and gives their syzygies with no further work.
 */
final class KoszulComplex {
  private static final Field FIRST_FIELD = Field.modulo(1_073_741_827);

  private KoszulComplex() {}

  /** True only if the generators are polynomials that define a complete intersection. */
  static boolean isExact(Submodule ideal) {
    PolynomialRing ring = ideal.ambient().ring();
    if (ideal.ambient().rank() != 1 || ideal.generators().size() > ring.variables().size()) {
      return false;
    }
    List<Polynomial> polynomials = ideal.generators().stream().map(v -> v.get(0)).toList();
    if (haveCoprimeLeads(ring, polynomials)) {
      return true;
    }
    if (vanishOnLargeSubspace(ring, polynomials)) {
      return false;
    }
    if (ring.field().isRational()) {
      // Reduction modulo p can only raise the dimension of forms, so for them it gives a proof.
      PolynomialRing finite =
          PolynomialRing.of(ring.variables(), ring.order(), fieldForImagesOf(polynomials));
      if (!cutsDimensionFully(
          Submodule.of(finite, polynomials.stream().map(finite::convert).toList()))) {
        return false;
      }
      if (ideal.grading().isPresent()
          || cutsDimensionFully(
              Submodule.of(
                  finite, polynomials.stream().map(f -> finite.convert(topForm(f))).toList()))) {
        return true;
      }
    }
    return cutsDimensionFully(ideal);
  }

  private static boolean haveCoprimeLeads(PolynomialRing ring, List<Polynomial> polynomials) {
    boolean[] taken = new boolean[ring.variables().size()];
    for (Polynomial f : polynomials) {
      if (f.isConstant()) {
        return false;
      }
      int[] lead = f.exponents(0);
      for (int variable = 0; variable < lead.length; variable++) {
        if (lead[variable] > 0 && taken[variable]) {
          return false;
        }
        taken[variable] |= lead[variable] > 0;
      }
    }
    return true;
  }

  /**
   * Whether fewer variables than polynomials are found that leave no term when set to zero. The
   * search is greedy, and much cheaper than a basis.
   */
  private static boolean vanishOnLargeSubspace(PolynomialRing ring, List<Polynomial> polynomials) {
    List<int[]> left = new ArrayList<>();
    for (Polynomial f : polynomials) {
      for (int term = 0; term < f.termCount(); term++) {
        left.add(f.exponents(term));
      }
    }
    for (int zeros = 1; zeros < polynomials.size() && !left.isEmpty(); zeros++) {
      Watchdog.poll();
      int variable = commonestVariable(left, ring.variables().size());
      left.removeIf(exponents -> exponents[variable] > 0);
    }
    return left.isEmpty();
  }

  private static int commonestVariable(List<int[]> monomials, int variableCount) {
    int[] counts = new int[variableCount];
    int commonest = 0;
    for (int[] exponents : monomials) {
      for (int variable = 0; variable < variableCount; variable++) {
        if (exponents[variable] > 0 && ++counts[variable] > counts[commonest]) {
          commonest = variable;
        }
      }
    }
    return commonest;
  }

  private static boolean cutsDimensionFully(Submodule ideal) {
    int n = ideal.ambient().ring().variables().size();
    ModuleBasis basis = ideal.gradedBasis();
    List<int[]> leads =
        basis.elements().stream().map(g -> basis.encoding().exponents(g, 0)).toList();
    return basis.elements().stream().noneMatch(Terms::isConstant)
        && IndependentSets.largest(leads, n).cardinality() == n - ideal.generators().size();
  }

  private static Field fieldForImagesOf(List<Polynomial> polynomials) {
    Field field = FIRST_FIELD;
    while (dividesDenominator(field.characteristic(), polynomials)) {
      field = Field.modulo(field.characteristic().nextProbablePrime());
    }
    return field;
  }

  private static boolean dividesDenominator(BigInteger prime, List<Polynomial> polynomials) {
    return polynomials.stream()
        .flatMap(f -> IntStream.range(0, f.termCount()).mapToObj(f::coefficient))
        .anyMatch(coefficient -> coefficient.denominator().mod(prime).signum() == 0);
  }

  private static Polynomial topForm(Polynomial f) {
    PolynomialBuilder form = f.ring().builder();
    long degree = f.degree();
    for (int term = 0; term < f.termCount(); term++) {
      int[] exponents = f.exponents(term);
      if (Arrays.stream(exponents).asLongStream().sum() == degree) {
        form.add(f.coefficient(term), exponents);
      }
    }
    return form.build();
  }

  static FreeResolution resolution(Submodule ideal, Grading grading, boolean minimal) {
    int s = ideal.generators().size();
    int base = grading.degrees().get(0);
    long[] rises = ideal.generators().stream().mapToLong(f -> grading.degree(f) - base).toArray();
    List<List<Integer>> degrees = new ArrayList<>();
    for (int k = 0; k <= s; k++) {
      degrees.add(
          subsets(s, k).stream()
              .map(subset -> base + subset.stream().mapToLong(i -> rises[i]).sum())
              .map(Grading::checked)
              .toList());
    }
    return new FreeResolution(
        ideal.ambient().ring(),
        degrees,
        IntStream.rangeClosed(1, s).mapToObj(k -> differential(ideal, k)).toList(),
        minimal);
  }

  /** Takes a subset of k polynomials to the alternating sum of each times the rest. */
  static PolynomialMatrix differential(Submodule ideal, int k) {
    PolynomialRing ring = ideal.ambient().ring();
    List<Polynomial> plus = ideal.generators().stream().map(v -> v.get(0)).toList();
    List<Polynomial> minus = plus.stream().map(Polynomial::negate).toList();
    Map<List<Integer>, Integer> rows = new HashMap<>();
    subsets(plus.size(), k - 1).forEach(subset -> rows.put(subset, rows.size()));
    List<ModuleVector> columns = new ArrayList<>();
    for (List<Integer> subset : subsets(plus.size(), k)) {
      Watchdog.poll();
      SortedMap<Integer, Polynomial> column = new TreeMap<>();
      for (int place = 0; place < k; place++) {
        List<Integer> rest = new ArrayList<>(subset);
        int chosen = rest.remove(place);
        column.put(rows.get(rest), (place % 2 == 0 ? plus : minus).get(chosen));
      }
      columns.add(new ModuleVector(ring, rows.size(), column));
    }
    return PolynomialMatrix.ofColumns(FreeModule.of(ring, rows.size()), columns);
  }

  private static List<List<Integer>> subsets(int s, int k) {
    if (k == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> subsets = new ArrayList<>();
    for (List<Integer> start : subsets(s - 1, k - 1)) {
      for (int last = start.isEmpty() ? 0 : start.get(k - 2) + 1; last < s; last++) {
        Watchdog.poll();
        List<Integer> subset = new ArrayList<>(start);
        subset.add(last);
        subsets.add(subset);
      }
      FreeModule.requireRank(subsets.size());
    }
    return subsets;
  }
}
