package dev.staircase.solver.plan;

import dev.staircase.solver.tape.Operation;
import dev.staircase.solver.tape.Tape;
import java.util.Arrays;
import java.util.StringTokenizer;

/**
 * The adapter for the tables of a model that the release 56f0ed5 wrote, which have one stage.
 *
 * <p>Their text holds, between spaces: the number of declared unknowns; the number of values; the
 * number of constants, and the place and value of each; then every list of {@link Slots} and every
 * {@link Routine}, each after its length. A step is four numbers: the operation, the place of its
 * result, and those of its operands. The places stay, since that release's code names them.
 */
final class FirstModelTables {
  private static final int LISTS = 20;
  private static final int ROUTINES = 5;

  private static final double[] CONSTANTS = {1, -1};
  private static final int PLUS = 0;
  private static final int MINUS = 1;

  private FirstModelTables() {}

  static ModelTables decode(String text) {
    StringTokenizer words = new StringTokenizer(text, " ");
    int variableCount = next(words);
    int one = next(words);
    double[] initial = new double[one + 1];
    initial[one] = 1;
    for (int constants = next(words); constants > 0; constants--) {
      initial[next(words)] = Double.parseDouble(words.nextToken());
    }
    int[][] slots = new int[LISTS][];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = nextList(words);
    }
    Tape[] routines = new Tape[ROUTINES];
    for (int i = 0; i < routines.length; i++) {
      routines[i] = tape(nextList(words), one);
    }
    return new ModelTables(variableCount, initial, slots, routines);
  }

  private static int[] nextList(StringTokenizer words) {
    int[] list = new int[next(words)];
    for (int i = 0; i < list.length; i++) {
      list[i] = next(words);
    }
    return list;
  }

  private static int next(StringTokenizer words) {
    return Integer.parseInt(words.nextToken());
  }

  private static Tape tape(int[] steps, int one) {
    Operation[] operations = Operation.values();
    int[] code = new int[2 * steps.length];
    int length = 0;
    for (int at = 0; at < steps.length; at += 4) {
      int a = steps[at + 2];
      int b = steps[at + 3];
      int[] instruction =
          switch (operations[steps[at]]) {
            case ADD -> new int[] {2, PLUS, a, one, PLUS, b, one};
            case SUBTRACT -> new int[] {2, PLUS, a, one, MINUS, b, one};
            case MULTIPLY -> new int[] {1, PLUS, a, b};
            case NEGATE -> new int[] {1, MINUS, a, one};
            case ABS -> new int[] {Tape.ABSOLUTE, a};
            case INVERT -> new int[] {Tape.RECIPROCAL, a};
            default -> new int[] {Tape.FUNCTION, steps[at], a, b};
          };
      code[length++] = steps[at + 1];
      System.arraycopy(instruction, 0, code, length, instruction.length);
      length += instruction.length;
    }
    return new Tape(0, 0, one + 1, CONSTANTS, Arrays.copyOf(code, length), new int[0], false);
  }
}
