package dev.staircase;

import static dev.staircase.control.Lists.toList;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.extension.FunctionField;
import dev.staircase.extension.Joint;
import dev.staircase.extension.Letters;
import dev.staircase.field.Rational;
import dev.staircase.polynomial.Divider;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Substitution;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import dev.staircase.text.PolynomialText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial. Its terms are numbered from 0, the leading one, in decreasing order. */
public final class Polynomial {
  private final PolynomialRing ring;
  private final Terms terms;

  Polynomial(PolynomialRing ring, Terms terms) {
    this.ring = ring;
    this.terms = terms;
  }

  public PolynomialRing ring() {
    return ring;
  }

  Terms terms() {
    return terms;
  }

  private Ring core() {
    return ring.core();
  }

  public boolean isZero() {
    return terms.isZero();
  }

  /** Whether no variable occurs. Zero is a constant. */
  public boolean isConstant() {
    return terms.isConstant();
  }

  public int termCount() {
    return terms.size();
  }

  /** Over an extension, only a coefficient that lies in QQ or GF(p); see {@link #coefficientOf}. */
  public Rational coefficient(int term) {
    return terms.coefficient(existing(term));
  }

  /** A term's coefficient as a constant of this ring, over any field. */
  public Polynomial coefficientOf(int term) {
    return ring.wrap(core().coefficient(terms, existing(term)));
  }

  /** A new array with the exponents of a term, in declared order. */
  public int[] exponents(int term) {
    return terms.exponents(existing(term));
  }

  private int existing(int term) {
    return Terms.existing(term, termCount());
  }

  public Rational leadingCoefficient() {
    return coefficient(0);
  }

  public Polynomial leadingMonomial() {
    return ring.term(Rational.ONE, exponents(0));
  }

  public Polynomial leadingTerm() {
    int[] exponents = exponents(0);
    return ring.wrap(new TermsBuilder(core()).add(terms, 0, exponents).build());
  }

  /** The total degree, without weights; -1 for zero. */
  public long degree() {
    long largest = -1;
    for (int term = 0; term < termCount(); term++) {
      long degree = 0;
      for (int variable = 0; variable < core().variableCount(); variable++) {
        degree += terms.exponent(term, variable);
      }
      largest = Math.max(largest, degree);
    }
    return largest;
  }

  /** The degree in one variable; -1 for zero. */
  public int degree(String variable) {
    int index = ring.indexOf(variable);
    return IntStream.range(0, termCount())
        .map(term -> terms.exponent(term, index))
        .max()
        .orElse(-1);
  }

  public Polynomial add(Polynomial other) {
    return ring.wrap(core().add(terms, ring.unwrap(other)));
  }

  public Polynomial subtract(Polynomial other) {
    return ring.wrap(core().subtract(terms, ring.unwrap(other)));
  }

  public Polynomial negate() {
    return ring.wrap(core().negate(terms));
  }

  public Polynomial multiply(Polynomial other) {
    return ring.wrap(core().multiply(terms, ring.unwrap(other)));
  }

  public Polynomial multiply(Rational factor) {
    return ring.wrap(core().scale(terms, factor));
  }

  public Polynomial multiply(long factor) {
    return multiply(Rational.of(factor));
  }

  public Polynomial pow(int exponent) {
    return ring.wrap(core().pow(terms, exponent));
  }

  /** This divided by its leading coefficient. Zero stays zero. */
  public Polynomial monic() {
    return ring.wrap(core().monic(terms));
  }

  /** One over a constant that is not zero. */
  public Polynomial reciprocal() {
    if (isZero() || !isConstant()) {
      throw new UndefinedOperationException(
          isZero() ? "division by zero in " + ring.field() : "only a constant has a reciprocal");
    }
    return ring.wrap(core().divideByLead(core().one(), terms));
  }

  /** Over rational functions, this times the least common denominator of its coefficients. */
  public Polynomial clearDenominators() {
    if (!(ring.field() instanceof FunctionField)) {
      return this;
    }
    Joint joint = new Joint(core());
    return ring.wrap(joint.gather(joint.cleared(terms).numerator()));
  }

  /**
   * Over rational functions, this with a value for each letter, in the same ring over QQ or GF(p).
   */
  public Polynomial specialize(List<Rational> values) {
    if (!(ring.field() instanceof FunctionField field)) {
      throw new UndefinedOperationException(
          ring.field() + " has no letters that could take values");
    }
    if (values.size() != field.letters().size()) {
      throw new InvalidArgumentException(
          field + " needs " + field.letters().size() + " values, not " + values.size());
    }
    PolynomialRing target = PolynomialRing.of(ring.variables(), ring.order(), field.primeField());
    return target.wrap(new Letters(field).specialize(terms, values, target.core()));
  }

  public Polynomial derivative(String variable) {
    return ring.wrap(Substitution.derivative(core(), terms, ring.indexOf(variable)));
  }

  /**
   * The value at a point, with coordinates in declared order. Over an extension it must lie in QQ
   * or GF(p); {@link #compose} with constants gives any value.
   */
  public Rational evaluate(List<Rational> point) {
    requireOneForEachVariable(point, "coordinates");
    if (ring.field().isExtension()) {
      Polynomial value = compose(ring, point.stream().map(ring::constant).collect(toList()));
      return value.isZero() ? Rational.ZERO : value.coefficient(0);
    }
    return Substitution.evaluate(ring.field(), terms, point);
  }

  public Rational evaluate(long... point) {
    return evaluate(Arrays.stream(point).mapToObj(Rational::of).collect(toList()));
  }

  public Polynomial substitute(String variable, Polynomial image) {
    return substitute(Map.of(variable, image));
  }

  /** Replaces the named variables, all at once. */
  public Polynomial substitute(Map<String, Polynomial> images) {
    List<Polynomial> all =
        new ArrayList<>(ring.variables().stream().map(ring::variable).collect(toList()));
    images.forEach((variable, image) -> all.set(ring.indexOf(variable), image));
    return compose(ring, all);
  }

  /** Replaces each variable, in declared order, by a polynomial of the target ring. */
  public Polynomial compose(PolynomialRing target, List<Polynomial> images) {
    requireOneForEachVariable(images, "images");
    Conversion.requireCoefficients(ring.field(), target.field());
    return target.wrap(Substitution.compose(terms, target.core(), target.unwrap(images)));
  }

  private void requireOneForEachVariable(List<?> values, String what) {
    if (values.size() != ring.variables().size()) {
      throw new InvalidArgumentException(
          ring + " needs " + ring.variables().size() + " " + what + ", not " + values.size());
    }
  }

  /**
   * The division algorithm. Each step uses the first divisor whose leading term divides the current
   * term. A divisor that is zero gets the quotient zero.
   */
  public Division divide(List<Polynomial> divisors) {
    Divider.Result result = new Divider(core(), ring.unwrap(divisors)).divide(terms);
    return new Division(ring.wrap(result.quotients()), ring.wrap(result.remainder()));
  }

  /** (m / lt this) this - (m / lt other) other, where m is the lcm of the leading monomials. */
  public Polynomial sPolynomial(Polynomial other) {
    Polynomial that = ring.wrap(ring.unwrap(other));
    return raisedToLcmWith(that).subtract(that.raisedToLcmWith(this));
  }

  private Polynomial raisedToLcmWith(Polynomial other) {
    int[] own = exponents(0);
    int[] missing = other.exponents(0);
    Arrays.setAll(missing, variable -> Math.max(0, missing[variable] - own[variable]));
    return monic().multiply(ring.term(Rational.ONE, missing));
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that && ring.equals(that.ring) && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  /** As {@code x^2*y - 3/4*z + 1}, with residues in 0..p-1. The ring parses it back. */
  @Override
  public String toString() {
    return PolynomialText.print(core(), terms);
  }
}
