package dev.staircase.extension;

import static dev.staircase.control.Lists.toList;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Rational;
import dev.staircase.integers.Euclid;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import dev.staircase.scalar.AlgebraicField;
import dev.staircase.scalar.Extension;
import dev.staircase.scalar.Scalar;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A ring over an extension, beside the flat ring over the prime field in which the letters are
 * variables too. They come last, in a block of their own.
 */
public final class Joint {
  private final Ring ring;
  private final Extension field;
  private final Ring letters;
  private final Ring flat;

  /** A polynomial of the flat ring over the least monic polynomial in the letters. */
  public record Cleared(Terms numerator, Terms denominator) {}

  public Joint(Ring ring) {
    this.ring = ring;
    field = (Extension) ring.field();
    letters = new Letters(field).ring();
    List<String> names = new ArrayList<>(ring.variables());
    names.addAll(field.letters());
    List<MonomialOrder.Block> blocks = new ArrayList<>(ring.order().blocks());
    blocks.addAll(letters.order().blocks());
    flat = Ring.of(names, new MonomialOrder(blocks), field.primeField());
  }

  public Ring ring() {
    return ring;
  }

  public Ring flat() {
    return flat;
  }

  public Ring letters() {
    return letters;
  }

  /** The modulus in the flat ring, if the field has one. */
  public List<Terms> relations() {
    return field instanceof AlgebraicField algebraic
        ? List.of(flat.monic(Moduli.polynomial(flat, algebraic.modulus())))
        : List.of();
  }

  /** Generators of an ideal of the flat ring that gives the same ideal over the field. */
  public List<Terms> flatten(List<Terms> generators) {
    return Stream.concat(relations().stream(), generators.stream().map(f -> cleared(f).numerator()))
        .collect(toList());
  }

  public Cleared cleared(Terms f) {
    return field instanceof AlgebraicField algebraic
        ? new Cleared(withDigits(f, algebraic), letters.one())
        : overOneDenominator(f, (FunctionField) field);
  }

  private Terms withDigits(Terms f, AlgebraicField algebraic) {
    BigInteger common = BigInteger.ONE;
    for (int term = 0; term < f.size(); term++) {
      BigInteger own = algebraic.denominator(f.scalar(term));
      common = own.equals(common) ? common : Euclid.lcm(common, own);
    }
    TermsBuilder sum = new TermsBuilder(flat);
    for (int term = 0; term < f.size(); term++) {
      int[] exponents = Arrays.copyOf(f.exponents(term), flat.variableCount());
      BigInteger[] digits = algebraic.digits(f.scalar(term));
      BigInteger own = algebraic.denominator(f.scalar(term));
      for (int i = digits.length - 1; i >= 0; i--) {
        exponents[ring.variableCount()] = i;
        if (digits[i].signum() != 0) {
          sum.add(
              Rational.of(own.equals(common) ? digits[i] : digits[i].multiply(common.divide(own))),
              exponents);
        }
      }
    }
    return flat.scale(sum.build(), Rational.of(BigInteger.ONE, common));
  }

  private Cleared overOneDenominator(Terms f, FunctionField functions) {
    Terms common = functions.one();
    for (int term = 0; term < f.size(); term++) {
      Terms own = ((RationalFunction) f.scalar(term)).denominator;
      if (!own.equals(common)) {
        common = functions.multiply(common, quotient(own, CommonDivisor.of(letters, common, own)));
      }
    }
    List<Terms> numerators = new ArrayList<>();
    Terms surplus = common;
    for (int term = 0; term < f.size(); term++) {
      RationalFunction value = (RationalFunction) f.scalar(term);
      numerators.add(
          value.denominator.equals(common)
              ? value.numerator
              : functions.multiply(value.numerator, quotient(common, value.denominator)));
    }
    for (int term = f.size() - 1; term >= 0 && !surplus.isConstant(); term--) {
      surplus = CommonDivisor.of(letters, surplus, numerators.get(term));
    }
    TermsBuilder sum = new TermsBuilder(flat);
    for (int term = 0; term < f.size(); term++) {
      int[] exponents = Arrays.copyOf(f.exponents(term), flat.variableCount());
      Terms numerator = quotient(numerators.get(term), surplus);
      for (int i = 0; i < numerator.size(); i++) {
        System.arraycopy(
            numerator.exponents(i), 0, exponents, ring.variableCount(), letters.variableCount());
        sum.add(numerator, i, exponents);
      }
    }
    return new Cleared(sum.build(), quotient(common, surplus));
  }

  private Terms quotient(Terms f, Terms divisor) {
    return CommonDivisor.quotient(letters, f, divisor);
  }

  /** A polynomial of the flat ring, over the field. */
  public Terms gather(Terms g) {
    return gather(new Cleared(g, letters.one()));
  }

  public Terms gather(Cleared cleared) {
    Terms g = cleared.numerator();
    TermsBuilder sum = new TermsBuilder(ring);
    for (int from = 0, to; from < g.size(); from = to) {
      to = endOfCoefficient(g, from);
      sum.add(
          field instanceof FunctionField functions
              ? functions.of(coefficient(g, from, to), cleared.denominator())
              : number(g, from, to),
          Arrays.copyOf(g.exponents(from), ring.variableCount()));
    }
    return sum.build();
  }

  /** The monic multiple of a monic polynomial of the flat ring. Zero stays zero. */
  public Terms gatherMonic(Terms g) {
    return field instanceof FunctionField && !g.isZero()
        ? gather(new Cleared(g, leadingCoefficient(g)))
        : ring.monic(gather(g));
  }

  /** The polynomial in the letters that stands with the leading monomial in the variables. */
  public Terms leadingCoefficient(Terms g) {
    return coefficient(g, 0, endOfCoefficient(g, 0));
  }

  private int endOfCoefficient(Terms g, int from) {
    int count = ring.variableCount();
    int[] first = Arrays.copyOf(g.exponents(from), count);
    int to = from + 1;
    while (to < g.size() && Arrays.equals(first, Arrays.copyOf(g.exponents(to), count))) {
      to++;
    }
    return to;
  }

  private Terms coefficient(Terms g, int from, int to) {
    TermsBuilder sum = new TermsBuilder(letters);
    for (int term = from; term < to; term++) {
      int[] exponents =
          Arrays.copyOfRange(g.exponents(term), ring.variableCount(), flat.variableCount());
      sum.add(Rational.of(integer(g, term)), exponents);
    }
    return letters.scale(sum.build(), Rational.of(BigInteger.ONE, g.denominator()));
  }

  private static BigInteger integer(Terms g, int term) {
    return g.numerators().length > 0
        ? g.numerators()[term]
        : BigInteger.valueOf(g.residues()[term]);
  }

  private Scalar number(Terms g, int from, int to) {
    AlgebraicField algebraic = (AlgebraicField) field;
    BigInteger[] digits = new BigInteger[algebraic.degree()];
    Arrays.fill(digits, BigInteger.ZERO);
    List<Scalar> high = new ArrayList<>();
    for (int term = from; term < to; term++) {
      int exponent = g.exponent(term, ring.variableCount());
      if (exponent < digits.length) {
        digits[exponent] = integer(g, term);
      } else {
        high.add(field.letter(0).pow(exponent).multiply(field.of(g.coefficient(term))));
      }
    }
    return high.stream().reduce(algebraic.of(digits, g.denominator()), Scalar::add);
  }

  /** Of a reduced basis of the flat ring, the elements that are a minimal basis over the field. */
  public List<Terms> minimal(List<Terms> flatBasis) {
    List<Terms> minimal = new ArrayList<>();
    List<int[]> leads = new ArrayList<>();
    List<Terms> relations = relations();
    for (Terms g : flatBasis) {
      Watchdog.poll();
      int[] lead = Arrays.copyOf(g.exponents(0), ring.variableCount());
      if (!relations.contains(g)
          && leads.stream()
              .noneMatch(it -> IntStream.range(0, lead.length).allMatch(i -> it[i] <= lead[i]))) {
        leads.add(lead);
        minimal.add(g);
      }
    }
    return minimal;
  }
}
