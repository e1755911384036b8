package dev.staircase.roots;

import static dev.staircase.control.Lists.toList;

import dev.staircase.control.Lazy;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Modulus;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.quotient.Multiplier;
import dev.staircase.quotient.PowerSequences;
import dev.staircase.quotient.ResidueAlgebra;
import dev.staircase.quotient.Residues;
import dev.staircase.univariate.Univariate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Modulo a prime, finds the first of a fixed sequence of linear forms that separates the solutions,
 * and the representation by it. Each search starts with the form that ended the last.
 *
 * <p>An image is a list of monic polynomials, so that images of one kind have equal leads: t to the
 * number of the form; for each multiplicity m, t^m and the factor of that multiplicity; and for
 * each variable its numerator plus t^d, where d is the number of solutions.
 */
final class SeparatingForm {
  /** Over a large field the forms soon have coefficients so large that nearly all separate. */
  private static final int MAX_ATTEMPTS = 64;

  /** Once a form has passed at so many primes, a prime where it fails shows by a lower degree. */
  private static final int CONFIRMATIONS = 2;

  // From the last prime. Threads may overwrite each other's, which only costs time.
  private volatile Hint hint = new Hint(0, true, 0);

  /** The form that separated, whether all solutions were simple, and at how many primes. */
  private record Hint(int attempt, boolean radical, int confirmations) {}

  /** First the last variable, whose matrix is nearly free in grevlex; then ever larger forms. */
  static long[] coefficients(int attempt, int variableCount) {
    long[] coefficients = Residues.unit(variableCount, variableCount - 1);
    Random random = new Random(attempt);
    int range = 1 << Math.min(1 + attempt / 2, 24);
    for (int variable = 0; variable < variableCount - 1 && attempt > 0; variable++) {
      coefficients[variable] = (long) random.nextInt(2 * range + 1) - range;
    }
    return coefficients;
  }

  List<Terms> image(ResidueAlgebra algebra, Ring line) {
    Lazy<long[]> trace = new Lazy<>(algebra::trace);
    for (int attempt = hint.attempt(); attempt < MAX_ATTEMPTS; attempt++) {
      List<long[]> image = new Attempt(algebra, attempt).image(trace);
      if (!image.isEmpty()) {
        Univariate polynomials = new Univariate(algebra.modulus());
        return image.stream().map(f -> polynomials.toTerms(line, f)).collect(toList());
      }
    }
    throw new UndefinedOperationException(
        "no separating linear form was found: "
            + algebra.field()
            + " is too small for a system of degree "
            + algebra.size());
  }

  private final class Attempt {
    private final ResidueAlgebra algebra;
    private final int attempt;
    private final Hint last = hint;
    private final Modulus modulus;
    private final Univariate polynomials;
    private final long[] scales;

    Attempt(ResidueAlgebra algebra, int attempt) {
      this.attempt = attempt;
      this.algebra = algebra;
      modulus = algebra.modulus();
      polynomials = new Univariate(modulus);
      scales =
          Arrays.stream(coefficients(attempt, algebra.variableCount()))
              .map(coefficient -> Math.floorMod(coefficient, modulus.prime()))
              .toArray();
    }

    /** None, if the form does not separate. */
    List<long[]> image(Lazy<long[]> trace) {
      if (last.radical()) {
        long[] functional = PowerSequences.randomFunctional(modulus, algebra.size());
        PowerSequences sequences = PowerSequences.ofLinearForm(algebra, scales, functional);
        long[] minimal = sequences.recurrence();
        long[] derivative = polynomials.derivative(minimal);
        if (sequences.isSpanning() && polynomials.gcd(minimal, derivative).length == 1) {
          hint = new Hint(attempt, true, 0);
          return encode(
              List.of(monomial(1), minimal), sequences.elementsTimes(derivative), minimal);
        }
      }
      return byTraces(trace.get());
    }

    /** Rouillier's way: the trace sees each solution once, weighted by its multiplicity. */
    private List<long[]> byTraces(long[] trace) {
      PowerSequences sequences = PowerSequences.ofLinearForm(algebra, scales, trace);
      long[] squarefree = sequences.recurrence();
      long[] derivative = polynomials.derivative(squarefree);
      List<long[]> factors = factors(squarefree, derivative, sequences.numerator());
      if (factors.isEmpty()) {
        return List.of();
      }
      List<long[]> numerators = sequences.elementsTimes(derivative);
      int confirmations = attempt == last.attempt() ? last.confirmations() : 0;
      if (confirmations < CONFIRMATIONS
          && !holdAtEverySolution(trace, derivative, numerators, squarefree.length - 1)) {
        return List.of();
      }
      hint = new Hint(attempt, squarefree.length > algebra.size(), confirmations + 1);
      return encode(factors, numerators, squarefree);
    }

    /**
     * At a root, the weights over the derivative give the multiplicity. None, if a small prime has
     * hidden some of the degree.
     */
    private List<long[]> factors(long[] squarefree, long[] derivative, long[] weights) {
      List<long[]> factors = new ArrayList<>();
      long[] rest = squarefree;
      long[] excess = weights;
      long degree = 0;
      for (int m = 1; m <= algebra.size() && m < modulus.prime() && rest.length > 1; m++) {
        excess = polynomials.subtract(excess, derivative);
        long[] factor = polynomials.gcd(rest, excess);
        if (factor.length > 1) {
          factors.add(monomial(m));
          factors.add(factor);
          rest = polynomials.quotient(rest, factor);
          degree += m * (factor.length - 1L);
        }
      }
      return degree == algebra.size() ? factors : List.of();
    }

    /** An element vanishes at every solution when all its multiples have trace zero. */
    private boolean holdAtEverySolution(
        long[] trace, long[] derivative, List<long[]> numerators, int count) {
      Multiplier form = algebra.byLinearForm(scales);
      long[][] powers = new long[count][];
      Arrays.setAll(powers, i -> i == 0 ? trace : form.before(powers[i - 1]));
      long[] denominator =
          Residues.combine(modulus, derivative, powers, derivative.length, trace.length);
      for (int variable = 0; variable < numerators.size(); variable++) {
        long[] numerator = numerators.get(variable);
        if (!Arrays.equals(
            algebra.byVariable(variable).before(denominator),
            Residues.combine(modulus, numerator, powers, numerator.length, trace.length))) {
          return false;
        }
      }
      return true;
    }

    private List<long[]> encode(List<long[]> factors, List<long[]> numerators, long[] squarefree) {
      List<long[]> image = new ArrayList<>(List.of(monomial(attempt)));
      image.addAll(factors);
      for (long[] numerator : numerators) {
        long[] monic = Arrays.copyOf(numerator, squarefree.length);
        monic[squarefree.length - 1] = 1;
        image.add(monic);
      }
      return image;
    }

    private static long[] monomial(int degree) {
      return Residues.unit(degree + 1, degree);
    }
  }
}
