package dev.staircase.samples.cryptanalysis;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.PolynomialSystem;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A toy multivariate cipher: squaring in GF(31^9), hidden between two secret affine maps. The
 * public key is what results: nine quadrics in nine variables over GF(31).
 */
record SquareCipher(List<Polynomial> publicKey) {
  static final int PRIME = 31;

  @PolynomialSystem(variables = "t", field = "GF(31)", equations = "t^9 = 3")
  interface Extension {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9"},
      field = "GF(31)")
  interface Message {}

  static SquareCipher generate(Random secret) {
    PolynomialRing ring = MessageRing.INSTANCE;
    List<Polynomial> message = ring.variables().stream().map(ring::variable).toList();
    return new SquareCipher(scramble(square(scramble(message, secret)), secret));
  }

  /** An invertible affine map, as random row operations and a shift. */
  private static List<Polynomial> scramble(List<Polynomial> vector, Random secret) {
    List<Polynomial> rows = new ArrayList<>(vector);
    for (int i = 0; i < rows.size(); i++) {
      Polynomial row = rows.get(i).add(MessageRing.INSTANCE.constant(secret.nextInt(PRIME)));
      for (int j = 0; j < rows.size(); j++) {
        row = j == i ? row : row.add(rows.get(j).multiply(secret.nextInt(PRIME)));
      }
      rows.set(i, row);
    }
    return rows;
  }

  /** The coordinates of the square of an element of the extension, as quadrics in its own. */
  private static List<Polynomial> square(List<Polynomial> element) {
    List<Polynomial> monomials = ExtensionQuotient.STANDARD_MONOMIALS;
    List<Polynomial> square =
        new ArrayList<>(Collections.nCopies(monomials.size(), MessageRing.INSTANCE.zero()));
    long[] product = new long[ExtensionQuotient.SIZE];
    for (int i = 0; i < product.length; i++) {
      for (int j = 0; j < product.length; j++) {
        ExtensionQuotient.multiply(
            ExtensionQuotient.coordinates(monomials.get(i)),
            ExtensionQuotient.coordinates(monomials.get(j)),
            product);
        for (int k = 0; k < product.length; k++) {
          square.set(
              k, square.get(k).add(element.get(i).multiply(element.get(j)).multiply(product[k])));
        }
      }
    }
    return square;
  }

  List<Rational> encrypt(List<Rational> message) {
    return publicKey.stream().map(quadric -> quadric.evaluate(message)).toList();
  }
}
