package dev.staircase.solver;

/**
 * A straight-line program as data. Generated classes hold the busiest ones as Java too; this form
 * runs in complex numbers, in vector lanes, and where nothing was compiled.
 *
 * <p>Slot 0 holds 1, and two groups of inputs follow it. An instruction is a target slot, then
 * {@link #ABSOLUTE} or {@link #RECIPROCAL} and an operand, or else a count of terms to add up, each
 * a constant's index and two slots to multiply. A target is never one of its own operands.
 */
final class Tape {
  static final int ABSOLUTE = -1;
  static final int RECIPROCAL = -2;

  final int firstInputs;
  final int secondInputs;
  final int slotCount;
  final double[] constants;
  final int[] code;
  final int[] outputs;

  Tape(TableReader tables) {
    firstInputs = tables.nextInt();
    secondInputs = tables.nextInt();
    slotCount = tables.nextInt();
    constants = tables.nextDoubles();
    code = tables.nextInts();
    outputs = tables.nextInts();
  }

  void run(double[] first, double[] second, double[] results, double[] slots) {
    slots[0] = 1;
    System.arraycopy(first, 0, slots, 1, firstInputs);
    System.arraycopy(second, 0, slots, 1 + firstInputs, secondInputs);
    int at = 0;
    while (at < code.length) {
      int target = code[at++];
      int terms = code[at++];
      double value = 0;
      if (terms < 0) {
        double operand = slots[code[at++]];
        value = terms == ABSOLUTE ? Math.abs(operand) : 1 / operand;
      }
      for (; terms > 0; terms--, at += 3) {
        value += constants[code[at]] * slots[code[at + 1]] * slots[code[at + 2]];
      }
      slots[target] = value;
    }
    for (int i = 0; i < outputs.length; i++) {
      results[i] = slots[outputs[i]];
    }
  }

  /**
   * Runs a tape without reciprocals on complex numbers, each two neighbouring doubles. The results
   * stay in their slots, and an absolute value is the sum of those of the two parts.
   */
  void runComplex(double[] first, double[] second, double[] slots) {
    slots[0] = 1;
    slots[1] = 0;
    System.arraycopy(first, 0, slots, 2, 2 * firstInputs);
    System.arraycopy(second, 0, slots, 2 + 2 * firstInputs, 2 * secondInputs);
    int at = 0;
    while (at < code.length) {
      int target = 2 * code[at++];
      int terms = code[at++];
      double real = 0;
      double imaginary = 0;
      if (terms < 0) {
        real = ComplexVectors.size(slots, code[at++]);
      }
      for (; terms > 0; terms--, at += 3) {
        double factor = constants[code[at]];
        int a = 2 * code[at + 1];
        int b = 2 * code[at + 2];
        real += factor * (slots[a] * slots[b] - slots[a + 1] * slots[b + 1]);
        imaginary += factor * (slots[a] * slots[b + 1] + slots[a + 1] * slots[b]);
      }
      slots[target] = real;
      slots[target + 1] = imaginary;
    }
  }
}
