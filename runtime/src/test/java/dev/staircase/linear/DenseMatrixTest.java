package dev.staircase.linear;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Products in tiles against sums of products, on both sides of a tile's edge. */
@Tag("lanes")
class DenseMatrixTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(longs = {2, 3, 8388593, 8388617, 2147483647, 9223372036854775783L})
  void multipliesAsTheDefinitionSays(long prime) {
    VectorSupport.isWorthIt(Integer.MAX_VALUE);
    Modulus modulus = Modulus.of(Field.modulo(prime));
    for (int rowCount : new int[] {1, 64, 129, 520}) {
      long[][] rows = new long[rowCount][];
      Arrays.setAll(rows, row -> random.longs(130, 0, prime).toArray());
      DenseMatrix matrix = new DenseMatrix(modulus, rows, 130);
      for (long bound : new long[] {prime, 1, 2}) {
        long[] vector = random.longs(130, 0, bound).toArray();
        assertThat(matrix.times(vector))
            .containsExactly(
                Arrays.stream(rows).mapToLong(row -> dot(modulus, row, vector)).toArray());
      }
    }
  }

  private static long dot(Modulus modulus, long[] a, long[] b) {
    return IntStream.range(0, a.length)
        .mapToLong(i -> modulus.multiply(a[i], b[i]))
        .reduce(0, modulus::add);
  }
}
