package dev.staircase.solver.plan;

import java.util.Arrays;

/**
 * A straight-line program as data. Generated classes hold the busiest ones as Java too; this form
 * runs in complex numbers, in vector lanes, and where nothing was compiled.
 *
 * <p>Slot 0 holds 1, and two groups of inputs follow it. An instruction is a target slot, then
 * {@link #ABSOLUTE}, {@link #RECIPROCAL} or {@link #SQUARE_ROOT} and an operand, or else a count of
 * terms to add up, each a constant's index and two slots to multiply. A target is never one of its
 * own operands.
 */
public final class Tape {
  public static final int ABSOLUTE = -1;
  public static final int RECIPROCAL = -2;
  public static final int SQUARE_ROOT = -3;

  public final int firstInputs;
  public final int secondInputs;
  public final int slotCount;
  public final double[] constants;
  public final int[] code;
  public final int[] outputs;

  Tape(TableReader tables) {
    firstInputs = tables.nextInt();
    secondInputs = tables.nextInt();
    slotCount = tables.nextInt();
    constants = tables.nextDoubles();
    code = tables.nextInts();
    outputs = tables.nextInts();
  }

  /** The same program, with its first outputs only. */
  Tape(Tape whole, int outputCount) {
    firstInputs = whole.firstInputs;
    secondInputs = whole.secondInputs;
    slotCount = whole.slotCount;
    constants = whole.constants;
    code = whole.code;
    outputs = Arrays.copyOf(whole.outputs, outputCount);
  }

  public void run(double[] first, double[] second, double[] results, double[] slots) {
    slots[0] = 1;
    System.arraycopy(first, 0, slots, 1, firstInputs);
    System.arraycopy(second, 0, slots, 1 + firstInputs, secondInputs);
    int at = 0;
    while (at < code.length) {
      int target = code[at++];
      int terms = code[at++];
      // Only a negative zero leaves the first term as it is, even where that is a zero.
      double value = terms < 0 ? apply(terms, slots[code[at++]]) : terms > 0 ? -0.0 : 0;
      for (; terms > 0; terms--, at += 3) {
        value += constants[code[at]] * slots[code[at + 1]] * slots[code[at + 2]];
      }
      slots[target] = value;
    }
    for (int i = 0; i < outputs.length; i++) {
      results[i] = slots[outputs[i]];
    }
  }

  private static double apply(int operation, double operand) {
    if (operation == ABSOLUTE) {
      return Math.abs(operand);
    }
    return operation == RECIPROCAL ? 1 / operand : Math.sqrt(operand);
  }
}
