package dev.staircase.quotient;

import dev.staircase.field.Modulus;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Integers over one denominator, to be reduced modulo many primes. They are cut into digits, in
 * two's complement, so that an image is one linear combination of the rows of digits.
 */
public final class FractionVector {
  private static final int DIGIT_BYTES = 3;

  /** Row k holds digit k of each numerator and then of the denominator; the last row, the signs. */
  private final long[][] digits;

  public FractionVector(BigInteger[] numerators, BigInteger denominator) {
    BigInteger[] numbers = Arrays.copyOf(numerators, numerators.length + 1);
    numbers[numerators.length] = denominator;
    int bits = Arrays.stream(numbers).mapToInt(BigInteger::bitLength).max().orElse(0);
    int count = bits / (Byte.SIZE * DIGIT_BYTES) + 1;
    digits = new long[count + 1][numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      byte[] bytes = numbers[i].toByteArray();
      int sign = bytes[0] >> Byte.SIZE;
      for (int k = 0; k < count * DIGIT_BYTES && numbers[i].signum() != 0; k++) {
        long value = (k < bytes.length ? bytes[bytes.length - 1 - k] : sign) & 0xFF;
        digits[k / DIGIT_BYTES][i] |= value << (k % DIGIT_BYTES * Byte.SIZE);
      }
      digits[count][i] = -sign;
    }
  }

  /** The image modulo a narrow prime that does not divide the denominator. */
  public long[] modulo(Modulus modulus) {
    long[] powers = new long[digits.length];
    powers[0] = 1;
    for (int k = 1; k < powers.length; k++) {
      powers[k] = modulus.reduce(powers[k - 1] << (Byte.SIZE * DIGIT_BYTES));
    }
    powers[powers.length - 1] = modulus.negate(powers[powers.length - 1]);
    int length = digits[0].length - 1;
    long[] image = Residues.combine(modulus, powers, digits, digits.length, length + 1);
    return Residues.scale(modulus, Arrays.copyOf(image, length), modulus.inverse(image[length]));
  }
}
