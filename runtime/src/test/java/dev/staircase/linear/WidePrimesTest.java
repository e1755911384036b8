package dev.staircase.linear;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.field.Field;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The residue number system against {@code BigInteger}, for primes of every width. */
@Tag("lanes")
class WidePrimesTest {
  private final Random random = new Random(1);

  @Test
  void bothEndsOfEveryWidthComputeAsIntegersDo() {
    for (int bits :
        IntStream.concat(IntStream.rangeClosed(32, 130), IntStream.of(254, 255, 256, 384))
            .toArray()) {
      check(ONE.shiftLeft(bits - 1).nextProbablePrime());
      BigInteger top = ONE.shiftLeft(bits).subtract(ONE);
      while (!top.isProbablePrime(30)) {
        top = top.subtract(BigInteger.TWO);
      }
      check(top);
    }
  }

  @Test
  void soDoesTheWidestPrime() {
    check(ONE.shiftLeft(2048).subtract(BigInteger.valueOf(1557)));
  }

  /** Each slot is minus a multiple of the one before, so each is shortened and then multiplied. */
  private void check(BigInteger prime) {
    Field field = Field.modulo(prime);
    BigInteger half = prime.shiftRight(1);
    BigInteger any = new BigInteger(prime.bitLength() + 8, random).mod(prime);
    List<BigInteger> numbers = List.of(prime.subtract(ONE), any, half, half.add(ONE), ONE, ZERO);
    int size = numbers.size();
    Coefficients values = new Coefficients(field);
    values.extend(size + 1);
    LaneBlock block = LaneBlock.create(field, VectorSupport.cells(true));
    block.reset(size + 1, size);
    for (int lane = 0; lane < size; lane++) {
      values.setBig(lane, numbers.get(lane));
      block.set(0, lane, values, lane);
    }
    BigInteger factor = ONE;
    for (int slot = 1; slot <= size; slot++) {
      long[] terms = new long[slot == 1 ? 1100 : slot];
      Arrays.fill(terms, LaneBlock.term(block.cell(slot - 1), slot - 1));
      block.subtract(slot, terms, terms.length, values);
      factor = factor.multiply(numbers.get(slot - 1)).multiply(BigInteger.valueOf(-terms.length));
      for (int lane = 0; lane < size; lane++) {
        BigInteger expected = factor.multiply(numbers.get(lane)).mod(prime);
        assertThat(block.get(slot, lane, values, size)).isEqualTo(expected.signum() != 0);
        assertThat(values.getBig(size)).as("modulo %s", prime).isEqualTo(expected);
        if (field.isWordSize()) {
          assertThat(values.get(size)).isEqualTo(expected.longValue());
        }
      }
    }
  }
}
