package dev.staircase.linear;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Modulus;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link StraightLine} whose cells are single values on many systems at once, a lane each.
 * The loops are plain, and HotSpot vectorises them. All lanes take the same pivots, and one
 * inversion serves a pivot of them all.
 *
 * <p>A value is at most {@link #SLACK} beyond half the prime in size, and 0 only as 0.
 */
public final class LaneReplay {
  public static final int WIDTH = 128;

  private static final int SLACK = 64;

  /** A sum has fewer than 2 to this many terms, so that its size follows from the prime's. */
  private static final int TERM_BITS = 8;

  /**
   * With its header an array then fills whole cache lines, so that neighbours are aligned alike.
   */
  private static final int PADDING = 6;

  private final StraightLine program;
  private final Modulus modulus;
  private final long[][] memory;
  private final long[][][] rows;
  private final long[] sum = new long[WIDTH + PADDING];
  private final long[] factor = new long[WIDTH + PADDING];
  private final boolean[] failed = new boolean[WIDTH];

  /** For Barrett's reduction, which takes two steps as the lanes have no wide product. */
  private final long reciprocal;

  private final int reciprocalBits;
  private final int firstDrop;
  private final int secondDrop;

  public LaneReplay(StraightLine program) {
    this.program = program;
    modulus = program.modulus;
    memory = new long[program.length][WIDTH + PADDING];
    Arrays.fill(memory[StraightLine.MINUS_ONE], -1);
    Arrays.fill(memory[StraightLine.ONE], 1);
    int most = 0;
    for (StraightLine.Stage stage : program.stages) {
      most = Math.max(most, stage.leads().length);
    }
    rows = new long[most][most][WIDTH + PADDING];
    int bits = Long.SIZE - Long.numberOfLeadingZeros(modulus.prime());
    int sumBits = Math.min(63, 2 * bits + TERM_BITS);
    reciprocalBits = bits + 29;
    reciprocal = (1L << reciprocalBits) / modulus.prime();
    firstDrop = Math.max(0, sumBits - 32);
    secondDrop = Math.max(0, sumBits - 61);
  }

  /** How many terms a run may have, beside one whose value is -1. */
  static int mostTerms(long prime) {
    long largest = prime / 2 + SLACK;
    return (int)
        Math.min((1 << TERM_BITS) - 1, (Long.MAX_VALUE - 4 * largest) / (largest * largest));
  }

  /**
   * For each of up to {@link #WIDTH} systems what {@link StraightLine#run} gives, or null also
   * where another pivot was needed.
   */
  public long[] @Nullable [][] run(List<Coefficients> systems) {
    for (int lane = 0; lane < WIDTH; lane++) {
      failed[lane] = lane >= systems.size();
      for (int i = 0; !failed[lane] && i < systems.get(lane).size(); i++) {
        memory[StraightLine.INPUTS + i][lane] = centred(systems.get(lane).get(i));
      }
    }
    int run = 0;
    for (StraightLine.Stage stage : program.stages) {
      for (; run < stage.end(); run += 2) {
        gather(
            memory[program.runs[run]], run == 0 ? 0 : program.runs[run - 1], program.runs[run + 1]);
      }
      for (int place : stage.zeros()) {
        for (int lane = 0; lane < WIDTH; lane++) {
          failed[lane] |= memory[place][lane] != 0;
        }
      }
      if (stage.leads().length > 0) {
        eliminate(stage.leads(), stage.transform());
      }
      Watchdog.poll();
    }
    return results(systems.size());
  }

  private long[] @Nullable [][] results(int count) {
    long[] @Nullable [][] results = new long[count][program.results.size()][];
    for (int i = 0; i < program.results.size(); i++) {
      int[] tail = program.results.get(i);
      long[][] residues = new long[count][];
      for (int lane = 0; lane < count; lane++) {
        residues[lane] = new long[1 + tail.length];
        residues[lane][0] = 1;
        results[lane][i] = residues[lane];
      }
      for (int k = 0; k < tail.length; k++) {
        long[] values = memory[tail[k]];
        for (int lane = 0; lane < count; lane++) {
          residues[lane][k + 1] = modulus.subtract(values[lane], 0);
        }
      }
    }
    for (int lane = 0; lane < count; lane++) {
      results[lane] = failed[lane] ? null : results[lane];
    }
    return results;
  }

  private long centred(long residue) {
    return residue - ((((modulus.prime() >> 1) - residue) >> 63) & modulus.prime());
  }

  private void gather(long[] target, int from, int to) {
    int[] terms = program.terms;
    int k = from;
    for (; k + 4 <= to; k += 4) {
      subtractTwo(terms, k);
    }
    if (k < to) {
      subtract(memory[terms[k]], memory[terms[k + 1]]);
    }
    reduceInto(target);
  }

  /** HotSpot vectorises no loop with more products of longs. */
  private void subtractTwo(int[] terms, int at) {
    long[] a0 = memory[terms[at]];
    long[] b0 = memory[terms[at + 1]];
    long[] a1 = memory[terms[at + 2]];
    long[] b1 = memory[terms[at + 3]];
    for (int i = 0; i < WIDTH; i++) {
      sum[i] -= a0[i] * b0[i] + a1[i] * b1[i];
    }
  }

  private void subtract(long[] a, long[] b) {
    for (int i = 0; i < WIDTH; i++) {
      sum[i] -= a[i] * b[i];
    }
  }

  /** Leaves the sum zero. */
  private void reduceInto(long[] target) {
    reduce(firstDrop, sum);
    reduce(secondDrop, target);
    Arrays.fill(sum, 0);
  }

  private void reduce(int drop, long[] target) {
    int shift = reciprocalBits - drop;
    long half = 1L << (shift - 1);
    long scale = reciprocal;
    long prime = modulus.prime();
    for (int i = 0; i < WIDTH; i++) {
      target[i] = sum[i] - (((sum[i] >> drop) * scale + half) >> shift) * prime;
    }
  }

  /** Gauss and Jordan's method in place: a column of leads gives way to one of the transform. */
  private void eliminate(int[][] leads, int transform) {
    int count = leads.length;
    int rank = leads[0].length;
    int[] origins = new int[count];
    for (int i = 0; i < count; i++) {
      origins[i] = i;
      for (int j = 0; j < rank; j++) {
        System.arraycopy(memory[leads[i][j]], 0, rows[i][j], 0, WIDTH);
      }
    }
    for (int j = 0; j < rank; j++) {
      int chosen = bestPivot(j, count);
      long[][] pivot = rows[chosen];
      rows[chosen] = rows[j];
      rows[j] = pivot;
      int origin = origins[chosen];
      origins[chosen] = origins[j];
      origins[j] = origin;
      invertNegated(pivot[j]);
      Arrays.fill(pivot[j], 1);
      for (int k = 0; k < rank; k++) {
        subtract(factor, pivot[k]);
        reduceInto(pivot[k]);
      }
      for (int i = 0; i < count; i++) {
        if (i != j) {
          cancel(rows[i], pivot, j, rank);
        }
      }
    }
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < count; k++) {
        long[] entry = memory[transform + origins[k] * count + i];
        for (int lane = 0; lane < WIDTH; lane++) {
          entry[lane] = k < rank ? -rows[i][k][lane] : k == i ? -1 : 0;
        }
      }
    }
  }

  /** The row that suits the most lanes. */
  private int bestPivot(int column, int count) {
    int best = column;
    int fewest = WIDTH + 1;
    for (int i = column; i < count && fewest > 0; i++) {
      int zeros = 0;
      for (int lane = 0; lane < WIDTH; lane++) {
        zeros += !failed[lane] && rows[i][column][lane] == 0 ? 1 : 0;
      }
      if (zeros < fewest) {
        fewest = zeros;
        best = i;
      }
    }
    return best;
  }

  /** Sets the factor, by Montgomery's trick across the lanes. A lane with a zero fails. */
  private void invertNegated(long[] values) {
    long product = 1;
    for (int lane = 0; lane < WIDTH; lane++) {
      failed[lane] |= values[lane] == 0;
      values[lane] = values[lane] == 0 ? 1 : modulus.subtract(values[lane], 0);
      factor[lane] = product;
      product = modulus.multiply(product, values[lane]);
    }
    long inverse = modulus.negate(modulus.inverse(product));
    for (int lane = WIDTH - 1; lane >= 0; lane--) {
      factor[lane] = centred(modulus.multiply(factor[lane], inverse));
      inverse = modulus.multiply(inverse, values[lane]);
    }
  }

  private void cancel(long[][] row, long[][] pivot, int column, int rank) {
    System.arraycopy(row[column], 0, factor, 0, WIDTH);
    Arrays.fill(row[column], 0);
    for (int k = 0; k < rank; k++) {
      System.arraycopy(row[k], 0, sum, 0, WIDTH);
      subtract(factor, pivot[k]);
      reduceInto(row[k]);
    }
  }
}
