package dev.staircase.solver.model;

import dev.staircase.solver.plan.Charts;
import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.ParameterErrors;
import dev.staircase.solver.plan.Routine;
import dev.staircase.solver.plan.Slots;
import dev.staircase.solver.real.FixedPath;
import dev.staircase.solver.tape.LaneTape;
import dev.staircase.solver.tape.Lanes;
import java.util.Arrays;

/**
 * The array of values of one case, with a lane for each of many instances, and tests on it.
 *
 * <p>A test adds to a tally, which stays 0 in the lanes that pass. Each value x that must not be
 * negative adds {@code x - |x|}, which vectorises where a comparison does not, and keeps a NaN.
 */
final class LaneValues {
  final Lanes lanes = new Lanes(Lanes.WIDTH);
  final double[][] slots;

  private final ModelTables tables;
  private final double[] most = Lanes.arrays(1)[0];

  LaneValues(ModelTables tables) {
    this.tables = tables;
    double[] initial = tables.newValues();
    slots = Lanes.arrays(tables.tape(Routine.PREPARE).slotCount);
    for (int slot = 0; slot < slots.length; slot++) {
      Arrays.fill(slots[slot], initial[slot]);
    }
    double[][] chart = of(Slots.CHART);
    double[] numbers = Charts.numbers(0, chart.length);
    for (int i = 0; i < chart.length; i++) {
      Arrays.fill(chart[i], numbers[i]);
    }
  }

  double[][] of(Slots list) {
    return at(tables.slots(list));
  }

  double[][] at(int[] places) {
    double[][] arrays = new double[places.length][];
    for (int i = 0; i < arrays.length; i++) {
      arrays[i] = slots[places[i]];
    }
    return arrays;
  }

  LaneTape tape(Routine routine) {
    return new LaneTape(tables.tape(routine), lanes, slots);
  }

  static void setSigns(double[][] signs, int choice) {
    for (int i = 0; i < signs.length; i++) {
      Arrays.fill(signs[i], 1 - 2 * (choice >> i & 1));
    }
  }

  static boolean passEverywhere(double[] tally, int count) {
    long bits = 0;
    for (int lane = 0; lane < count; lane++) {
      bits |= Double.doubleToRawLongBits(tally[lane]);
    }
    return bits == 0;
  }

  /** Each value of some pairs is at least this fraction of its size. */
  void requireAbove(double[][] pairs, double fraction, double[] tally) {
    for (int pair = 0; pair < pairs.length; pair += 2) {
      above(pairs[pair], fraction, pairs[pair + 1], tally);
    }
  }

  /** Each is farther from zero than this fraction of its size. */
  void requireLarge(double[][] pairs, double fraction, double[] tally) {
    for (int pair = 0; pair < pairs.length; pair += 2) {
      large(pairs[pair], fraction, pairs[pair + 1], tally);
    }
  }

  /** Each is no farther. */
  void requireSmall(double[][] pairs, double fraction, double[] tally) {
    for (int pair = 0; pair < pairs.length; pair += 2) {
      small(pairs[pair], fraction, pairs[pair + 1], tally);
    }
  }

  void requireFinite(double[][] values, double[] tally) {
    for (double[] value : values) {
      finite(value, tally);
    }
  }

  /** Each of some sizes is zero, or within a factor of the largest. */
  void requireEven(double[][] sizes, double spread, double[] tally) {
    Arrays.fill(most, 0);
    for (double[] size : sizes) {
      keepLarger(size, most);
    }
    for (double[] size : sizes) {
      even(size, spread, tally);
    }
  }

  private void even(double[] size, double spread, double[] tally) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      double margin = size[i] * (spread * size[i] - most[i]);
      tally[i] += margin - Math.abs(margin);
    }
  }

  /** Each is zero, or far from overflow and underflow. */
  void requireModerate(double[][] values, double[] tally) {
    for (double[] value : values) {
      moderate(value, tally);
    }
  }

  /** The factor keeps the margin of a tiny value from becoming 0. */
  private void moderate(double[] value, double[] tally) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      double size = Math.abs(value[i]);
      double margin =
          0x1p600 * size * (size - 1 / FixedPath.MODERATE) * (FixedPath.MODERATE / 2 - size);
      tally[i] += margin - Math.abs(margin);
    }
  }

  private void above(double[] value, double fraction, double[] size, double[] tally) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      double margin = value[i] - fraction * size[i];
      tally[i] += margin - Math.abs(margin);
    }
  }

  void large(double[] value, double fraction, double[] size, double[] tally) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      double margin = Math.abs(value[i]) - fraction * size[i] - Double.MIN_NORMAL;
      tally[i] += margin - Math.abs(margin);
    }
  }

  private void small(double[] value, double fraction, double[] size, double[] tally) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      double margin = fraction * size[i] - Math.abs(value[i]);
      tally[i] += margin - Math.abs(margin);
    }
  }

  private void finite(double[] value, double[] tally) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      tally[i] += 0 * value[i];
    }
  }

  /** A negative zero becomes 0, as in the roots of a single call. */
  void scale(double[] value, double factor, double[] target) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      target[i] = factor * value[i] + 0.0;
    }
  }

  /** The value is well clear of being mere noise, or has no error. */
  void notNoise(double[] value, double[] size, double[] tally) {
    double fraction = 2 * ParameterErrors.BLUR_PER_SIZE / ParameterErrors.NOISY;
    for (int i = 0, end = lanes.end(); i < end; i++) {
      double margin = Math.abs(value[i]) - fraction * size[i];
      tally[i] += margin - Math.abs(margin);
    }
  }

  /** As in {@link ParameterErrors}. */
  void blur(double[] value, double[] size, double[] blur) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      blur[i] = Math.copySign(ParameterErrors.BLUR_PER_SIZE * size[i], value[i]);
    }
  }

  void addSizes(double[] value, double[] sum) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      sum[i] += Math.abs(value[i]);
    }
  }

  /** The last array of a root takes the size of the largest coordinate. */
  void completeRoot(double[][] root) {
    double[] largest = root[root.length - 1];
    Arrays.fill(largest, 0);
    for (int j = 0; j < root.length - 1; j++) {
      keepLarger(root[j], largest);
    }
  }

  private void keepLarger(double[] value, double[] largest) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      largest[i] = Math.max(largest[i], Math.abs(value[i]));
    }
  }
}
