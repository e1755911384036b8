package dev.staircase.polynomial;

import dev.staircase.field.Rational;
import dev.staircase.kernel.Kernel;
import dev.staircase.scalar.Extension;
import dev.staircase.scalar.Scalar;
import dev.staircase.scalar.SmallField;
import java.util.Arrays;

/** A sum over an extension, however it stores its coefficients. */
abstract sealed class ExtensionSum extends Sum permits ScalarSum, TableSum {
  final Extension field;
  private final Scalar unit;

  ExtensionSum(Kernel kernel, Extension field, int workBetweenPolls) {
    super(kernel, workBetweenPolls);
    this.field = field;
    unit = field.of(Rational.ONE);
  }

  static Sum over(Kernel kernel, Extension field) {
    return field instanceof SmallField small
        ? new TableSum(kernel, small)
        : new ScalarSum(kernel, field);
  }

  /** Adds a multiple of the terms of f from this one on. */
  abstract void addMultiple(Terms f, int from, long[] monomial, Scalar scale);

  abstract Scalar value(int id);

  @Override
  public final void addShifted(Terms f, long[] monomial) {
    addMultiple(f, 0, monomial, unit);
  }

  @Override
  final void addProduct(Terms f, Terms g) {
    for (int term = 0; term < f.size(); term++) {
      layout.copy(f.monomials(), term, factor, 0);
      addMultiple(g, 0, factor, f.scalar(term));
    }
  }

  @Override
  final void subtractTail(Terms divisor) {
    addMultiple(divisor, 1, factor, value(terms.current()).negate());
  }

  @Override
  public final Rational currentCoefficient() {
    return Terms.rational(value(terms.current()));
  }

  @Override
  final void addCurrentTo(TermsBuilder quotient, int[] exponents) {
    quotient.add(value(terms.current()), exponents);
  }

  @Override
  final Terms takeCoefficients(long[] monomials) {
    Scalar[] kept = new Scalar[terms.keptCount()];
    Arrays.setAll(kept, term -> value(terms.kept()[term]));
    return Terms.ofScalars(layout, monomials, kept);
  }
}
