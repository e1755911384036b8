package dev.staircase.samples.cryptanalysis;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.field.Rational;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Decrypts without the secret key, by solving the public equations. */
public final class Cryptanalysis {
  private Cryptanalysis() {}

  /** Every message with this ciphertext. A square has two roots, so there are usually two. */
  static List<List<Rational>> decrypt(List<Polynomial> publicKey, List<Rational> ciphertext) {
    PolynomialRing ring = MessageRing.INSTANCE;
    List<Polynomial> equations =
        IntStream.range(0, publicKey.size())
            .mapToObj(i -> publicKey.get(i).subtract(ring.constant(ciphertext.get(i))))
            .toList();
    return ring.groebnerBasis(equations).primeFieldSolutions().points();
  }

  public static void main(String[] arguments) {
    SquareCipher cipher = SquareCipher.generate(new Random(1));
    List<Rational> message = "staircase".chars().mapToObj(c -> Rational.of(c - 'a')).toList();
    List<Rational> ciphertext = cipher.encrypt(message);
    System.out.println("ciphertext: " + ciphertext);
    for (List<Rational> candidate : decrypt(cipher.publicKey(), ciphertext)) {
      StringBuilder text = new StringBuilder();
      candidate.forEach(letter -> text.appendCodePoint('a' + letter.numerator().intValue()));
      System.out.println(
          "candidate:  " + candidate + " " + text.toString().replaceAll("[^a-z]", "?"));
    }
  }
}
