package dev.staircase.solver;

import java.util.Arrays;

/** Lanes in plain counted loops, long enough for HotSpot's vectorised middle part to dominate. */
final class LoopLanes implements Lanes {
  private static final int WIDTH = 128;

  private final double[] share = new double[WIDTH];

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public void run(Tape tape, double[][] slots) {
    int[] code = tape.code;
    int at = 0;
    while (at < code.length) {
      double[] target = slots[code[at++]];
      int terms = code[at++];
      if (terms == Tape.ABSOLUTE) {
        absolute(target, slots[code[at++]]);
      } else if (terms == Tape.RECIPROCAL) {
        reciprocal(target, slots[code[at++]]);
      } else {
        Arrays.fill(target, 0);
        for (; terms > 0; terms--, at += 3) {
          addProduct(target, tape.constants[code[at]], slots[code[at + 1]], slots[code[at + 2]]);
        }
      }
    }
  }

  private static void absolute(double[] target, double[] a) {
    for (int i = 0; i < WIDTH; i++) {
      target[i] = Math.abs(a[i]);
    }
  }

  private static void reciprocal(double[] target, double[] a) {
    for (int i = 0; i < WIDTH; i++) {
      target[i] = 1 / a[i];
    }
  }

  private static void addProduct(double[] sum, double factor, double[] a, double[] b) {
    for (int i = 0; i < WIDTH; i++) {
      sum[i] += factor * a[i] * b[i];
    }
  }

  @Override
  public void multiply(double[] product, double[] a, double[] b) {
    for (int i = 0; i < WIDTH; i++) {
      product[i] = a[i] * b[i];
    }
  }

  @Override
  public void addDot(double[] sum, double[][] a, double[][] b, int from, int to) {
    for (int k = from; k < to; k++) {
      addProduct(sum, 1, a[k], b[k]);
    }
  }

  @Override
  public void invertRoot(double[] square) {
    for (int i = 0; i < WIDTH; i++) {
      square[i] = 1 / Math.sqrt(square[i]);
    }
  }

  @Override
  public void makeAxis(double[] first, double[] image, double[] inverse, double[] weight) {
    for (int i = 0; i < WIDTH; i++) {
      double length = Math.copySign(Math.sqrt(image[i]), first[i]);
      first[i] += length;
      image[i] = -length;
      weight[i] = 1 / (length * first[i]);
      inverse[i] = weight[i] * first[i];
    }
  }

  @Override
  public void reflect(double[][] vector, double[][] axis, double[] weight, int from, int to) {
    Arrays.fill(share, 0);
    addDot(share, vector, axis, from, to);
    multiply(share, share, weight);
    for (int k = from; k < to; k++) {
      addProduct(vector[k], -1, share, axis[k]);
    }
  }
}
