package dev.staircase.algebra.real;

import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.elimination.Computation;
import dev.staircase.algebra.factor.Factoring;
import dev.staircase.field.Rational;
import dev.staircase.integers.Euclid;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The text of an algebraic number: in square roots up to degree 4 where they serve, and else by its
 * minimal polynomial.
 */
final class ExactForms {
  private static final int DIGITS = 17;

  /** A root is the same without its square factors, so only small ones are looked for. */
  private static final int TRIAL_DIVISORS = 10_000;

  private static final Rational HALF = Rational.of(1, 2);

  /** A rational multiple of a square root, or of 1 if that is empty, and about what it comes to. */
  private record Term(Rational factor, String root, Function<MathContext, BigDecimal> value) {
    static Term of(Rational factor) {
      return new Term(factor, "", unused -> BigDecimal.ONE);
    }

    Term times(Rational other) {
      return new Term(factor.multiply(other), root, value);
    }
  }

  private ExactForms() {}

  static String of(RealNumber number) {
    Polynomial minimal = number.minimalPolynomial();
    List<List<Term>> roots =
        minimal.degree() == 1
            ? List.of(List.of(Term.of(coefficient(minimal, 0).negate())))
            : minimal.degree() == 2
                ? ofQuadratic(minimal)
                : minimal.degree() == 4 ? ofQuartic(minimal) : List.of();
    if (roots.isEmpty()) {
      return byPolynomial(minimal, distinctDigits(number));
    }
    // Roots are at least 2^(-4 h) apart, for coefficients of h bits.
    Polynomial integral = AuxiliaryRing.primitive(minimal);
    MathContext precision =
        new MathContext(
            40
                + 8
                    * IntStream.range(0, integral.termCount())
                        .map(term -> integral.coefficient(term).numerator().bitLength())
                        .max()
                        .orElse(0));
    return sum(
        roots.stream()
            .sorted(Comparator.comparing(it -> valueOf(it, precision)))
            .toList()
            .get(number.place()));
  }

  /** Takes the parts of a root that is not real. */
  static String ofComplex(Polynomial minimal, BigDecimal real, BigDecimal imaginary) {
    if (minimal.degree() != 2) {
      return byPolynomial(
          minimal,
          plain(real) + (imaginary.signum() < 0 ? " - " : " + ") + plain(imaginary.abs()) + "*I");
    }
    Rational middle = coefficient(minimal, 1).multiply(HALF).negate();
    Term root = squareRoot(List.of(Term.of(coefficient(minimal, 0).subtract(middle.pow(2)))));
    return sum(
        List.of(
            Term.of(middle),
            new Term(root.factor, root.root.isEmpty() ? "I" : root.root + "*I", root.value)
                .times(Rational.of(imaginary.signum()))));
  }

  private static String byPolynomial(Polynomial minimal, String approximation) {
    return "root(" + AuxiliaryRing.primitive(minimal) + ", " + approximation + ")";
  }

  private static String distinctDigits(RealNumber number) {
    List<RealNumber> all =
        RealNumber.rootsOf(number.minimalPolynomial(), new Computation(GroebnerOptions.defaults()));
    for (int digits = DIGITS; ; digits *= 2) {
      int now = digits;
      if (all.stream().filter(it -> it.within(now - 1).compare(number.within(now - 1)) == 0).count()
          == 1) {
        return plain(number.toBigDecimal(now));
      }
    }
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  private static Rational coefficient(Polynomial f, int degree) {
    return IntStream.range(0, f.termCount())
        .filter(term -> f.exponents(term)[0] == degree)
        .mapToObj(f::coefficient)
        .findFirst()
        .orElse(Rational.ZERO);
  }

  private static List<List<Term>> ofQuadratic(Polynomial f) {
    Rational middle = coefficient(f, 1).multiply(HALF).negate();
    return withBothSigns(
        List.of(Term.of(middle)),
        squareRoot(List.of(Term.of(middle.pow(2).subtract(coefficient(f, 0))))));
  }

  private static List<List<Term>> withBothSigns(List<Term> rest, Term last) {
    return Stream.of(last, last.times(Rational.of(-1)))
        .map(it -> AuxiliaryRing.concat(rest, List.of(it)))
        .toList();
  }

  /**
   * The real roots by Descartes's two quadratic factors, if his resolvent has a rational root that
   * is not negative.
   */
  private static List<List<Term>> ofQuartic(Polynomial f) {
    Polynomial t = RealNumber.LINE.variable(0);
    Rational shift = coefficient(f, 3).divide(Rational.of(-4));
    Polynomial depressed = f.substitute("t", t.add(t.ring().constant(shift)));
    Rational p = coefficient(depressed, 2);
    Rational q = coefficient(depressed, 1);
    Rational discriminant = p.pow(2).subtract(coefficient(depressed, 0).multiply(Rational.of(4)));
    Polynomial resolvent =
        t.pow(3)
            .add(t.pow(2).multiply(p.add(p)))
            .add(t.multiply(discriminant))
            .subtract(t.ring().constant(q.pow(2)));
    List<Rational> squares =
        Factoring.distinctFactors(List.of(resolvent)).stream()
            .filter(it -> it.degree() == 1)
            .map(it -> coefficient(it, 0).negate())
            .filter(it -> it.signum() >= 0)
            .sorted()
            .toList();
    if (squares.isEmpty()) {
      return List.of();
    } else if (squares.size() == 3) {
      return ofThreeSquares(shift, squares, q);
    }
    Rational square = squares.get(squares.size() - 1);
    Term slope = squareRoot(List.of(Term.of(square.isZero() ? discriminant : square)));
    List<List<Term>> roots = new ArrayList<>();
    for (Rational sign : List.of(Rational.ONE, Rational.of(-1))) {
      Term signed = slope.times(sign);
      List<Term> radicand =
          square.isZero()
              ? List.of(Term.of(p.multiply(Rational.of(-2))), signed.times(Rational.of(2)))
              : List.of(
                  Term.of(square.add(p).add(p).negate()),
                  signed.times(q.multiply(Rational.of(-2)).divide(square)));
      if (signum(radicand) > 0) {
        roots.addAll(
            withBothSigns(
                List.of(Term.of(shift), signed.times(square.isZero() ? Rational.ZERO : HALF)),
                squareRoot(radicand).times(HALF)));
      }
    }
    return roots;
  }

  /** Euler's form, in which the signs of three roots multiply to that of -q. */
  private static List<List<Term>> ofThreeSquares(
      Rational shift, List<Rational> squares, Rational q) {
    List<Term> halves =
        squares.stream().map(it -> squareRoot(List.of(Term.of(it))).times(HALF)).toList();
    List<List<Term>> roots = new ArrayList<>();
    for (int second : List.of(1, -1)) {
      for (int third : List.of(1, -1)) {
        roots.add(
            List.of(
                Term.of(shift),
                halves.get(0).times(Rational.of((long) -q.signum() * second * third)),
                halves.get(1).times(Rational.of(second)),
                halves.get(2).times(Rational.of(third))));
      }
    }
    return roots;
  }

  /** Of a rational number plus a multiple of the root of an integer. */
  private static int signum(List<Term> surd) {
    Rational rational = surd.get(0).factor;
    Term root = surd.get(1);
    BigInteger radicand = new BigInteger(root.root.replaceAll("\\D", ""));
    return rational.pow(2).compareTo(root.factor.pow(2).multiply(Rational.of(radicand))) > 0
        ? rational.signum()
        : root.factor.signum();
  }

  /** With whole factors under the root, which share no small square. */
  private static Term squareRoot(List<Term> radicand) {
    BigInteger denominator = denominator(radicand);
    BigInteger content =
        radicand.stream()
            .map(it -> it.factor.multiply(Rational.of(denominator.pow(2))).numerator())
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    if (content.signum() == 0) {
      return Term.of(Rational.ZERO);
    }
    Rational outside = Rational.of(largestSquareDivisor(content), denominator);
    List<Term> inside =
        radicand.stream().map(it -> it.times(Rational.ONE.divide(outside.pow(2)))).toList();
    String text = sum(inside);
    return text.equals("1")
        ? Term.of(outside)
        : new Term(
            outside, "sqrt(" + text + ")", precision -> valueOf(inside, precision).sqrt(precision));
  }

  /** Its root. */
  private static BigInteger largestSquareDivisor(BigInteger number) {
    BigInteger root = BigInteger.ONE;
    BigInteger rest = number;
    for (long small = 2;
        small < TRIAL_DIVISORS && BigInteger.valueOf(small).compareTo(rest) <= 0;
        small++) {
      BigInteger divisor = BigInteger.valueOf(small);
      for (int count = 1; rest.mod(divisor).signum() == 0; count++) {
        rest = rest.divide(divisor);
        root = count % 2 == 0 ? root.multiply(divisor) : root;
      }
    }
    return rest.sqrt().pow(2).equals(rest) ? root.multiply(rest.sqrt()) : root;
  }

  private static BigInteger denominator(List<Term> terms) {
    return terms.stream().map(it -> it.factor.denominator()).reduce(BigInteger.ONE, Euclid::lcm);
  }

  private static BigDecimal valueOf(List<Term> terms, MathContext precision) {
    return terms.stream()
        .map(it -> it.factor.toBigDecimal(precision).multiply(it.value.apply(precision), precision))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Over one denominator. */
  private static String sum(List<Term> all) {
    List<Term> terms = all.stream().filter(it -> !it.factor.isZero()).toList();
    BigInteger denominator = denominator(terms);
    StringBuilder text = new StringBuilder();
    for (Term term : terms) {
      BigInteger factor = term.factor.multiply(Rational.of(denominator)).numerator();
      text.append(
          factor.signum() < 0 ? (text.isEmpty() ? "-" : " - ") : text.isEmpty() ? "" : " + ");
      text.append(
          term.root.isEmpty()
              ? factor.abs().toString()
              : factor.abs().equals(BigInteger.ONE) ? term.root : factor.abs() + "*" + term.root);
    }
    if (denominator.equals(BigInteger.ONE)) {
      return terms.isEmpty() ? "0" : text.toString();
    }
    return (terms.size() > 1 ? "(" + text + ")" : text.toString()) + "/" + denominator;
  }
}
