package dev.staircase.solver.tape;

import java.util.StringTokenizer;

/**
 * A model's tables. Their text holds, between spaces: the number of declared unknowns; the number
 * of values; the number of constants, and the place and value of each; then every list of {@link
 * Slots} and every {@link Routine}, each after its length. A step is four numbers: the operation,
 * the place of its result, and those of its operands. Immutable.
 */
public final class ModelTape {
  private static final Operation[] OPERATIONS = Operation.values();

  private final int variableCount;
  private final double[] initial;
  private final int[][] slots = new int[Slots.values().length][];
  private final int[][] routines = new int[Routine.values().length][];

  public ModelTape(String text) {
    StringTokenizer words = new StringTokenizer(text, " ");
    variableCount = next(words);
    initial = new double[next(words)];
    for (int constants = next(words); constants > 0; constants--) {
      initial[next(words)] = Double.parseDouble(words.nextToken());
    }
    fill(slots, words);
    fill(routines, words);
  }

  private static void fill(int[][] lists, StringTokenizer words) {
    for (int i = 0; i < lists.length; i++) {
      lists[i] = new int[next(words)];
      for (int j = 0; j < lists[i].length; j++) {
        lists[i][j] = next(words);
      }
    }
  }

  private static int next(StringTokenizer words) {
    return Integer.parseInt(words.nextToken());
  }

  public int variableCount() {
    return variableCount;
  }

  /** An array for the routines to work in, with the constants in place. */
  public double[] newValues() {
    return initial.clone();
  }

  @SuppressWarnings("EnumOrdinal") // The tables are in this order.
  public int[] slots(Slots list) {
    return slots[list.ordinal()].clone();
  }

  @SuppressWarnings("EnumOrdinal")
  public void run(Routine routine, double[] values) {
    int[] code = routines[routine.ordinal()];
    for (int at = 0; at < code.length; at += 4) {
      values[code[at + 1]] = OPERATIONS[code[at]].apply(values[code[at + 2]], values[code[at + 3]]);
    }
  }
}
