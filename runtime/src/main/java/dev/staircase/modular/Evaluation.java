package dev.staircase.modular;

import static dev.staircase.control.Lists.toList;

import dev.staircase.control.Watchdog;
import dev.staircase.extension.DenseLine;
import dev.staircase.extension.Joint;
import dev.staircase.extension.WordImages;
import dev.staircase.polynomial.Terms;
import dev.staircase.scalar.Unlucky;
import dev.staircase.scalar.WordField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Polynomials over rational functions, ready to take many values for their letters. */
final class Evaluation {
  private final List<Terms> polynomials;
  private final List<Joint.Cleared> cleared;
  private final int[] degrees;

  /** The distinct monomials in the letters. */
  private final List<int[]> monomials = new ArrayList<>();

  private final Map<List<Integer>, Integer> numbers = new HashMap<>();
  private final List<Part> numerators = new ArrayList<>();
  private final List<Part> denominators = new ArrayList<>();

  /**
   * For each term of a flat polynomial: its monomial in the letters, and the term that it adds to.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Part(Terms flat, int[] monomials, int[] places) {}

  Evaluation(Joint joint, List<Terms> polynomials) {
    this.polynomials = polynomials;
    cleared = polynomials.stream().map(joint::cleared).collect(toList());
    degrees = new int[joint.letters().variableCount()];
    for (Joint.Cleared f : cleared) {
      numerators.add(part(f.numerator(), joint.ring().variableCount()));
      denominators.add(part(f.denominator(), 0));
    }
  }

  private Part part(Terms flat, int variables) {
    Part part = new Part(flat, new int[flat.size()], new int[flat.size()]);
    int[] previous = {};
    for (int term = 0; term < flat.size(); term++) {
      Watchdog.poll();
      int[] exponents = flat.exponents(term);
      int[] letters = Arrays.copyOfRange(exponents, variables, exponents.length);
      part.monomials[term] =
          numbers.computeIfAbsent(
              Arrays.stream(letters).boxed().collect(toList()), it -> monomials.size());
      if (part.monomials[term] == monomials.size()) {
        monomials.add(letters);
        Arrays.setAll(degrees, i -> Math.max(degrees[i], letters[i]));
      }
      if (term > 0) {
        part.places[term] =
            part.places[term - 1]
                + (Arrays.equals(
                        Arrays.copyOf(exponents, variables), Arrays.copyOf(previous, variables))
                    ? 0
                    : 1);
      }
      previous = exponents;
    }
    return part;
  }

  /** All that the polynomials consist of, over the prime field. */
  List<Terms> flat() {
    return cleared.stream()
        .flatMap(f -> Stream.of(f.numerator(), f.denominator()))
        .collect(toList());
  }

  /**
   * The polynomials at any point, or null where a denominator or a leading coefficient vanishes.
   */
  Function<long[], @Nullable List<Terms>> in(WordField field) {
    List<long[]> above =
        numerators.stream().map(it -> residues(it.flat(), field)).collect(toList());
    List<long[]> below =
        denominators.stream().map(it -> residues(it.flat(), field)).collect(toList());
    return point -> {
      long[] values = monomialsAt(point, field);
      List<Terms> images = new ArrayList<>();
      for (int i = 0; i < polynomials.size(); i++) {
        Terms f = polynomials.get(i);
        long[] sums = sums(numerators.get(i), above.get(i), values, f.size(), field);
        long denominator = sums(denominators.get(i), below.get(i), values, 1, field)[0];
        if (denominator == 0 || (!f.isZero() && sums[0] == 0)) {
          return null;
        }
        long[] coefficients = new long[sums.length];
        field.addMultiple(coefficients, 0, field.inverse(denominator), sums);
        images.add(WordImages.polynomial(field, f, coefficients));
      }
      return images;
    };
  }

  private static long[] residues(Terms f, WordField field) {
    long denominator = f.denominator().mod(field.field().characteristic()).longValue();
    if (denominator == 0) {
      throw new Unlucky();
    }
    long[] residues = new long[f.size()];
    field.addMultiple(
        residues, 0, field.inverse(denominator), WordImages.residues(f, field.field()));
    return residues;
  }

  private long[] monomialsAt(long[] point, WordField field) {
    long[][] powers = new long[point.length][];
    Arrays.setAll(powers, i -> new DenseLine(field).powers(point[i], degrees[i]));
    long[] values = new long[monomials.size()];
    for (int m = 0; m < values.length; m++) {
      int[] exponents = monomials.get(m);
      values[m] = 1;
      for (int i = 0; i < point.length; i++) {
        values[m] =
            exponents[i] == 0 ? values[m] : field.multiply(values[m], powers[i][exponents[i]]);
      }
    }
    return values;
  }

  private static long[] sums(Part part, long[] residues, long[] values, int size, WordField field) {
    long[] sums = new long[size];
    for (int term = 0; term < residues.length; term++) {
      int place = part.places[term];
      sums[place] =
          field.add(sums[place], field.multiply(residues[term], values[part.monomials[term]]));
    }
    return sums;
  }
}
