package dev.staircase.linear;

import static dev.staircase.linear.StraightLine.MINUS_ONE;
import static dev.staircase.linear.StraightLine.ZERO;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the matrices of a trace into a {@link StraightLine}, as long as that stays short. */
public final class StraightLineWriter {
  /** Beyond these sizes, blocks of many lanes do better. */
  private static final int MAX_TERMS = 1 << 19;

  private static final int MAX_ROWS = 64;

  private final Field field;
  private final Registers registers;
  private final int lanes;
  private final int termsInRun;
  private final Ints terms = new Ints();
  private final Ints runs = new Ints();
  private final List<StraightLine.Stage> stages = new ArrayList<>();

  /** Where each of F4's coefficients lies. */
  private final Ints places = new Ints();

  private int length = StraightLine.INPUTS;

  /** The cells of multipliers, which every group of rows uses again. */
  private final Ints multipliers = new Ints();

  private List<int[]> lastTails = List.of();

  /**
   * {@code forBatches} tells whether the program is for a {@link LaneReplay}, and for that alone.
   */
  public StraightLineWriter(Field field, int inputCount, boolean forBatches) {
    this.field = field;
    long prime = field.characteristic().longValue();
    registers = forBatches ? new PlainRegisters(prime, 0) : VectorSupport.registers(prime);
    lanes = forBatches ? 1 : registers.lanes();
    termsInRun = forBatches ? LaneReplay.mostTerms(prime) : registers.mostTerms();
    for (int i = 0; i < inputCount; i++) {
      places.add(length++);
    }
  }

  public static boolean serves(Field field) {
    int bits = field.characteristic().bitLength();
    return !field.isExtension() && bits > 2 && bits < Integer.SIZE;
  }

  private static final class Ints {
    int[] array = new int[4];
    int size;

    void add(int value) {
      if (size == array.length) {
        array = Arrays.copyOf(array, 2 * size);
      }
      array[size++] = value;
    }

    int[] toArray() {
      return Arrays.copyOf(array, size);
    }
  }

  /**
   * Adds a matrix, and says whether the program is still short.
   *
   * @param shapes of its echelon form, or else of the remainder of each row
   */
  public boolean add(
      int columnCount, List<Row> pivots, List<Row> rows, List<Row> shapes, boolean isEchelon) {
    if ((long) rows.size() * columnCount > 4L * MAX_TERMS
        || (isEchelon && rows.size() > MAX_ROWS)) {
      return false;
    }
    Row[] pivotAt = new Row[columnCount];
    pivots.forEach(pivot -> pivotAt[pivot.lead()] = pivot);
    int[][] entries = new int[rows.size()][columnCount];
    for (int first = 0; first < rows.size() && terms.size < 2 * MAX_TERMS; first += lanes) {
      reduce(rows.subList(first, Math.min(rows.size(), first + lanes)), pivotAt, entries, first);
    }
    if (isEchelon && !shapes.isEmpty() && terms.size < 2 * MAX_TERMS) {
      entries = echelon(entries, shapes);
    }
    keep(entries, shapes);
    return terms.size < 2 * MAX_TERMS;
  }

  /** Writes down where each entry of the remainders of a group of rows lies. */
  private void reduce(List<Row> group, @Nullable Row[] pivotAt, int[][] entries, int first) {
    @Nullable Ints[] sums = new Ints[pivotAt.length];
    for (int lane = 0; lane < group.size(); lane++) {
      addMultiple(sums, group.get(lane).withLeadAsEntry(), MINUS_ONE - lane);
    }
    int used = 0;
    for (int column = 0; column < sums.length; column++) {
      Ints sum = sums[column];
      Row pivot = pivotAt[column];
      if (sum != null && pivot != null) {
        if (used == multipliers.size) {
          multipliers.add(allocate(lanes));
        }
        addMultiple(sums, pivot, write(sum, multipliers.array[used++]));
      } else if (sum != null) {
        // The rows' own terms come first. If there is no other, they stay where they are.
        boolean isUntouched = sum.array[sum.size - 2] <= MINUS_ONE;
        int cell = isUntouched ? ZERO : write(sum, allocate(lanes));
        for (int k = 0; isUntouched && k < sum.size; k += 2) {
          entries[first + MINUS_ONE - sum.array[k]][column] = sum.array[k + 1];
        }
        for (int lane = 0; !isUntouched && lane < group.size(); lane++) {
          entries[first + lane][column] = cell + lane;
        }
      }
    }
    Watchdog.poll();
  }

  private void addMultiple(@Nullable Ints[] sums, Row row, int cell) {
    for (int entry = 0; entry < row.size(); entry++) {
      Ints sum = sums[row.column(entry)];
      if (sum == null) {
        sum = new Ints();
        sums[row.column(entry)] = sum;
      }
      sum.add(cell);
      sum.add(places.array[row.coefficients() + entry]);
    }
  }

  private int allocate(int count) {
    length += count;
    return length - count;
  }

  /** As runs that are too short to overflow. Returns the target. */
  private int write(Ints sum, int target) {
    for (int k = 0; k < sum.size; ) {
      if (k > 0) {
        terms.add(target);
        terms.add(MINUS_ONE);
      }
      for (int end = Math.min(sum.size, k + 2 * termsInRun); k < end; k++) {
        terms.add(sum.array[k]);
      }
      runs.add(target);
      runs.add(terms.size);
    }
    return target;
  }

  /** Where the entries of the echelon form lie, outside the columns of its leads. */
  private int[][] echelon(int[][] entries, List<Row> shapes) {
    int count = entries.length;
    int stride = (count + lanes - 1) / lanes * lanes;
    int transform = allocate(count * stride);
    int[][] leads = new int[count][shapes.size()];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < shapes.size(); j++) {
        leads[i][j] = entries[i][shapes.get(j).lead()];
        entries[i][shapes.get(j).lead()] = ZERO;
      }
    }
    stages.add(new StraightLine.Stage(runs.size, new int[0], leads, transform));
    int[][] reduced = new int[count][entries[0].length];
    for (int column = 0; column < entries[0].length; column++) {
      for (int first = 0; first < count; first += lanes) {
        Ints sum = new Ints();
        for (int k = 0; k < count; k++) {
          if (entries[k][column] != ZERO) {
            sum.add(transform + k * stride + first);
            sum.add(entries[k][column]);
          }
        }
        int cell = sum.size == 0 ? ZERO : write(sum, allocate(lanes));
        for (int i = first; cell != ZERO && i < Math.min(count, first + lanes); i++) {
          reduced[i][column] = cell + i - first;
        }
      }
    }
    return reduced;
  }

  /** The entries within the shapes are F4's next coefficients, and all others must vanish. */
  private void keep(int[][] entries, List<Row> shapes) {
    lastTails = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      int[] tail = new int[shapes.get(i).size()];
      places.add(StraightLine.ONE);
      for (int k = 0; k < tail.length; k++) {
        tail[k] = entries[i][shapes.get(i).column(k)];
        entries[i][shapes.get(i).column(k)] = ZERO;
        places.add(tail[k]);
      }
      lastTails.add(tail);
    }
    int[] zeros =
        Arrays.stream(entries)
            .flatMapToInt(Arrays::stream)
            .filter(place -> place != ZERO)
            .toArray();
    stages.add(new StraightLine.Stage(runs.size, zeros, new int[0][], 0));
  }

  /** The program, whose results are the rows of the last matrix, each behind a 1. */
  public StraightLine finish() {
    return new StraightLine(
        field, terms.toArray(), runs.toArray(), stages, lastTails, registers, length);
  }
}
