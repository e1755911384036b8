package dev.staircase.solver.complex;

import static dev.staircase.solver.eliminate.ComplexVectors.isReal;

import dev.staircase.solver.eliminate.ComplexVectors;
import dev.staircase.solver.tape.Tape;
import java.util.Arrays;

/**
 * Runs a tape of sums and absolute values on complex numbers, each two neighbouring doubles. An
 * absolute value is the sum of those of the two parts.
 *
 * <p>Every instruction gets a slot of its own. So those that read parameters alone can run only
 * when these change, and the magnitudes, which are real, can run last and in real numbers.
 */
final class ComplexTape {
  private static final int OF_PARAMETERS = 0;
  private static final int OF_POINT = 1;
  private static final int MAGNITUDE = 2;

  private final Tape tape;

  /** The instructions of each of the three kinds, with their slots counted in doubles. */
  private final int[][] parts = new int[3][];

  private final int[] outputs;
  private final double[] slots;
  private final double[] lastParameters;
  private boolean realParameters = true;

  ComplexTape(Tape tape) {
    this.tape = tape;
    int[] code = tape.code;
    int[] homes = new int[tape.slotCount];
    int[] kinds = new int[tape.slotCount];
    int next = 0;
    for (; next <= tape.firstInputs + tape.secondInputs; next++) {
      homes[next] = 2 * next;
      kinds[next] = next > tape.firstInputs ? OF_POINT : OF_PARAMETERS;
    }
    int[][] written = new int[parts.length][code.length];
    int[] lengths = new int[parts.length];
    for (int at = 0; at < code.length; next++) {
      int terms = code[at + 1];
      int[] instruction = Arrays.copyOfRange(code, at, at + (terms < 0 ? 3 : 2 + 3 * terms));
      int kind = OF_PARAMETERS;
      for (int i = 2; i < instruction.length; i++) {
        if (terms < 0 || i % 3 != 2) {
          kind = Math.max(kind, kinds[instruction[i]]);
          instruction[i] = homes[instruction[i]];
        }
      }
      kind = terms < 0 && kind == OF_POINT ? MAGNITUDE : kind;
      instruction[0] = 2 * next;
      homes[code[at]] = 2 * next;
      kinds[code[at]] = kind;
      System.arraycopy(instruction, 0, written[kind], lengths[kind], instruction.length);
      lengths[kind] += instruction.length;
      at += instruction.length;
    }
    for (int kind = 0; kind < parts.length; kind++) {
      parts[kind] = Arrays.copyOf(written[kind], lengths[kind]);
    }
    outputs = new int[tape.outputs.length];
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = homes[tape.outputs[i]];
    }
    slots = new double[2 * next];
    slots[0] = 1;
    lastParameters = new double[2 * tape.firstInputs];
    runInComplexNumbers(parts[OF_PARAMETERS]);
  }

  void run(double[] parameters, double[] point) {
    if (!Arrays.equals(parameters, lastParameters)) {
      System.arraycopy(parameters, 0, lastParameters, 0, parameters.length);
      realParameters = isReal(parameters);
      System.arraycopy(parameters, 0, slots, 2, parameters.length);
      runInComplexNumbers(parts[OF_PARAMETERS]);
    }
    System.arraycopy(point, 0, slots, 2 + parameters.length, point.length);
    if (realParameters && isReal(point)) {
      runInRealNumbers(parts[OF_POINT]);
    } else {
      runInComplexNumbers(parts[OF_POINT]);
    }
  }

  /** The magnitudes at the last point, which until then are those of an earlier one. */
  void runMagnitudes() {
    runInRealNumbers(parts[MAGNITUDE]);
  }

  private void runInComplexNumbers(int[] code) {
    double[] constants = tape.constants;
    double[] slots = this.slots;
    int at = 0;
    while (at < code.length) {
      int target = code[at++];
      int terms = code[at++];
      double real = terms < 0 ? ComplexVectors.size(slots, code[at++] / 2) : 0;
      double imaginary = 0;
      for (int end = at + 3 * Math.max(terms, 0); at != end; at += 3) {
        double factor = constants[code[at]];
        int a = code[at + 1];
        int b = code[at + 2];
        double aImaginary = slots[a + 1];
        double aReal = slots[a];
        double bImaginary = slots[b + 1];
        double bReal = slots[b];
        real += factor * (aReal * bReal - aImaginary * bImaginary);
        imaginary += factor * (aReal * bImaginary + aImaginary * bReal);
      }
      slots[target] = real;
      slots[target + 1] = imaginary;
    }
  }

  private void runInRealNumbers(int[] code) {
    double[] constants = tape.constants;
    double[] slots = this.slots;
    int at = 0;
    while (at < code.length) {
      int target = code[at++];
      int terms = code[at++];
      double sum = terms < 0 ? ComplexVectors.size(slots, code[at++] / 2) : 0;
      for (int end = at + 3 * Math.max(terms, 0); at != end; at += 3) {
        sum += constants[code[at]] * slots[code[at + 1]] * slots[code[at + 2]];
      }
      slots[target] = sum;
      slots[target + 1] = 0;
    }
  }

  double realPart(int output) {
    return slots[outputs[output]];
  }

  void copy(int output, double[] vector, int place) {
    vector[2 * place] = slots[outputs[output]];
    vector[2 * place + 1] = slots[outputs[output] + 1];
  }
}
