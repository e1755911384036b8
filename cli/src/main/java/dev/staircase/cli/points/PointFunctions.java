package dev.staircase.cli.points;

import static java.util.Comparator.comparingInt;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.kernel.MonomialOrder.Kind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Polynomials over GF(p), seen as functions on its points: no exponent reaches p, and none is zero.
 *
 * @param supports the variables of each
 */
record PointFunctions(List<Polynomial> polynomials, List<BitSet> supports) {
  static PointFunctions of(List<Polynomial> polynomials) {
    List<Polynomial> functions =
        polynomials.stream().map(PointFunctions::asFunction).filter(f -> !f.isZero()).toList();
    return new PointFunctions(functions, functions.stream().map(PointFunctions::support).toList());
  }

  /** Every element of the field has x^p = x. */
  private static Polynomial asFunction(Polynomial f) {
    BigInteger prime = f.ring().field().characteristic();
    if (prime.compareTo(BigInteger.valueOf(f.degree())) > 0) {
      return f;
    }
    long period = prime.longValue() - 1;
    PolynomialBuilder reduced = f.ring().builder();
    for (int term = 0; term < f.termCount(); term++) {
      IntStream exponents = Arrays.stream(f.exponents(term));
      reduced.add(
          f.coefficient(term),
          exponents.map(e -> e == 0 ? 0 : (int) ((e - 1) % period) + 1).toArray());
    }
    return reduced.build();
  }

  private static BitSet support(Polynomial f) {
    Watchdog.poll();
    BitSet support = new BitSet();
    for (int term = 0; term < f.termCount(); term++) {
      int[] exponents = f.exponents(term);
      IntStream.range(0, exponents.length).filter(i -> exponents[i] > 0).forEach(support::set);
    }
    return support;
  }

  static PolynomialRing ring(List<String> variables, Kind order, Field field) {
    return PolynomialRing.of(variables, MonomialOrder.of(order, variables.size()), field);
  }

  boolean areContradictory() {
    return polynomials.stream().anyMatch(Polynomial::isConstant);
  }

  /** The number of terms. */
  long size() {
    return polynomials.stream().mapToLong(Polynomial::termCount).sum();
  }

  PointFunctions substitute(Map<String, Polynomial> images) {
    return of(polynomials.stream().map(f -> f.substitute(images)).toList());
  }

  /** In a ring that has only the given variables. There must be an equation. */
  GroebnerBasis basis(List<String> variables, GroebnerOptions options) {
    PolynomialRing ring = ring(variables, Kind.GREVLEX, polynomials.get(0).ring().field());
    return ring.groebnerBasis(polynomials.stream().map(ring::convert).toList(), options);
  }

  /** The variables that occur, in an order that completes equations early. */
  List<String> searchOrder() {
    List<String> order = new ArrayList<>();
    List<BitSet> open = new ArrayList<>();
    supports.forEach(support -> open.add((BitSet) support.clone()));
    while (!open.isEmpty()) {
      BitSet next =
          (BitSet) open.stream().min(comparingInt(BitSet::cardinality)).orElseThrow().clone();
      // A variable of low degree comes last, where its values are the roots of a polynomial.
      Polynomial f = polynomials.get(firstHolding(next));
      next.stream()
          .mapToObj(f.ring().variables()::get)
          .sorted(comparingInt(name -> -f.degree(name)))
          .forEach(order::add);
      open.forEach(support -> support.andNot(next));
      open.removeIf(BitSet::isEmpty);
    }
    return order;
  }

  private int firstHolding(BitSet variables) {
    return IntStream.range(0, supports.size())
        .filter(i -> isWithin(variables, supports.get(i)))
        .findFirst()
        .orElseThrow();
  }

  /** Subsystems with at least as many equations as variables, the smallest first. */
  List<PointFunctions> squareParts() {
    BitSet all = new BitSet();
    supports.forEach(all::or);
    List<BitSet> candidates = new ArrayList<>(supports);
    candidates.add(all);
    List<PointFunctions> parts = new ArrayList<>();
    for (BitSet variables :
        candidates.stream().distinct().sorted(comparingInt(BitSet::cardinality)).toList()) {
      Watchdog.poll();
      List<Integer> within =
          IntStream.range(0, supports.size())
              .filter(i -> isWithin(supports.get(i), variables))
              .boxed()
              .toList();
      if (!within.isEmpty() && within.size() >= variables.cardinality()) {
        parts.add(
            new PointFunctions(
                within.stream().map(polynomials::get).toList(),
                within.stream().map(supports::get).toList()));
      }
    }
    return parts;
  }

  private static boolean isWithin(BitSet part, BitSet whole) {
    return part.stream().allMatch(whole::get);
  }
}
