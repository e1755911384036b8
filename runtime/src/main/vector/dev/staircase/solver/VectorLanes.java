package dev.staircase.solver;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Lanes of four hardware vectors. Four sums stay in registers through a whole dot product, and
 * share the cost of finding each operand. No helper returns a vector: where C2 ran out of budget to
 * inline it, the vector would be boxed.
 */
@SuppressWarnings("exports") // Public only so that VectorSupport can construct it.
public final class VectorLanes implements Lanes {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int STEP = SPECIES.length();
  private static final int WIDTH = 4 * STEP;

  /** Called by {@code VectorSupport}. */
  public VectorLanes() {}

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
        sum(target, tape, slots, at, at + 3 * terms);
        at += 3 * terms;
      }
    }
  }

  private static void sum(double[] target, Tape tape, double[][] slots, int from, int to) {
    DoubleVector sum0 = DoubleVector.zero(SPECIES);
    DoubleVector sum1 = sum0;
    DoubleVector sum2 = sum0;
    DoubleVector sum3 = sum0;
    int[] code = tape.code;
    for (int at = from; at < to; at += 3) {
      DoubleVector factor = DoubleVector.broadcast(SPECIES, tape.constants[code[at]]);
      double[] a = slots[code[at + 1]];
      double[] b = slots[code[at + 2]];
      sum3 =
          sum3.add(
              factor.mul(fromArray(SPECIES, a, 3 * STEP)).mul(fromArray(SPECIES, b, 3 * STEP)));
      sum2 =
          sum2.add(
              factor.mul(fromArray(SPECIES, a, 2 * STEP)).mul(fromArray(SPECIES, b, 2 * STEP)));
      sum1 = sum1.add(factor.mul(fromArray(SPECIES, a, STEP)).mul(fromArray(SPECIES, b, STEP)));
      sum0 = sum0.add(factor.mul(fromArray(SPECIES, a, 0)).mul(fromArray(SPECIES, b, 0)));
    }
    sum3.intoArray(target, 3 * STEP);
    sum2.intoArray(target, 2 * STEP);
    sum1.intoArray(target, STEP);
    sum0.intoArray(target, 0);
  }

  private static void absolute(double[] target, double[] a) {
    for (int at = 0; at < WIDTH; at += STEP) {
      fromArray(SPECIES, a, at).abs().intoArray(target, at);
    }
  }

  private static void reciprocal(double[] target, double[] a) {
    for (int at = 0; at < WIDTH; at += STEP) {
      DoubleVector.broadcast(SPECIES, 1.0).div(fromArray(SPECIES, a, at)).intoArray(target, at);
    }
  }

  @Override
  public void multiply(double[] product, double[] a, double[] b) {
    for (int at = 0; at < WIDTH; at += STEP) {
      fromArray(SPECIES, a, at).mul(fromArray(SPECIES, b, at)).intoArray(product, at);
    }
  }

  @Override
  public void addDot(double[] sum, double[][] a, double[][] b, int from, int to) {
    // If the loop could be skipped, C2 would box the sums where the two ways join.
    if (from >= to) {
      return;
    }
    int k = from;

    DoubleVector sum0 = DoubleVector.zero(SPECIES);
    DoubleVector sum1 = sum0;
    DoubleVector sum2 = sum0;
    DoubleVector sum3 = sum0;
    do {
      double[] x = a[k];
      double[] y = b[k];
      sum3 = sum3.add(fromArray(SPECIES, x, 3 * STEP).mul(fromArray(SPECIES, y, 3 * STEP)));
      sum2 = sum2.add(fromArray(SPECIES, x, 2 * STEP).mul(fromArray(SPECIES, y, 2 * STEP)));
      sum1 = sum1.add(fromArray(SPECIES, x, STEP).mul(fromArray(SPECIES, y, STEP)));
      sum0 = sum0.add(fromArray(SPECIES, x, 0).mul(fromArray(SPECIES, y, 0)));
    } while (++k < to);
    sum3.add(fromArray(SPECIES, sum, 3 * STEP)).intoArray(sum, 3 * STEP);
    sum2.add(fromArray(SPECIES, sum, 2 * STEP)).intoArray(sum, 2 * STEP);
    sum1.add(fromArray(SPECIES, sum, STEP)).intoArray(sum, STEP);
    sum0.add(fromArray(SPECIES, sum, 0)).intoArray(sum, 0);
  }

  @Override
  public void invertRoot(double[] square) {
    for (int at = 0; at < WIDTH; at += STEP) {
      fromArray(SPECIES, square, at).sqrt().intoArray(square, at);
    }
    reciprocal(square, square);
  }

  @Override
  public void makeAxis(double[] first, double[] image, double[] inverse, double[] weight) {
    for (int at = 0; at < WIDTH; at += STEP) {
      DoubleVector head = fromArray(SPECIES, first, at);
      DoubleVector root = fromArray(SPECIES, image, at).sqrt();
      DoubleVector length = root.blend(root.neg(), head.lt(0.0));
      DoubleVector moved = head.add(length);
      DoubleVector scale = DoubleVector.broadcast(SPECIES, 1.0).div(length.mul(moved));
      moved.intoArray(first, at);
      length.neg().intoArray(image, at);
      scale.intoArray(weight, at);
      scale.mul(moved).intoArray(inverse, at);
    }
  }

  @Override
  public void reflect(double[][] vector, double[][] axis, double[] weight, int from, int to) {
    DoubleVector share0 = DoubleVector.zero(SPECIES);
    DoubleVector share1 = share0;
    DoubleVector share2 = share0;
    DoubleVector share3 = share0;
    for (int k = from; k < to; k++) {
      double[] x = vector[k];
      double[] y = axis[k];
      share3 = share3.add(fromArray(SPECIES, x, 3 * STEP).mul(fromArray(SPECIES, y, 3 * STEP)));
      share2 = share2.add(fromArray(SPECIES, x, 2 * STEP).mul(fromArray(SPECIES, y, 2 * STEP)));
      share1 = share1.add(fromArray(SPECIES, x, STEP).mul(fromArray(SPECIES, y, STEP)));
      share0 = share0.add(fromArray(SPECIES, x, 0).mul(fromArray(SPECIES, y, 0)));
    }
    share3 = share3.mul(fromArray(SPECIES, weight, 3 * STEP));
    share2 = share2.mul(fromArray(SPECIES, weight, 2 * STEP));
    share1 = share1.mul(fromArray(SPECIES, weight, STEP));
    share0 = share0.mul(fromArray(SPECIES, weight, 0));
    for (int k = from; k < to; k++) {
      double[] x = vector[k];
      double[] y = axis[k];
      DoubleVector x3 =
          fromArray(SPECIES, x, 3 * STEP).sub(share3.mul(fromArray(SPECIES, y, 3 * STEP)));
      DoubleVector x2 =
          fromArray(SPECIES, x, 2 * STEP).sub(share2.mul(fromArray(SPECIES, y, 2 * STEP)));
      DoubleVector x1 = fromArray(SPECIES, x, STEP).sub(share1.mul(fromArray(SPECIES, y, STEP)));
      DoubleVector x0 = fromArray(SPECIES, x, 0).sub(share0.mul(fromArray(SPECIES, y, 0)));
      x3.intoArray(x, 3 * STEP);
      x2.intoArray(x, 2 * STEP);
      x1.intoArray(x, STEP);
      x0.intoArray(x, 0);
    }
  }
}
