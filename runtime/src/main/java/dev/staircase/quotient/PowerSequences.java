package dev.staircase.quotient;

import dev.staircase.field.Modulus;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Wiedemann's method, as in the sparse FGLM of Faugère and Mou. For a functional L and an element
 * t, the values L(t^i) obey a recurrence that divides the minimal polynomial of t, and the values
 * L(x t^i) express an element x by t.
 */
public final class PowerSequences {
  private final Univariate polynomials;
  private final long[] recurrence;
  private final long[] ofOne;
  private final long[][] ofElements;

  public PowerSequences(Modulus modulus, Multiplier t, long[] functional, List<long[]> elements) {
    polynomials = new Univariate(modulus);
    int size = functional.length;
    ofOne = new long[2 * size];
    ofElements = new long[elements.size()][size];
    int[] lengths = elements.stream().mapToInt(x -> Univariate.trimmed(x).length).toArray();
    long[] composed = functional;
    for (int i = 0; i < ofOne.length; i++) {
      ofOne[i] = composed[0];
      for (int j = 0; j < lengths.length && i < size; j++) {
        ofElements[j][i] = Residues.dot(modulus, composed, elements.get(j), lengths[j]);
      }
      composed = t.before(composed);
    }
    recurrence = polynomials.recurrence(ofOne);
  }

  /** The same at every call. A poor one costs time, as every use checks what it gets. */
  public static long[] randomFunctional(Modulus modulus, int size) {
    return Residues.random(modulus, size, new Random(size));
  }

  public long[] recurrence() {
    return recurrence;
  }

  /** Whether the recurrence proves that the powers of t span the quotient. */
  public boolean isSpanning() {
    return recurrence.length - 1 == ofOne.length / 2;
  }

  /** The numerator of the series of L(t^i), which is coprime to the recurrence. */
  public long[] numerator() {
    return polynomials.numerator(ofOne, recurrence);
  }

  /** Each element as a polynomial in t, times a factor, modulo the recurrence. */
  public List<long[]> elementsTimes(long[] factor) {
    if (ofElements.length == 0) {
      return List.of();
    }
    long[] scale =
        polynomials.multiply(factor, polynomials.inverse(numerator(), recurrence), recurrence);
    return Arrays.stream(ofElements)
        .map(x -> polynomials.multiply(polynomials.numerator(x, recurrence), scale, recurrence))
        .toList();
  }
}
