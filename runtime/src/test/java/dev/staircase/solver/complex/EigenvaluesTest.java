package dev.staircase.solver.complex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EigenvaluesTest {
  /** Ordinary shifts make no progress on this matrix. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8, 33})
  void aCyclicShiftHasTheRootsOfUnity(int size) {
    double[][] shift = new double[size][size];
    for (int i = 0; i < size; i++) {
      shift[(i + 1) % size][i] = 1;
    }
    Eigenvalues eigenvalues = new Eigenvalues(size);
    int count = eigenvalues.find(shift);
    double[] turns = new double[count];
    double[] expected = new double[size / 2 + 1];
    Arrays.setAll(
        turns, i -> Math.atan2(eigenvalues.imaginary[i], eigenvalues.real[i]) / (2 * Math.PI));
    Arrays.setAll(expected, k -> (double) k / size);
    Arrays.sort(turns);
    assertThat(turns).containsExactly(expected, within(1e-12));
  }
}
