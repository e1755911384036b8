package dev.staircase.groebner;

import dev.staircase.kernel.Kernel;
import dev.staircase.linear.Coefficients;
import dev.staircase.linear.ExtensionValues;
import dev.staircase.polynomial.Terms;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A polynomial over GF(p) as F4 holds it: its monomials, and where its coefficients start in an
 * array that all share. Keeping the two apart lets a trace replay the shape on other values.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Element(long[] monomials, int size, int coefficients) {
  static final Element SPENT = new Element(new long[0], 0, 0);

  /** Appends the polynomial's coefficients to the values. */
  static Element of(Terms f, Coefficients values) {
    int start = values.extend(f.size());
    for (int term = 0; term < f.size(); term++) {
      setCoefficient(f, term, values, start + term);
    }
    return new Element(f.monomials(), f.size(), start);
  }

  static void setCoefficient(Terms f, int term, Coefficients values, int position) {
    if (f.residues().length > 0) {
      values.set(position, f.residues()[term]);
    } else if (f.hasScalars()) {
      ExtensionValues.set(values, position, f.scalar(term));
    } else {
      values.setBig(position, f.numerators()[term]);
    }
  }

  Terms toTerms(Kernel kernel, Coefficients values) {
    if (values.field().isExtension()) {
      return Terms.ofScalars(
          kernel.layout(), monomials, ExtensionValues.get(values, coefficients, size));
    }
    if (values.field().isWordSize()) {
      long[] residues = new long[size];
      for (int term = 0; term < size; term++) {
        residues[term] = values.get(coefficients + term);
      }
      return Terms.ofResidues(kernel.layout(), monomials, residues);
    }
    BigInteger[] residues = new BigInteger[size];
    Arrays.setAll(residues, term -> values.getBig(coefficients + term));
    return Terms.ofFractions(kernel.layout(), values.field(), monomials, residues, BigInteger.ONE);
  }
}
