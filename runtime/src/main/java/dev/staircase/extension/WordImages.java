package dev.staircase.extension;

import dev.staircase.field.Field;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import dev.staircase.scalar.PackedWords;
import dev.staircase.scalar.Scalar;
import dev.staircase.scalar.Unlucky;
import dev.staircase.scalar.WordField;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The way from polynomials over QQ or GF(p) to the numbers of a word field, and back. */
public final class WordImages {
  private WordImages() {}

  /** The coefficients times their common denominator, in a field of word-size characteristic. */
  public static long[] residues(Terms f, Field field) {
    return f.numerators().length == 0
        ? f.residues()
        : Arrays.stream(f.numerators())
            .mapToLong(it -> it.mod(field.characteristic()).longValue())
            .toArray();
  }

  /** The polynomial over a word field with the monomials of another, and these coefficients. */
  public static Terms polynomial(WordField field, Terms support, long[] words) {
    return field instanceof PackedWords packed
        ? Terms.ofScalars(
            support.layout(),
            support.monomials(),
            Arrays.stream(words).mapToObj(packed::element).toArray(Scalar[]::new))
        : Terms.ofWords(support.layout(), field.field(), support.monomials(), words);
  }

  /** The coefficients of a polynomial over a word field. */
  public static long[] words(WordField field, Terms f) {
    return field instanceof PackedWords packed
        ? IntStream.range(0, f.size()).mapToLong(term -> packed.word(f.scalar(term))).toArray()
        : f.residues();
  }

  /** The monic polynomial over GF(p) of which these distinct terms are a multiple. */
  public static Terms monic(
      Ring ring, WordField words, List<int[]> exponents, long[] coefficients) {
    long prime = ring.field().characteristic().longValue();
    long any =
        Arrays.stream(coefficients).filter(it -> it != 0).findFirst().orElseThrow(Unlucky::new);
    long scale = words.inverse(any);
    TermsBuilder sum = new TermsBuilder(ring);
    for (int term = 0; term < coefficients.length; term++) {
      long residue = words.multiply(scale, coefficients[term]);
      if (residue >= prime) {
        throw new Unlucky();
      }
      if (residue != 0) {
        sum.addResidue(residue, exponents.get(term));
      }
    }
    return ring.monic(sum.build());
  }
}
