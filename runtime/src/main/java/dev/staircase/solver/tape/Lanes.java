package dev.staircase.solver.tape;

/**
 * Arrays with a lane for each instance of a block, and the count of lanes in use. Loops over them
 * are plain, and simple enough for HotSpot to vectorise without any flag.
 */
public final class Lanes {
  public static final int WIDTH = 128;

  /**
   * With its header an array then fills whole cache lines, so neighbours are aligned alike. Else
   * the start of every loop would be mispredicted, which costs a third more.
   */
  private static final int PADDING = 6;

  private static final int STRIDE = 8;

  private final int width;
  private int count;

  /**
   * Takes the most lanes that will be in use: up to twice {@link #WIDTH}, as long loops lose least
   * at their ends.
   */
  public Lanes(int width) {
    assert width <= 2 * WIDTH : "end() has no room for more";
    this.width = width;
  }

  public static double[][] arrays(int number) {
    return new double[number][WIDTH + PADDING];
  }

  /** Arrays with room for all of these lanes. */
  public double[][] allocate(int number) {
    return new double[number][width + PADDING];
  }

  public void use(int lanes) {
    count = lanes + STRIDE - 1;
  }

  /** At least the lanes in use. A loop whose end has no bound in sight takes thrice as long. */
  public int end() {
    return count & (4 * WIDTH - STRIDE);
  }

  public void copy(double[] source, double[] target) {
    System.arraycopy(source, 0, target, 0, end());
  }

  public void scale(double[] source, double factor, double[] target) {
    for (int i = 0, end = end(); i < end; i++) {
      target[i] = factor * source[i];
    }
  }

  /** Copies so many rows, from the first on, into a lane each. */
  public static void load(double[][] rows, int first, int count, double[][] arrays) {
    for (int i = 0; i < arrays.length; i++) {
      double[] array = arrays[i];
      for (int lane = 0; lane < count; lane++) {
        array[lane] = rows[first + lane][i];
      }
    }
  }

  /** Copies one lane of several arrays. */
  public static void extract(double[][] arrays, int first, int lane, double[] target) {
    for (int i = 0; i < target.length; i++) {
      target[i] = arrays[first + i][lane];
    }
  }

  /** Fills so many lanes of each target, each from the lane of its source that an index names. */
  public static void gather(double[][] sources, int[] indices, int count, double[][] targets) {
    for (int i = 0; i < targets.length; i++) {
      double[] source = sources[i];
      double[] target = targets[i];
      for (int lane = 0; lane < count; lane++) {
        target[lane] = source[indices[lane]];
      }
    }
  }
}
