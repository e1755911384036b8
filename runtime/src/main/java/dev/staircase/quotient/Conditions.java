package dev.staircase.quotient;

import static dev.staircase.control.Lists.toList;

import dev.staircase.engine.Engine;
import dev.staircase.engine.ReducedBasis;
import dev.staircase.extension.CommonDivisor;
import dev.staircase.extension.Joint;
import dev.staircase.extension.Letters;
import dev.staircase.field.Rational;
import dev.staircase.groebner.Buchberger;
import dev.staircase.groebner.Settings;
import dev.staircase.kernel.Kernel;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Substitution;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import dev.staircase.scalar.Extension;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Where a basis over rational functions specialises. Take a basis of the generators in the flat
 * ring, and of it the elements that are a minimal basis over the field. At values that leave their
 * leading coefficients not zero, they are a basis of the instance (Kapur, Sun and Wang's form of
 * Kalkbrener's theorem). Denominators alone would miss the m in the ideal of m x.
 */
public final class Conditions {
  // Each is some tenths of a second.
  private static final long FLAT_EFFORT = 100_000;
  private static final long DIRECT_EFFORT = 1_000_000;

  private final Ring letters;
  private final List<Terms> factors = new ArrayList<>();

  private Conditions(Ring letters) {
    this.letters = letters;
  }

  /** Polynomials in the letters that must not vanish: squarefree, coprime, and shortest first. */
  public static List<Terms> of(Joint joint, List<Terms> generators, Settings settings) {
    Conditions conditions = new Conditions(joint.letters());
    generators.forEach(f -> conditions.add(joint.cleared(f).denominator()));
    divisors(joint, generators, settings).forEach(conditions::add);
    Ring letters = joint.letters();
    return conditions.factors.stream()
        .sorted(
            Comparator.comparingLong(Terms::weightedDegree)
                .thenComparingInt(Terms::size)
                .thenComparing((f, g) -> Bases.compareLeads(letters, g, f)))
        .map(f -> letters.scale(f, Rational.of(f.denominator())))
        .collect(toList());
  }

  /** Work is counted and not timed, so that the same input gets the same conditions. */
  private static List<Terms> divisors(Joint joint, List<Terms> generators, Settings settings) {
    List<Terms> flat = joint.flatten(generators);
    Function<ReducedBasis, List<Terms>> leads =
        basis ->
            joint.minimal(basis.polynomials()).stream()
                .map(joint::leadingCoefficient)
                .collect(toList());
    return Engine.within(FLAT_EFFORT, joint.flat(), flat, settings)
        .map(leads)
        .orElseGet(
            () ->
                joint
                    .ring()
                    .widening(generators, (kernel, packed) -> ofShortRun(kernel, packed, settings))
                    .orElseGet(
                        () ->
                            leads.apply(
                                Presentation.compute(joint.flat(), flat, settings).basis())));
  }

  /** A run over the field stays one at any values where it divides by no zero. */
  private static Optional<List<Terms>> ofShortRun(
      Kernel kernel, List<Terms> generators, Settings settings) {
    Buchberger run = new Buchberger(kernel, generators, settings.reporter());
    Letters letters = new Letters((Extension) kernel.field());
    return run.completeWithin(DIRECT_EFFORT)
        ? Optional.of(
            run.divisors().stream().map(it -> letters.fraction(it).numerator()).collect(toList()))
        : Optional.empty();
  }

  private void add(Terms f) {
    if (f.isConstant()) {
      return;
    }
    for (int i = 0; i < factors.size(); i++) {
      Terms known = factors.get(i);
      Terms common = CommonDivisor.of(letters, known, f);
      if (!common.isConstant()) {
        if (!common.equals(known)) {
          factors.remove(i);
          add(common);
          add(CommonDivisor.quotient(letters, known, common));
        }
        add(CommonDivisor.quotient(letters, f, common));
        return;
      }
    }
    addCoprime(letters.monic(f));
  }

  /** A derivative shares the repeated factors, and those that lack its letter. */
  private void addCoprime(Terms f) {
    boolean isPower = true;
    for (int letter = 0; letter < letters.variableCount(); letter++) {
      Terms derivative = Substitution.derivative(letters, f, letter);
      isPower &= derivative.isZero();
      Terms part =
          CommonDivisor.of(
              letters,
              f,
              CommonDivisor.monomialContent(f)[letter] > 0 ? letters.variable(letter) : derivative);
      if (!part.isConstant() && !part.equals(f)) {
        add(part);
        add(CommonDivisor.quotient(letters, f, part));
        return;
      }
    }
    if (isPower) {
      add(root(f));
    } else {
      factors.add(f);
    }
  }

  /** Over GF(p), a polynomial without derivatives is a p-th power. */
  private Terms root(Terms f) {
    int prime = letters.field().characteristic().intValue();
    TermsBuilder root = new TermsBuilder(letters);
    for (int term = 0; term < f.size(); term++) {
      root.add(f, term, Arrays.stream(f.exponents(term)).map(it -> it / prime).toArray());
    }
    return root.build();
  }
}
