package dev.staircase.solver;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Lanes of four hardware vectors. Four sums stay in registers through a whole dot product, and
 * share the cost of finding each operand.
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

  private static DoubleVector load(double[] number, int quarter) {
    return DoubleVector.fromArray(SPECIES, number, quarter * STEP);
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
      sum3 = sum3.add(factor.mul(load(a, 3)).mul(load(b, 3)));
      sum2 = sum2.add(factor.mul(load(a, 2)).mul(load(b, 2)));
      sum1 = sum1.add(factor.mul(load(a, 1)).mul(load(b, 1)));
      sum0 = sum0.add(factor.mul(load(a, 0)).mul(load(b, 0)));
    }
    sum3.intoArray(target, 3 * STEP);
    sum2.intoArray(target, 2 * STEP);
    sum1.intoArray(target, STEP);
    sum0.intoArray(target, 0);
  }

  private static void absolute(double[] target, double[] a) {
    for (int quarter = 0; quarter < 4; quarter++) {
      load(a, quarter).abs().intoArray(target, quarter * STEP);
    }
  }

  private static void reciprocal(double[] target, double[] a) {
    for (int quarter = 0; quarter < 4; quarter++) {
      DoubleVector.broadcast(SPECIES, 1.0).div(load(a, quarter)).intoArray(target, quarter * STEP);
    }
  }

  @Override
  public void multiply(double[] product, double[] a, double[] b) {
    for (int quarter = 0; quarter < 4; quarter++) {
      load(a, quarter).mul(load(b, quarter)).intoArray(product, quarter * STEP);
    }
  }

  @Override
  public void addDot(double[] sum, double[][] a, double[][] b, int from, int to) {
    DoubleVector sum3 = load(sum, 3);
    DoubleVector sum2 = load(sum, 2);
    DoubleVector sum1 = load(sum, 1);
    DoubleVector sum0 = load(sum, 0);
    for (int k = from; k < to; k++) {
      double[] x = a[k];
      double[] y = b[k];
      sum3 = sum3.add(load(x, 3).mul(load(y, 3)));
      sum2 = sum2.add(load(x, 2).mul(load(y, 2)));
      sum1 = sum1.add(load(x, 1).mul(load(y, 1)));
      sum0 = sum0.add(load(x, 0).mul(load(y, 0)));
    }
    sum3.intoArray(sum, 3 * STEP);
    sum2.intoArray(sum, 2 * STEP);
    sum1.intoArray(sum, STEP);
    sum0.intoArray(sum, 0);
  }

  @Override
  public void invertRoot(double[] square) {
    for (int quarter = 0; quarter < 4; quarter++) {
      load(square, quarter).sqrt().intoArray(square, quarter * STEP);
    }
    reciprocal(square, square);
  }

  @Override
  public void makeAxis(double[] first, double[] image, double[] inverse, double[] weight) {
    for (int quarter = 0; quarter < 4; quarter++) {
      DoubleVector head = load(first, quarter);
      DoubleVector root = load(image, quarter).sqrt();
      DoubleVector length = root.blend(root.neg(), head.lt(0.0));
      DoubleVector moved = head.add(length);
      DoubleVector scale = DoubleVector.broadcast(SPECIES, 1.0).div(length.mul(moved));
      moved.intoArray(first, quarter * STEP);
      length.neg().intoArray(image, quarter * STEP);
      scale.intoArray(weight, quarter * STEP);
      scale.mul(moved).intoArray(inverse, quarter * STEP);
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
      share3 = share3.add(load(x, 3).mul(load(y, 3)));
      share2 = share2.add(load(x, 2).mul(load(y, 2)));
      share1 = share1.add(load(x, 1).mul(load(y, 1)));
      share0 = share0.add(load(x, 0).mul(load(y, 0)));
    }
    share3 = share3.mul(load(weight, 3));
    share2 = share2.mul(load(weight, 2));
    share1 = share1.mul(load(weight, 1));
    share0 = share0.mul(load(weight, 0));
    for (int k = from; k < to; k++) {
      double[] x = vector[k];
      double[] y = axis[k];
      DoubleVector x3 = load(x, 3).sub(share3.mul(load(y, 3)));
      DoubleVector x2 = load(x, 2).sub(share2.mul(load(y, 2)));
      DoubleVector x1 = load(x, 1).sub(share1.mul(load(y, 1)));
      DoubleVector x0 = load(x, 0).sub(share0.mul(load(y, 0)));
      x3.intoArray(x, 3 * STEP);
      x2.intoArray(x, 2 * STEP);
      x1.intoArray(x, STEP);
      x0.intoArray(x, 0);
    }
  }
}
