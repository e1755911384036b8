package dev.staircase.solver;

/**
 * Reads the numbers of a plan. Each is folded so that small negatives are short, and written in
 * base 32, lowest digit first: from ']' while more digits follow, and from '0' for the last.
 */
final class TableReader {
  private final char[] text;
  private int position;

  TableReader(String text) {
    this.text = text.toCharArray();
  }

  private long nextLong() {
    long folded = 0;
    int shift = 0;
    char digit;
    while ((digit = text[position++]) >= ']') {
      folded |= (long) (digit - ']') << shift;
      shift += 5;
    }
    folded |= (long) (digit - '0') << shift;
    return (folded >>> 1) ^ -(folded & 1);
  }

  int nextInt() {
    return (int) nextLong();
  }

  int[] nextInts() {
    int[] values = new int[nextInt()];
    for (int i = 0; i < values.length; i++) {
      values[i] = (int) nextLong();
    }
    return values;
  }

  int[][] nextRows() {
    int[][] rows = new int[nextInt()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = nextInts();
    }
    return rows;
  }

  /** Doubles are written with their bits reversed, which makes round numbers short. */
  double[] nextDoubles() {
    double[] values = new double[nextInt()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Double.longBitsToDouble(Long.reverse(nextLong()));
    }
    return values;
  }
}
