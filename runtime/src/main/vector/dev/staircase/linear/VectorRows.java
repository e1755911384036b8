package dev.staircase.linear;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The inner loop of {@link RowSums}. */
final class VectorRows implements RowSums.Arithmetic {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();
  private static final VectorSpecies<Integer> INTS =
      VectorSpecies.of(int.class, VectorShape.forBitSize(WIDTH * Integer.SIZE));

  @Override
  public void add(int[][] rows, double[] factors, double[] high, double[] low, int end) {
    int[] row0 = rows[0];
    DoubleVector high0 = DoubleVector.broadcast(SPECIES, factors[0]);
    DoubleVector low0 = DoubleVector.broadcast(SPECIES, factors[1]);
    int[] row1 = rows[1];
    DoubleVector high1 = DoubleVector.broadcast(SPECIES, factors[2]);
    DoubleVector low1 = DoubleVector.broadcast(SPECIES, factors[3]);
    int[] row2 = rows[2];
    DoubleVector high2 = DoubleVector.broadcast(SPECIES, factors[4]);
    DoubleVector low2 = DoubleVector.broadcast(SPECIES, factors[5]);
    int[] row3 = rows[3];
    DoubleVector high3 = DoubleVector.broadcast(SPECIES, factors[6]);
    DoubleVector low3 = DoubleVector.broadcast(SPECIES, factors[7]);

    for (int at = 0; at < end; at += WIDTH) {
      DoubleVector x0 =
          (DoubleVector)
              IntVector.fromArray(INTS, row0, at).convertShape(VectorOperators.I2D, SPECIES, 0);
      DoubleVector x1 =
          (DoubleVector)
              IntVector.fromArray(INTS, row1, at).convertShape(VectorOperators.I2D, SPECIES, 0);
      DoubleVector x2 =
          (DoubleVector)
              IntVector.fromArray(INTS, row2, at).convertShape(VectorOperators.I2D, SPECIES, 0);
      DoubleVector x3 =
          (DoubleVector)
              IntVector.fromArray(INTS, row3, at).convertShape(VectorOperators.I2D, SPECIES, 0);

      x3.fma(
              high3,
              x2.fma(
                  high2, x1.fma(high1, x0.fma(high0, DoubleVector.fromArray(SPECIES, high, at)))))
          .intoArray(high, at);
      x3.fma(
              low3,
              x2.fma(low2, x1.fma(low1, x0.fma(low0, DoubleVector.fromArray(SPECIES, low, at)))))
          .intoArray(low, at);
    }
  }
}
