package dev.staircase.polynomial;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimbsTest {
  /** Widths at and beside whole limbs, with moduli whose limbs are nearly all full or empty. */
  @ParameterizedTest
  @ValueSource(ints = {64, 65, 103, 104, 105, 156, 255, 260, 261, 416})
  void aLongSumOfProductsAgreesWithBigInteger(int bits) {
    Random random = new Random(bits);
    BigInteger top = BigInteger.ONE.shiftLeft(bits);
    // The arithmetic needs only an odd modulus.
    for (BigInteger modulus :
        new BigInteger[] {
          top.subtract(BigInteger.ONE),
          top.shiftRight(1).setBit(0),
          new BigInteger(bits, random).setBit(bits - 1).setBit(0)
        }) {
      for (int terms : new int[] {0, 1, 2, 23, 509, 1500}) {
        check(modulus, terms, random, true);
        check(modulus, terms, random, false);
      }
    }
  }

  private static void check(BigInteger modulus, int terms, Random random, boolean extreme) {
    Limbs limbs = Limbs.of(modulus);
    long[] sum = new long[1 + limbs.width];
    BigInteger largest = modulus.subtract(BigInteger.ONE);
    BigInteger expected = BigInteger.ZERO;
    for (int term = 0; term < terms; term++) {
      BigInteger a = extreme ? largest : new BigInteger(modulus.bitLength(), random).mod(modulus);
      BigInteger b = extreme ? largest : largest.shiftRight(random.nextInt(modulus.bitLength()));
      limbs.addProduct(sum, 1, limbs.encode(b, a), limbs.count, limbs.encode(b));
      expected = expected.add(a.multiply(b)).mod(modulus);
    }
    assertThat(limbs.reduce(sum, 1)).isEqualTo(expected.signum() != 0);
    long[] restored = new long[limbs.width];
    limbs.addProduct(restored, 0, sum, 1, limbs.radixSquared);
    limbs.reduce(restored, 0);
    assertThat(limbs.decode(restored, 0)).isEqualTo(expected);
    restored = new long[limbs.width];
    limbs.addProduct(restored, 0, sum, 1, limbs.radixSquared);
    limbs.addProduct(restored, 0, sum, 1, limbs.minusRadixSquared);
    assertThat(limbs.reduce(restored, 0)).as("a multiple of the modulus is zero").isFalse();
  }
}
