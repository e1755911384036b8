package dev.staircase.solver.tape;

/**
 * Runs a tape on one instance, to the bits of generated code.
 *
 * <p>Read in its own order, a tape costs a mispredicted branch for most instructions, and each
 * waits for the one before. So {@link Schedule} cuts its sums into steps of up to four terms, and
 * gathers steps of one shape into runs. A run is a plain loop. Immutable.
 */
final class Interpreter {
  /** The other shapes are 0 to 4, which set a slot to so many terms, and the tape's own codes. */
  static final int ADD_FOUR = 5;

  /** The slots that it needs. */
  final int slotCount;

  /** For each run its shape, and where it ends in the code. */
  private final int[] runs;

  /**
   * A step is its target, and two words for each term: both slots, and the bits of the constant. A
   * function has the same two words, with its number for a constant. One array, unlike several,
   * leaves the loops enough registers.
   */
  private final long[] code;

  private final boolean strict;

  Interpreter(int slotCount, int[] runs, long[] code, boolean strict) {
    this.slotCount = slotCount;
    this.runs = runs;
    this.code = code;
    this.strict = strict;
  }

  /** The loops stand in one method, since most runs are too short to pay for a call. */
  void execute(double[] s) {
    long[] code = this.code;
    int at = 0;
    for (int run = 0; run < runs.length; run += 2) {
      int end = runs[run + 1];
      switch (runs[run]) {
        case 1 -> {
          do {
            s[(int) code[at]] = term(code, at + 1, s);
            at += 3;
          } while (at != end);
        }
        case 2 -> {
          do {
            s[(int) code[at]] = term(code, at + 1, s) + term(code, at + 3, s);
            at += 5;
          } while (at != end);
        }
        case 3 -> {
          do {
            s[(int) code[at]] =
                term(code, at + 1, s) + term(code, at + 3, s) + term(code, at + 5, s);
            at += 7;
          } while (at != end);
        }
        case 4 -> {
          do {
            s[(int) code[at]] =
                term(code, at + 1, s)
                    + term(code, at + 3, s)
                    + term(code, at + 5, s)
                    + term(code, at + 7, s);
            at += 9;
          } while (at != end);
        }
        case ADD_FOUR -> {
          do {
            s[(int) code[at]] =
                s[(int) code[at]]
                    + term(code, at + 1, s)
                    + term(code, at + 3, s)
                    + term(code, at + 5, s)
                    + term(code, at + 7, s);
            at += 9;
          } while (at != end);
        }
        case Tape.ABSOLUTE -> {
          do {
            s[(int) code[at]] = Math.abs(s[(int) code[at + 1]]);
            at += 3;
          } while (at != end);
        }
        default -> {
          apply(runs[run], s, at, end);
          at = end;
        }
      }
    }
  }

  private static double term(long[] code, int at, double[] s) {
    return Double.longBitsToDouble(code[at + 1]) * s[(int) code[at]] * s[(int) (code[at] >>> 32)];
  }

  private void apply(int shape, double[] s, int from, int end) {
    for (int at = from; at < end; at += 3) {
      double a = s[(int) code[at + 1]];
      s[(int) code[at]] =
          switch (shape) {
            case Tape.RECIPROCAL -> 1 / a;
            case Tape.SQUARE_ROOT -> Math.sqrt(a);
            case Tape.FUNCTION ->
                Tape.OPERATIONS[(int) code[at + 2]].apply(
                    a, s[(int) (code[at + 1] >>> 32)], strict);
            default -> 0;
          };
    }
  }
}
