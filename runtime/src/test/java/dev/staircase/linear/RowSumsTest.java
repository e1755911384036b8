package dev.staircase.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowSumsTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 65521, 2147483647})
  void manyLargeProductsAreSummedExactly(int prime) {
    int count = 1001;
    int length = 45;
    RowSums sums = RowSums.of(Modulus.of(Field.modulo(prime)), count, length);
    assumeTrue(sums != null, "it needs the Vector API");
    Random random = new Random(1);
    long[] scales = new long[count];
    long[] expected = new long[length];
    for (int row = 0; row < count; row++) {
      scales[row] = row % 50 == 0 ? 0 : prime - 1 - random.nextInt(2);
      long[] residues = new long[length];
      for (int place = 0; place < length - row % 20; place++) {
        residues[place] = place < 2 ? prime / 2 + place : random.nextInt(prime);
        expected[place] = (expected[place] + scales[row] * residues[place]) % prime;
      }
      sums.set(row, residues);
    }
    assertThat(sums.combine(scales)).isEqualTo(expected);
    assertThat(sums.combine(new long[count])).containsOnly(0);
  }
}
