package dev.staircase.roots;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Rational;
import dev.staircase.polynomial.Divider;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import dev.staircase.quotient.Bases;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The solutions with coordinates in GF(p), from a lex basis, one variable after another. */
public final class PrimeFieldPoints {
  private final Ring line;
  private final BigInteger prime;

  private PrimeFieldPoints(Ring ring) {
    line = Bases.univariate(ring.field());
    prime = ring.field().characteristic();
  }

  /** In lexicographic order. The basis has finitely many solutions. */
  public static List<List<Rational>> of(Ring ring, List<Terms> lexBasis) {
    PrimeFieldPoints solver = new PrimeFieldPoints(ring);
    List<Rational[]> points = List.<Rational[]>of(new Rational[ring.variableCount()]);
    int known = 0;
    for (int variable = ring.variableCount() - 1; variable >= 0; variable--) {
      int from = known;
      while (known < lexBasis.size() && !involvesEarlier(lexBasis.get(known), variable)) {
        known++;
      }
      points = solver.extend(points, lexBasis.subList(from, known), variable);
    }
    return points.stream().sorted(Arrays::compare).map(List::of).toList();
  }

  private static boolean involvesEarlier(Terms f, int variable) {
    return Arrays.stream(f.exponents(0), 0, variable).anyMatch(exponent -> exponent > 0);
  }

  private List<Rational[]> extend(List<Rational[]> points, List<Terms> equations, int variable) {
    List<Rational[]> extended = new ArrayList<>();
    for (Rational[] point : points) {
      Terms gcd =
          equations.stream().map(f -> restrict(f, point, variable)).reduce(line.zero(), this::gcd);
      for (Rational root : roots(gcd).toList()) {
        Rational[] longer = point.clone();
        longer[variable] = root;
        extended.add(longer);
      }
    }
    return extended;
  }

  /** The polynomial in one variable that is left once the later ones have their values. */
  private Terms restrict(Terms f, Rational[] point, int variable) {
    TermsBuilder terms = new TermsBuilder(line);
    for (int term = 0; term < f.size(); term++) {
      int[] exponents = f.exponents(term);
      Rational value = f.coefficient(term);
      for (int later = variable + 1; later < point.length; later++) {
        if (exponents[later] > 0) {
          value = value.multiply(line.field().power(point[later], exponents[later]));
        }
      }
      terms.add(value, new int[] {exponents[variable]});
    }
    return terms.build();
  }

  /** The elements of the field are the roots of t^p - t. */
  private Stream<Rational> roots(Terms f) {
    Terms t = line.variable(0);
    return split(f.weightedDegree() < 2 ? f : gcd(f, line.subtract(power(t, prime, f), t)), 0);
  }

  /** Cantor and Zassenhaus: for about half of the distinct roots r, r + shift is a square. */
  private Stream<Rational> split(Terms f, long firstShift) {
    if (f.weightedDegree() < 2) {
      Rational constant = f.size() == 1 ? Rational.ZERO : f.coefficient(1);
      return f.isConstant() ? Stream.of() : Stream.of(line.field().element(constant.negate()));
    }
    for (long shift = firstShift; ; shift++) {
      Terms shifted = line.add(line.variable(0), line.constant(Rational.of(shift)));
      Terms factor = gcd(f, line.subtract(power(shifted, prime.shiftRight(1), f), line.one()));
      if (!factor.isConstant() && factor.weightedDegree() < f.weightedDegree()) {
        Terms rest = new Divider(line, List.of(factor)).divide(f).quotients().get(0);
        return Stream.concat(split(factor, shift + 1), split(rest, shift + 1));
      }
    }
  }

  private Terms power(Terms base, BigInteger exponent, Terms modulus) {
    Divider divider = new Divider(line, List.of(modulus));
    Terms power = line.one();
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      Watchdog.poll();
      Terms square = line.multiply(power, power);
      power = divider.remainder(exponent.testBit(bit) ? line.multiply(square, base) : square);
    }
    return power;
  }

  private Terms gcd(Terms f, Terms g) {
    Terms larger = f;
    for (Terms smaller = g; !smaller.isZero(); ) {
      Watchdog.poll();
      Terms remainder = new Divider(line, List.of(smaller)).remainder(larger);
      larger = smaller;
      smaller = remainder;
    }
    return line.monic(larger);
  }
}
