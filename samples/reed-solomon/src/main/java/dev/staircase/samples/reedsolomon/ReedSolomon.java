package dev.staircase.samples.reedsolomon;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.PolynomialSystem;
import dev.staircase.Solutions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decodes the Reed-Solomon code of a QR code of version 1 at level M: 26 bytes, of which 10 are
 * checks. Errors of sizes e at the places x give the syndromes s_j = sum e x^j for j from 0 to 9.
 * Eliminating the sizes leaves Newton's identities in the symmetric functions of the places, so the
 * solutions of a small system are the places themselves.
 */
public final class ReedSolomon {
  static final int LENGTH = 26;
  static final int CHECKS = 10;
  static final int MOST_ERRORS = CHECKS / 2;

  @PolynomialSystem(
      variables = {"u1", "u2", "u3", "u4", "u5"},
      field = "GF(2)[g]/(g^8 + g^4 + g^3 + g^2 + 1)")
  interface Errors {}

  private static final PolynomialRing RING = ErrorsRing.INSTANCE;
  private static final Polynomial GENERATOR = RING.parse("g");

  /** The element for each byte, whose bits are its coefficients. */
  private static final List<Polynomial> BYTES =
      IntStream.range(0, 256).mapToObj(ReedSolomon::element).toList();

  private ReedSolomon() {}

  private static Polynomial element(int bits) {
    return bits < 2
        ? RING.constant(bits)
        : element(bits / 2).multiply(GENERATOR).add(element(bits % 2));
  }

  /** The codeword within five bytes of this word, if there is one. */
  static Optional<int[]> decode(int[] word) {
    List<Polynomial> syndromes =
        IntStream.range(0, CHECKS).mapToObj(j -> valueAt(word, GENERATOR.pow(j))).toList();
    for (int count = 0; count <= MOST_ERRORS; count++) {
      List<List<Polynomial>> solutions = solve(placeEquations(syndromes, count), count);
      if (!solutions.isEmpty()) {
        // The other solutions are the same places in another order.
        return corrected(word, solutions.get(0), syndromes);
      }
    }
    return Optional.empty();
  }

  private static Polynomial valueAt(int[] word, Polynomial x) {
    Polynomial value = RING.zero();
    for (int symbol : word) {
      value = value.multiply(x).add(BYTES.get(symbol));
    }
    return value;
  }

  /**
   * Each s_(j+1) - x s_j is free of the error at x; once that is done for all places, none is left.
   */
  private static List<Polynomial> placeEquations(List<Polynomial> syndromes, int count) {
    List<Polynomial> rest = syndromes;
    for (int error = 0; error < count; error++) {
      List<Polynomial> before = rest;
      Polynomial place = RING.variable(error);
      rest =
          IntStream.range(1, before.size())
              .mapToObj(j -> before.get(j).subtract(place.multiply(before.get(j - 1))))
              .toList();
    }
    return rest;
  }

  /** The solutions in the first variables, with the others held at zero. */
  private static List<List<Polynomial>> solve(List<Polynomial> equations, int unknowns) {
    List<Polynomial> all = new ArrayList<>(equations);
    IntStream.range(unknowns, MOST_ERRORS).forEach(i -> all.add(RING.variable(i)));
    Solutions<List<Polynomial>> solutions = RING.groebnerBasis(all).finiteFieldSolutions();
    return solutions.isFinite()
        ? solutions.points().stream().map(point -> point.subList(0, unknowns)).toList()
        : List.of();
  }

  /** With the places known, the sizes are the solution of a linear system. */
  private static Optional<int[]> corrected(
      int[] word, List<Polynomial> places, List<Polynomial> syndromes) {
    List<Polynomial> equations = new ArrayList<>();
    for (int j = 0; j < CHECKS; j++) {
      Polynomial equation = syndromes.get(j);
      for (int error = 0; error < places.size(); error++) {
        equation = equation.subtract(RING.variable(error).multiply(places.get(error).pow(j)));
      }
      equations.add(equation);
    }
    List<Polynomial> positions =
        IntStream.range(0, LENGTH).mapToObj(i -> GENERATOR.pow(LENGTH - 1 - i)).toList();
    List<List<Polynomial>> sizes = solve(equations, places.size());
    if (sizes.isEmpty() || !positions.containsAll(places)) {
      return Optional.empty();
    }
    int[] codeword = word.clone();
    for (int error = 0; error < places.size(); error++) {
      codeword[positions.indexOf(places.get(error))] ^= BYTES.indexOf(sizes.get(0).get(error));
    }
    return Optional.of(codeword);
  }

  /** The bytes of the QR code for HELLO WORLD. */
  static int[] helloWorld() {
    return new int[] {
      32, 91, 11, 120, 209, 114, 220, 77, 67, 64, 236, 17, 236, 17, 236, 17, 196, 35, 39, 119, 235,
      215, 231, 226, 93, 23
    };
  }

  public static void main(String[] arguments) {
    int[] word = helloWorld();
    System.out.println("sent:      " + Arrays.toString(word));
    Arrays.fill(word, 3, 3 + MOST_ERRORS, 0);
    System.out.println("smudged:   " + Arrays.toString(word));
    System.out.println("corrected: " + Arrays.toString(decode(word).orElseThrow()));
  }
}
