package dev.staircase.solver.tape;

import java.util.Arrays;

/**
 * A tape on many instances at once, to the bits of {@link Tape#run}. A slot is an array with a lane
 * for each, and the inputs are the very arrays that another tape writes.
 *
 * <p>Each loop takes up to four terms, which is the most that HotSpot vectorises. Over a hundred
 * lanes the cost of reading the tape vanishes.
 */
public final class LaneTape {
  private static final int GROUP = 4;

  public final double[][] outputs;

  private final Lanes lanes;
  private final int[] code;
  private final double[] constants;
  private final double[][] slots;
  private final boolean strict;

  /** Reads two groups of inputs, and has the other slots to itself. */
  public LaneTape(Tape tape, Lanes lanes, double[][] first, double[][] second) {
    this(tape, lanes, slotsWith(tape, lanes, first, second));
  }

  /** Works in slots that other tapes share, as {@link Tape#execute} does. */
  public LaneTape(Tape tape, Lanes lanes, double[][] slots) {
    this.lanes = lanes;
    this.slots = slots;
    code = tape.code;
    constants = tape.constants;
    strict = tape.strict;
    outputs = new double[tape.outputs.length][];
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = slots[tape.outputs[i]];
    }
  }

  private static double[][] slotsWith(Tape tape, Lanes lanes, double[][] first, double[][] second) {
    int inputs = tape.firstInputs + tape.secondInputs;
    double[][] own = lanes.allocate(tape.slotCount - inputs);
    double[][] slots = new double[tape.slotCount][];
    slots[0] = own[0];
    System.arraycopy(first, 0, slots, 1, tape.firstInputs);
    System.arraycopy(second, 0, slots, 1 + tape.firstInputs, tape.secondInputs);
    System.arraycopy(own, 1, slots, 1 + inputs, own.length - 1);
    Arrays.fill(slots[0], 1);
    return slots;
  }

  public void run() {
    for (int at = 0; at < code.length; ) {
      double[] target = slots[code[at++]];
      int terms = code[at++];
      if (terms == Tape.FUNCTION) {
        apply(Tape.OPERATIONS[code[at]], target, slots[code[at + 1]], slots[code[at + 2]]);
        at += 3;
        continue;
      } else if (terms < 0) {
        apply(terms, target, slots[code[at++]]);
        continue;
      }
      int first = terms == 0 ? 0 : (terms - 1) % GROUP + 1;
      switch (first) {
        case 0 -> Arrays.fill(target, 0);
        case 1 -> setOne(target, at);
        case 2 -> setTwo(target, at);
        case 3 -> setThree(target, at);
        default -> setFour(target, at);
      }
      for (int term = first; term < terms; term += GROUP) {
        addFour(target, at + 3 * term);
      }
      at += 3 * terms;
    }
  }

  private void apply(Operation function, double[] target, double[] a, double[] b) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      target[i] = function.apply(a[i], b[i], strict);
    }
  }

  private void apply(int operation, double[] target, double[] operand) {
    if (operation == Tape.ABSOLUTE) {
      for (int i = 0, end = lanes.end(); i < end; i++) {
        target[i] = Math.abs(operand[i]);
      }
    } else if (operation == Tape.RECIPROCAL) {
      for (int i = 0, end = lanes.end(); i < end; i++) {
        target[i] = 1 / operand[i];
      }
    } else {
      for (int i = 0, end = lanes.end(); i < end; i++) {
        target[i] = Math.sqrt(operand[i]);
      }
    }
  }

  private void setOne(double[] target, int at) {
    double c0 = constants[code[at]];
    double[] a0 = slots[code[at + 1]];
    double[] b0 = slots[code[at + 2]];
    for (int i = 0, end = lanes.end(); i < end; i++) {
      target[i] = c0 * a0[i] * b0[i];
    }
  }

  private void setTwo(double[] target, int at) {
    double c0 = constants[code[at]];
    double[] a0 = slots[code[at + 1]];
    double[] b0 = slots[code[at + 2]];
    double c1 = constants[code[at + 3]];
    double[] a1 = slots[code[at + 4]];
    double[] b1 = slots[code[at + 5]];
    for (int i = 0, end = lanes.end(); i < end; i++) {
      target[i] = c0 * a0[i] * b0[i] + c1 * a1[i] * b1[i];
    }
  }

  private void setThree(double[] target, int at) {
    double c0 = constants[code[at]];
    double[] a0 = slots[code[at + 1]];
    double[] b0 = slots[code[at + 2]];
    double c1 = constants[code[at + 3]];
    double[] a1 = slots[code[at + 4]];
    double[] b1 = slots[code[at + 5]];
    double c2 = constants[code[at + 6]];
    double[] a2 = slots[code[at + 7]];
    double[] b2 = slots[code[at + 8]];
    for (int i = 0, end = lanes.end(); i < end; i++) {
      target[i] = c0 * a0[i] * b0[i] + c1 * a1[i] * b1[i] + c2 * a2[i] * b2[i];
    }
  }

  private void setFour(double[] target, int at) {
    double c0 = constants[code[at]];
    double[] a0 = slots[code[at + 1]];
    double[] b0 = slots[code[at + 2]];
    double c1 = constants[code[at + 3]];
    double[] a1 = slots[code[at + 4]];
    double[] b1 = slots[code[at + 5]];
    double c2 = constants[code[at + 6]];
    double[] a2 = slots[code[at + 7]];
    double[] b2 = slots[code[at + 8]];
    double c3 = constants[code[at + 9]];
    double[] a3 = slots[code[at + 10]];
    double[] b3 = slots[code[at + 11]];
    for (int i = 0, end = lanes.end(); i < end; i++) {
      target[i] = c0 * a0[i] * b0[i] + c1 * a1[i] * b1[i] + c2 * a2[i] * b2[i] + c3 * a3[i] * b3[i];
    }
  }

  private void addFour(double[] target, int at) {
    double c0 = constants[code[at]];
    double[] a0 = slots[code[at + 1]];
    double[] b0 = slots[code[at + 2]];
    double c1 = constants[code[at + 3]];
    double[] a1 = slots[code[at + 4]];
    double[] b1 = slots[code[at + 5]];
    double c2 = constants[code[at + 6]];
    double[] a2 = slots[code[at + 7]];
    double[] b2 = slots[code[at + 8]];
    double c3 = constants[code[at + 9]];
    double[] a3 = slots[code[at + 10]];
    double[] b3 = slots[code[at + 11]];
    for (int i = 0, end = lanes.end(); i < end; i++) {
      target[i] =
          target[i]
              + c0 * a0[i] * b0[i]
              + c1 * a1[i] * b1[i]
              + c2 * a2[i] * b2[i]
              + c3 * a3[i] * b3[i];
    }
  }
}
