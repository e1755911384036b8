package dev.staircase.solver.tape;

/**
 * Runs a tape on one instance, to the bits of generated code.
 *
 * <p>Read in its own order, a tape costs a mispredicted branch for most instructions, and each
 * waits for the one before. So {@link Schedule} cuts its sums into steps of up to four terms, and
 * gathers steps of one shape into runs. A run is a plain loop. Immutable.
 */
final class Interpreter {
  /** The shapes beside 1 to 4, which set a slot to so many terms, and the tape's own codes. */
  static final int ADD_FOUR = 5;

  /** The slots that it needs. */
  final int slotCount;

  /** For each run its shape and its number of steps. */
  private final int[] runs;

  /** For each step its target and its operands. A function's number comes before these. */
  private final int[] code;

  /** The constant of each term. */
  private final double[] factors;

  private final boolean strict;

  Interpreter(int slotCount, int[] runs, int[] code, double[] factors, boolean strict) {
    this.slotCount = slotCount;
    this.runs = runs;
    this.code = code;
    this.factors = factors;
    this.strict = strict;
  }

  void execute(double[] slots) {
    int at = 0;
    int term = 0;
    for (int run = 0; run < runs.length; run += 2) {
      int steps = runs[run + 1];
      switch (runs[run]) {
        case 1 -> {
          setOne(slots, at, term, steps);
          at += 3 * steps;
          term += steps;
        }
        case 2 -> {
          setTwo(slots, at, term, steps);
          at += 5 * steps;
          term += 2 * steps;
        }
        case 3 -> {
          setThree(slots, at, term, steps);
          at += 7 * steps;
          term += 3 * steps;
        }
        case 4 -> {
          setFour(slots, at, term, steps);
          at += 9 * steps;
          term += 4 * steps;
        }
        case ADD_FOUR -> {
          addFour(slots, at, term, steps);
          at += 9 * steps;
          term += 4 * steps;
        }
        default -> at = apply(runs[run], slots, at, steps);
      }
    }
  }

  private void setOne(double[] s, int at, int term, int steps) {
    int[] code = this.code;
    double[] c = factors;
    for (int end = at + 3 * steps; at != end; at += 3, term++) {
      s[code[at]] = c[term] * s[code[at + 1]] * s[code[at + 2]];
    }
  }

  private void setTwo(double[] s, int at, int term, int steps) {
    int[] code = this.code;
    double[] c = factors;
    for (int end = at + 5 * steps; at != end; at += 5, term += 2) {
      s[code[at]] =
          c[term] * s[code[at + 1]] * s[code[at + 2]]
              + c[term + 1] * s[code[at + 3]] * s[code[at + 4]];
    }
  }

  private void setThree(double[] s, int at, int term, int steps) {
    int[] code = this.code;
    double[] c = factors;
    for (int end = at + 7 * steps; at != end; at += 7, term += 3) {
      s[code[at]] =
          c[term] * s[code[at + 1]] * s[code[at + 2]]
              + c[term + 1] * s[code[at + 3]] * s[code[at + 4]]
              + c[term + 2] * s[code[at + 5]] * s[code[at + 6]];
    }
  }

  private void setFour(double[] s, int at, int term, int steps) {
    int[] code = this.code;
    double[] c = factors;
    for (int end = at + 9 * steps; at != end; at += 9, term += 4) {
      s[code[at]] =
          c[term] * s[code[at + 1]] * s[code[at + 2]]
              + c[term + 1] * s[code[at + 3]] * s[code[at + 4]]
              + c[term + 2] * s[code[at + 5]] * s[code[at + 6]]
              + c[term + 3] * s[code[at + 7]] * s[code[at + 8]];
    }
  }

  private void addFour(double[] s, int at, int term, int steps) {
    int[] code = this.code;
    double[] c = factors;
    for (int end = at + 9 * steps; at != end; at += 9, term += 4) {
      s[code[at]] =
          s[code[at]]
              + c[term] * s[code[at + 1]] * s[code[at + 2]]
              + c[term + 1] * s[code[at + 3]] * s[code[at + 4]]
              + c[term + 2] * s[code[at + 5]] * s[code[at + 6]]
              + c[term + 3] * s[code[at + 7]] * s[code[at + 8]];
    }
  }

  private int apply(int shape, double[] s, int from, int steps) {
    int[] code = this.code;
    int at = from;
    int end = at + steps * (shape == Tape.FUNCTION ? 4 : shape == 0 ? 1 : 2);
    if (shape == Tape.ABSOLUTE) {
      for (; at != end; at += 2) {
        s[code[at]] = Math.abs(s[code[at + 1]]);
      }
    } else if (shape == Tape.FUNCTION) {
      for (; at != end; at += 4) {
        s[code[at]] = Tape.OPERATIONS[code[at + 1]].apply(s[code[at + 2]], s[code[at + 3]], strict);
      }
    } else if (shape == 0) {
      for (; at != end; at++) {
        s[code[at]] = 0;
      }
    } else {
      for (; at != end; at += 2) {
        s[code[at]] = shape == Tape.RECIPROCAL ? 1 / s[code[at + 1]] : Math.sqrt(s[code[at + 1]]);
      }
    }
    return end;
  }
}
