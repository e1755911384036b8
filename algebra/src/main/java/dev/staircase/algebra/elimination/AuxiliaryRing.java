package dev.staircase.algebra.elimination;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.integers.Euclid;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.kernel.MonomialOrder.Block;
import dev.staircase.kernel.MonomialOrder.Kind;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rings in which operations do their work. */
public final class AuxiliaryRing {
  /** For guesses about a system over QQ. Its prime is far from the numbers that people write. */
  public static final Field SAMPLING_FIELD = Field.modulo(1_900_000_043);

  private AuxiliaryRing() {}

  /** Names that are none of the taken ones. */
  public static List<String> freshNames(List<String> taken, int count) {
    Set<String> used = new HashSet<>(taken);
    return Stream.iterate(1, i -> i + 1)
        .map(i -> "t" + i)
        .filter(name -> !used.contains(name))
        .limit(count)
        .toList();
  }

  /** Likewise, and none of the field's letters. */
  public static List<String> freshNames(List<String> taken, Field field, int count) {
    return freshNames(concat(taken, field.letters()), count);
  }

  /** The same ring in grevlex; itself if it is, so that its generated kernels are used. */
  public static PolynomialRing grevlex(PolynomialRing ring) {
    return ring.order().equals(MonomialOrder.of(Kind.GREVLEX, ring.variables().size()))
        ? ring
        : grevlex(ring.variables(), ring.field());
  }

  public static PolynomialRing grevlex(List<String> variables, Field field) {
    return blocks(variables, List.of(), field);
  }

  /** Two blocks in grevlex, in an order that eliminates the first. Either may be empty. */
  public static PolynomialRing blocks(List<String> first, List<String> second, Field field) {
    List<Block> blocks =
        Stream.of(first, second)
            .filter(names -> !names.isEmpty())
            .map(names -> Block.of(Kind.GREVLEX, names.size()))
            .toList();
    return PolynomialRing.of(concat(first, second), new MonomialOrder(blocks), field);
  }

  public static List<String> without(List<String> variables, List<String> dropped) {
    return variables.stream().filter(name -> !dropped.contains(name)).toList();
  }

  public static List<Polynomial> convert(PolynomialRing ring, List<Polynomial> polynomials) {
    return polynomials.stream().map(ring::convert).toList();
  }

  /** f with its variables renamed, in order, to the first ones of another ring. */
  public static Polynomial inFirstVariables(PolynomialRing ring, Polynomial f) {
    int count = f.ring().variables().size();
    return f.compose(ring, IntStream.range(0, count).mapToObj(ring::variable).toList());
  }

  public static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Whether f is free of the first variables of its ring, whose order eliminates them. */
  public static boolean isFreeOfFirst(int count, Polynomial f) {
    int[] lead = f.isZero() ? new int[count] : f.exponents(0);
    for (int variable = 0; variable < count; variable++) {
      if (lead[variable] > 0) {
        return false;
      }
    }
    return true;
  }

  /** Of f as a polynomial in the first variables of its ring, whose order eliminates them. */
  public static Polynomial leadingCoefficient(int count, Polynomial f) {
    int[] lead = f.exponents(0);
    PolynomialBuilder coefficient = f.ring().builder();
    for (int term = 0; term < f.termCount(); term++) {
      int[] exponents = f.exponents(term);
      if (!Arrays.equals(exponents, 0, count, lead, 0, count)) {
        break;
      }
      Arrays.fill(exponents, 0, count, 0);
      coefficient.add(f.coefficient(term), exponents);
    }
    return coefficient.build();
  }

  /** A multiple of f over QQ whose coefficients are coprime integers, the leading one positive. */
  public static Polynomial primitive(Polynomial f) {
    Polynomial monic = f.monic();
    return monic.multiply(
        Rational.of(
            IntStream.range(0, f.termCount())
                .mapToObj(term -> monic.coefficient(term).denominator())
                .reduce(BigInteger.ONE, Euclid::lcm)));
  }
}
