package dev.staircase.modular;

import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import dev.staircase.polynomial.Terms;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Distinct primes between 2^30 and 2^31, drawn by a hash of the input. The same input gets the same
 * primes, and a coefficient built from them changes the draw.
 */
public final class Primes {
  private final SplittableRandom random;
  private final Set<Long> drawn = new HashSet<>();

  /** The primes for these polynomials over QQ. */
  public Primes(List<Terms> input) {
    this(input, (byte) 0);
  }

  /** A second sequence for the same polynomials, which has nothing to do with the first. */
  static Primes forChecks(List<Terms> input) {
    return new Primes(input, (byte) 1);
  }

  private Primes(List<Terms> input, byte sequence) {
    MessageDigest digest = sha256();
    digest.update(sequence);
    for (Terms f : input) {
      digest.update(f.denominator().toByteArray());
      for (int term = 0; term < f.size(); term++) {
        BigInteger numerator = f.numerators()[term];
        ByteBuffer shape = ByteBuffer.allocate(Integer.BYTES * (1 + f.layout().variableCount()));
        shape.asIntBuffer().put(numerator.bitLength()).put(f.exponents(term));
        digest.update(shape);
        digest.update(numerator.toByteArray());
      }
    }
    random = new SplittableRandom(ByteBuffer.wrap(digest.digest()).getLong());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  public Field next() {
    while (true) {
      long candidate = random.nextLong(1L << 30, 1L << 31) | 1;
      if (Modulus.isPrime(candidate) && drawn.add(candidate)) {
        return Field.modulo(candidate);
      }
    }
  }
}
