package dev.staircase.linear;

import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The eliminations of a small trace as one program, for a prime below 2^31. It makes no choice but
 * that of a pivot, and inverts once for each matrix.
 *
 * <p>Several rows are reduced side by side, in the cells of {@link Registers}. A run is one gather,
 * and a value that it has made is later read where it lies.
 */
public final class StraightLine {
  // The memory starts with constants: the cell -e(k) starts at MINUS_ONE - k.
  static final int MOST_LANES = 64;
  static final int ZERO = 0;
  static final int MINUS_ONE = MOST_LANES - 1;
  static final int ONE = 2 * MOST_LANES - 1;
  static final int INPUTS = ONE + 1;

  final Modulus modulus;
  final int[] terms;
  final int[] runs;
  final List<Stage> stages;
  final List<int[]> results;
  final int length;

  private final PlainRegisters arithmetic;
  private final Registers kind;
  private final AtomicReference<@Nullable Registers> spare = new AtomicReference<>();

  /**
   * Runs up to an end, then values that must have vanished, then an elimination.
   *
   * @param leads where the values of each row lie in the columns that are to have the pivots
   * @param transform where the negated row operations go: for each row, cells of its factors
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Stage(int end, int[] zeros, int[][] leads, int transform) {}

  /** A run is two numbers: its target, and the end of its terms. */
  StraightLine(
      Field field,
      int[] terms,
      int[] runs,
      List<Stage> stages,
      List<int[]> results,
      Registers kind,
      int length) {
    modulus = Modulus.of(field);
    arithmetic = new PlainRegisters(modulus.prime(), 0);
    this.terms = terms;
    this.runs = runs;
    this.stages = stages;
    this.results = results;
    this.kind = kind;
    this.length = length;
  }

  /** The residues of each result, or null if a row came out in another shape. */
  public long @Nullable [][] run(Coefficients inputs) {
    Registers idle = spare.getAndSet(null);
    Registers memory = idle == null ? kind.create(length) : idle;
    memory.set(MINUS_ONE, -1);
    memory.set(ONE, 1);
    for (int i = 0; i < inputs.size(); i++) {
      memory.set(INPUTS + i, reduce(inputs.get(i)));
    }
    long[][] residues = null;
    if (runStages(memory)) {
      residues = new long[results.size()][];
      for (int i = 0; i < residues.length; i++) {
        residues[i] = monic(memory, results.get(i));
      }
    }
    spare.set(memory);
    return residues;
  }

  private long[] monic(Registers memory, int[] tail) {
    long[] residues = new long[1 + tail.length];
    residues[0] = 1;
    for (int k = 0; k < tail.length; k++) {
      residues[k + 1] = positive(memory.get(tail[k]));
    }
    return residues;
  }

  private boolean runStages(Registers memory) {
    int run = 0;
    for (Stage stage : stages) {
      for (; run < stage.end; run += 2) {
        memory.gather(runs[run], terms, run == 0 ? 0 : runs[run - 1], runs[run + 1]);
      }
      for (int place : stage.zeros) {
        if (memory.get(place) != 0) {
          return false;
        }
      }
      if (stage.leads.length > 0 && !eliminate(memory, stage.leads, stage.transform)) {
        return false;
      }
    }
    return true;
  }

  private long reduce(long value) {
    return arithmetic.reduce(value);
  }

  private long positive(long residue) {
    return modulus.subtract(residue, 0);
  }

  /** Gauss and Jordan's method without division, beside a unit matrix. */
  private boolean eliminate(Registers memory, int[][] leads, int transform) {
    int count = leads.length;
    int rank = leads[0].length;
    long[][] rows = new long[count][rank + count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < rank; j++) {
        rows[i][j] = memory.get(leads[i][j]);
      }
      rows[i][rank + i] = 1;
    }
    for (int j = 0; j < rank; j++) {
      int chosen = j;
      while (rows[chosen][j] == 0) {
        if (++chosen == count) {
          return false;
        }
      }
      long[] pivot = rows[chosen];
      rows[chosen] = rows[j];
      rows[j] = pivot;
      for (int i = 0; i < count; i++) {
        if (i != j && rows[i][j] != 0) {
          cancel(rows[i], i, pivot, j);
        }
      }
    }
    long[] scales = inversesOfDiagonal(rows, rank);
    int stride = (count + memory.lanes() - 1) / memory.lanes() * memory.lanes();
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < count; k++) {
        memory.set(
            transform + k * stride + i, reduce((i < rank ? -scales[i] : 1) * rows[i][rank + k]));
      }
    }
    return true;
  }

  /** Left of the column, a row has no entry but that on the diagonal. */
  private void cancel(long[] row, int diagonal, long[] pivot, int column) {
    long scale = pivot[column];
    long factor = row[column];
    if (diagonal < column) {
      row[diagonal] = reduce(scale * row[diagonal]);
    }
    for (int k = column + 1; k != row.length; k++) {
      row[k] = reduce(scale * row[k] - factor * pivot[k]);
    }
  }

  /** By Montgomery's trick. */
  private long[] inversesOfDiagonal(long[][] rows, int rank) {
    long[] inverses = new long[rank];
    long product = 1;
    for (int i = 0; i < rank; i++) {
      inverses[i] = product;
      product = reduce(product * rows[i][i]);
    }
    long inverse = modulus.inverse(positive(product));
    for (int i = rank - 1; i >= 0; i--) {
      inverses[i] = reduce(inverses[i] * inverse);
      inverse = reduce(inverse * rows[i][i]);
    }
    return inverses;
  }
}
