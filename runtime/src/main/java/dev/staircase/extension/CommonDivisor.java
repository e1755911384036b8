package dev.staircase.extension;

import static dev.staircase.control.Lists.toList;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import dev.staircase.field.Rational;
import dev.staircase.integers.Euclid;
import dev.staircase.polynomial.Divider;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Substitution;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import dev.staircase.scalar.PrimeWords;
import dev.staircase.scalar.Unlucky;
import dev.staircase.scalar.WordField;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The gcd of polynomials over QQ or GF(p). It is interpolated from the gcds along lines, whose
 * degrees bound its own; so a candidate of those degrees that divides both is proven.
 */
public final class CommonDivisor {
  private static final int MOST_POINTS = 100_000;
  private static final int MOST_PRIMES = 4096;
  private static final Field FIRST_PRIME = Field.modulo((1L << 62) - 57);

  private final Ring ring;
  private final Terms f;
  private final Terms g;

  private CommonDivisor(Ring ring, Terms f, Terms g) {
    this.ring = ring;
    this.f = f;
    this.g = g;
  }

  /** Monic, or zero if both are. */
  public static Terms of(Ring ring, Terms f, Terms g) {
    if (f.isZero() || g.isZero()) {
      return ring.monic(f.isZero() ? g : f);
    }
    if (f.isConstant() || g.isConstant()) {
      return ring.one();
    }
    int[] inF = monomialContent(f);
    int[] inG = monomialContent(g);
    int[] shared = new int[inF.length];
    Arrays.setAll(shared, i -> Math.min(inF[i], inG[i]));
    Terms monomial = ring.term(Rational.ONE, shared);
    if (f.size() == 1 || g.size() == 1) {
      return monomial;
    }
    Terms rest = new CommonDivisor(ring, without(ring, f, inF), without(ring, g, inG)).find();
    return rest.isConstant() ? monomial : ring.multiply(monomial, rest);
  }

  /** The largest monomial that divides f. */
  public static int[] monomialContent(Terms f) {
    int[] least = f.exponents(f.size() - 1);
    for (int variable = 0; variable < least.length; variable++) {
      for (int term = 0; term < f.size() && least[variable] > 0; term++) {
        least[variable] = Math.min(least[variable], f.exponent(term, variable));
      }
    }
    return least;
  }

  private static Terms without(Ring ring, Terms f, int[] monomial) {
    return Arrays.stream(monomial).allMatch(exponent -> exponent == 0)
        ? f
        : quotient(ring, f, ring.term(Rational.ONE, monomial));
  }

  /** Of a division without remainder. */
  public static Terms quotient(Ring ring, Terms f, Terms divisor) {
    return divisor.isConstant()
        ? ring.divideByLead(f, divisor)
        : new Divider(ring, List.of(divisor)).divide(f).quotients().get(0);
  }

  private Terms find() {
    Field field = ring.field();
    if (ring.monic(f).equals(ring.monic(g))) {
      return ring.monic(f);
    }
    for (int i = 0;
        i < SamplingFields.ATTEMPTS && (field.isRational() || field.isWordSize());
        i++) {
      try {
        SplittableRandom random = new SplittableRandom(31L * f.hashCode() + i);
        Terms candidate =
            field.isRational()
                ? lifted(random)
                : image(ring, SamplingFields.of(field, SamplingFields.degree(field, i)), random);
        if (candidate == null) {
          break;
        }
        if (candidate.isConstant() || (divides(candidate, f) && divides(candidate, g))) {
          return ring.monic(candidate);
        }
      } catch (Unlucky unlucky) {
        // The next attempt has other points.
      }
    }
    return ring.monic(byRemainders());
  }

  private boolean divides(Terms divisor, Terms dividend) {
    return new Divider(ring, List.of(divisor)).remainder(dividend).isZero();
  }

  /** An integer multiple of the gcd, from primes until one more changes nothing. */
  private @Nullable Terms lifted(SplittableRandom random) {
    Rational lead = Rational.of(Euclid.gcd(f.numerators()[0], g.numerators()[0]));
    Terms known = ring.zero();
    BigInteger product = BigInteger.ONE;
    int[] same = IntStream.range(0, ring.variableCount()).toArray();
    Field prime = FIRST_PRIME;
    for (int used = 0; used < MOST_PRIMES; used++, prime = before(prime)) {
      Ring modular = Ring.of(ring.variables(), ring.order(), prime);
      if (prime.element(lead).isZero()) {
        continue;
      }
      Terms image = image(modular, new PrimeWords(prime), random);
      if (image == null || image.isConstant()) {
        return image == null ? null : ring.one();
      }
      if (!known.isZero() && !Arrays.equals(known.exponents(0), image.exponents(0))) {
        known = ring.zero();
        product = BigInteger.ONE;
      }
      Terms error =
          modular.subtract(
              modular.scale(image, lead), Substitution.rename(known, Field.QQ, modular, same));
      if (error.isZero()) {
        return known;
      }
      Terms digit = balanced(modular.scale(error, Rational.of(BigInteger.ONE, product)), prime);
      known = ring.add(known, ring.scale(digit, Rational.of(product)));
      product = product.multiply(prime.characteristic());
      if (used == 0
          && Arrays.stream(digit.numerators()).allMatch(it -> it.bitLength() < Integer.SIZE)
          && divides(known, f)) {
        return known;
      }
    }
    return null;
  }

  private static Field before(Field prime) {
    long candidate = prime.characteristic().longValue() - 2;
    while (!Modulus.isPrime(candidate)) {
      candidate -= 2;
    }
    return Field.modulo(candidate);
  }

  private static Terms balanced(Terms image, Field prime) {
    long modulus = prime.characteristic().longValue();
    BigInteger[] integers =
        Arrays.stream(image.residues())
            .mapToObj(it -> BigInteger.valueOf(it > modulus / 2 ? it - modulus : it))
            .toArray(BigInteger[]::new);
    return Terms.ofFractions(image.layout(), Field.QQ, image.monomials(), integers, BigInteger.ONE);
  }

  /** The monic gcd in a ring over GF(p), or null if it takes too many points. */
  private @Nullable Terms image(Ring modular, WordField words, SplittableRandom random) {
    DenseLine dense = new DenseLine(words);
    Restrictions first = new Restrictions(f, dense);
    Restrictions second = new Restrictions(g, dense);
    Grid grid = new Grid(words, ring.variableCount(), random);
    Grid.Source source =
        (point, letter) ->
            new Factor(dense.gcd(first.along(point, letter), second.along(point, letter)));
    List<Grid.Line> axes = grid.axes(source);
    if (axes.stream().allMatch(axis -> axis.degree() == 0)) {
      return modular.one();
    }
    int[] degrees = axes.stream().mapToInt(Grid.Line::degree).toArray();
    for (Restrictions whole : List.of(first, second)) {
      // Denominators often divide one another.
      if (Arrays.equals(whole.degrees, degrees)) {
        return WordImages.monic(modular, words, List.of(whole.exponents), whole.residues);
      }
    }
    List<Grid.Term> terms = grid.interpolate(source, axes, MOST_POINTS);
    if (terms == null) {
      return null;
    }
    Terms image =
        WordImages.monic(
            modular,
            words,
            terms.stream().map(Grid.Term::exponents).collect(toList()),
            terms.stream().mapToLong(it -> it.coefficients()[0]).toArray());
    for (int letter = 0; letter < axes.size(); letter++) {
      if (degree(image, letter) != degrees[letter]) {
        throw new Unlucky();
      }
    }
    return image;
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Factor(long[] polynomial) implements Grid.Line {
    @Override
    public long[][] factors() {
      return new long[][] {polynomial};
    }

    @Override
    public int degree() {
      return polynomial.length - 1;
    }

    @Override
    public long[] values(int node, long[] factors) {
      return factors;
    }
  }

  /** An integer multiple of a polynomial on any line that keeps its degree. */
  private static final class Restrictions {
    private final DenseLine dense;
    private final int[][] exponents;
    private final long[] residues;
    private final int[] degrees;

    Restrictions(Terms f, DenseLine dense) {
      this.dense = dense;
      exponents = IntStream.range(0, f.size()).mapToObj(f::exponents).toArray(int[][]::new);
      residues = WordImages.residues(f, dense.field().field());
      degrees = IntStream.range(0, exponents[0].length).map(i -> degree(f, i)).toArray();
    }

    long[] along(long[] point, int letter) {
      Watchdog.poll();
      WordField field = dense.field();
      long[][] powers = new long[point.length][];
      Arrays.setAll(powers, i -> dense.powers(point[i], degrees[i]));
      long[] restricted = new long[degrees[letter] + 1];
      for (int term = 0; term < residues.length; term++) {
        long value = residues[term];
        for (int i = 0; i < point.length; i++) {
          if (i != letter && exponents[term][i] > 0) {
            value = field.multiply(value, powers[i][exponents[term][i]]);
          }
        }
        restricted[exponents[term][letter]] = field.add(restricted[exponents[term][letter]], value);
      }
      if (restricted[degrees[letter]] == 0) {
        throw new Unlucky();
      }
      return restricted;
    }
  }

  private static int degree(Terms f, int variable) {
    return IntStream.range(0, f.size()).map(term -> f.exponent(term, variable)).max().orElse(-1);
  }

  /**
   * Euclid's algorithm on primitive parts in one variable, where points are too few or too dear.
   */
  private Terms byRemainders() {
    int variable =
        IntStream.range(0, ring.variableCount())
            .filter(i -> degree(f, i) > 0)
            .findFirst()
            .getAsInt();
    Terms larger = primitive(f, variable);
    for (Terms smaller = primitive(g, variable); !smaller.isZero(); ) {
      Terms remainder = larger;
      while (degree(remainder, variable) >= degree(smaller, variable)) {
        Watchdog.poll();
        int[] shift = new int[ring.variableCount()];
        shift[variable] = degree(remainder, variable) - degree(smaller, variable);
        Terms factor =
            ring.multiply(
                coefficients(remainder, variable).lastEntry().getValue(),
                ring.term(Rational.ONE, shift));
        remainder =
            ring.subtract(
                ring.multiply(coefficients(smaller, variable).lastEntry().getValue(), remainder),
                ring.multiply(factor, smaller));
      }
      larger = smaller;
      smaller = primitive(remainder, variable);
    }
    return ring.multiply(larger, of(ring, content(f, variable), content(g, variable)));
  }

  private Terms primitive(Terms h, int variable) {
    return h.isZero() ? h : ring.monic(quotient(ring, h, content(h, variable)));
  }

  private Terms content(Terms h, int variable) {
    return coefficients(h, variable).values().stream()
        .reduce(ring.zero(), (a, b) -> of(ring, a, b));
  }

  private NavigableMap<Integer, Terms> coefficients(Terms h, int variable) {
    Map<Integer, TermsBuilder> parts = new HashMap<>();
    for (int term = 0; term < h.size(); term++) {
      int[] exponents = h.exponents(term);
      TermsBuilder part = parts.computeIfAbsent(exponents[variable], it -> new TermsBuilder(ring));
      exponents[variable] = 0;
      part.add(h, term, exponents);
    }
    NavigableMap<Integer, Terms> coefficients = new TreeMap<>();
    parts.forEach((exponent, part) -> coefficients.put(exponent, part.build()));
    return coefficients;
  }
}
