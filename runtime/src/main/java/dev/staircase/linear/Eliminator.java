package dev.staircase.linear;

import static dev.staircase.control.Lists.toList;

import dev.staircase.control.Parallel;
import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reduces matrices over one field, a block of rows at a time, keeping its workspace between them.
 */
public final class Eliminator {
  /**
   * An error below 8 p^-k a block, over up to 2^20 blocks, is below 2^-64 if p^k has these bits.
   */
  private static final int CONFIDENCE_BITS = 87;

  /** Even over GF(2), so many more combinations than the rank seldom fall short of it. */
  private static final int SPARE_COMBINATIONS = 8;

  private static final long PARALLEL_TERMS = 50_000;
  private static final int MIXED_ROWS = 512;

  private final Field field;
  private final int threads;
  private final List<BlockReducer> reducers = new ArrayList<>();
  private final List<FloatingCells> cells = new ArrayList<>();
  private @Nullable RowReducer rowReducer;
  private boolean vectors;
  private long heldElsewhere;

  public Eliminator(Field field, int threads) {
    this.field = field;
    this.threads = threads;
  }

  /** An eliminator over another field that takes over this one's memory. This one is then spent. */
  public Eliminator succeededBy(Field other) {
    Eliminator next = new Eliminator(other, threads);
    next.cells.addAll(cells);
    next.vectors = vectors;
    return next;
  }

  public Field field() {
    return field;
  }

  int threads() {
    return threads;
  }

  /** Says how much memory the caller holds, to be counted against the budget. */
  public void setBytesHeld(long bytes) {
    heldElsewhere = bytes;
  }

  /** Each row reduced by the pivots, in order. */
  public List<Pivot> remainders(Matrix matrix, Coefficients values) {
    if (!matrix.hasPivots()) {
      return matrix.rows().stream().map(row -> new Pivot(row, values)).collect(toList());
    }
    if (matrix.method() != Method.ROWS_IN_LANES) {
      return rowReducerFor(matrix).remainders(matrix, values);
    }
    Crew crew = crewFor(matrix);
    Rows[] batches = new Rows[crew.blockCount(matrix.rows().size())];
    Parallel.forEach(
        crew.size(),
        batches.length,
        (worker, block) ->
            batches[block] =
                reduceBlock(crew, worker, matrix, values, block).extract(matrix.freeColumns()));
    return Rows.flatten(batches);
  }

  /** The reduced echelon form of the remainders, whose rank is known not to pass the bound. */
  public EchelonForm echelon(Matrix matrix, Coefficients values, long rankBound) {
    BiFunction<Matrix, Coefficients, EchelonForm> finish =
        (rest, found) -> echelon(rest, found, rankBound);
    if (matrix.method() == Method.SINGLE_ROWS) {
      return rowReducerFor(matrix).echelon(matrix, values, rankBound, finish);
    }
    Crew crew = crewFor(matrix);
    if (matrix.method() == Method.COLUMNS_IN_LANES) {
      return ColumnSweep.echelon(crew, matrix, values, finish);
    }
    Echelon echelon = new Echelon(matrix, rankBound);
    absorbRows(echelon, crew, matrix, values);
    return echelon.backSubstitute(crew);
  }

  private static void absorbRows(Echelon echelon, Crew crew, Matrix matrix, Coefficients values) {
    Parallel.forEach(
        crew.size(),
        crew.blockCount(matrix.rows().size()),
        (worker, block) -> {
          if (!echelon.isComplete()) {
            echelon.absorb(reduceBlock(crew, worker, matrix, values, block), block * crew.lanes());
          }
        });
  }

  /**
   * The same, as certain, where the rank is likely to be the bound. Random combinations of the rows
   * reach it soonest, and prove it; if they fall short, all rows are reduced after all.
   */
  public EchelonForm echelonOfLikelyRank(Matrix matrix, Coefficients values, long rankBound) {
    if (matrix.method() != Method.ROWS_IN_LANES || rankBound > matrix.rows().size() / 2) {
      return echelon(matrix, values, rankBound);
    }
    Crew crew = crewFor(matrix);
    Echelon echelon = new Echelon(matrix, rankBound);
    if (crew.blockCount(matrix.rows().size()) > 2) {
      absorbCombinations(
          echelon, crew, matrix, values, SPARE_COMBINATIONS, rankBound + SPARE_COMBINATIONS);
    }
    absorbRows(echelon, crew, matrix, values);
    return echelon.backSubstitute(crew);
  }

  /**
   * The same from random combinations of the rows, until so many in one block vanish that a row is
   * missed with probability below 2^-64.
   */
  public EchelonForm likelyEchelon(Matrix matrix, Coefficients values, long rankBound) {
    if (matrix.method() != Method.ROWS_IN_LANES) {
      return echelon(matrix, values, rankBound);
    }
    Crew crew = crewFor(matrix);
    double bitsOfPrime =
        Math.log(Math.min(field.characteristic().doubleValue(), Double.MAX_VALUE)) / Math.log(2);
    int witnesses = (int) Math.ceil(CONFIDENCE_BITS / bitsOfPrime);
    Echelon echelon = new Echelon(matrix, rankBound);
    if (crew.blockCount(matrix.rows().size()) <= 2 || crew.lanes() < witnesses) {
      absorbRows(echelon, crew, matrix, values);
    } else {
      absorbCombinations(echelon, crew, matrix, values, witnesses, Long.MAX_VALUE);
    }
    return echelon.backSubstitute(crew);
  }

  /** Stops at the bound, or when this many vanish in one block, or after the most that may help. */
  private static void absorbCombinations(
      Echelon echelon, Crew crew, Matrix matrix, Coefficients values, int witnesses, long most) {
    int rowCount = matrix.rows().size();
    List<List<Row>> weighted = new ArrayList<>();
    for (int i = 0; i < rowCount; i++) {
      if (i % MIXED_ROWS == 0) {
        weighted.add(new ArrayList<>());
      }
      weighted
          .get(i / MIXED_ROWS)
          .add(matrix.rows().get(i).withLead(matrix.columnCount() + i % MIXED_ROWS));
    }
    List<Panel> mixers = Matrix.panels(weighted, matrix.columnCount(), crew.size(), row -> {});
    AtomicBoolean exhausted = new AtomicBoolean();
    // Every block but the last raises the rank, so there are enough of them.
    Parallel.forEach(
        crew.size(),
        rowCount + 1,
        (worker, block) -> {
          int lanes = (int) Math.max(0, Math.min(crew.lanes(), most - (long) block * crew.lanes()));
          if (lanes > 0 && !echelon.isComplete() && !exhausted.get()) {
            BlockReducer reducer = crew.member(worker);
            reducer.reset(matrix.columnCount(), lanes, MIXED_ROWS);
            SplittableRandom random =
                new SplittableRandom((long) matrix.columnCount() << Integer.SIZE | block);
            for (Panel mixer : mixers) {
              reducer.randomizeSpares(Math.min(rowCount, MIXED_ROWS), random);
              reducer.eliminate(mixer, values);
            }
            matrix.panels().forEach(panel -> reducer.eliminate(panel, values));
            if (lanes - echelon.absorb(reducer, -1) >= witnesses) {
              exhausted.set(true);
            }
          }
        });
  }

  private RowReducer rowReducerFor(Matrix matrix) {
    if (rowReducer == null) {
      rowReducer = new RowReducer(field);
    }
    rowReducer.setBytesElsewhere(heldElsewhere + matrix.bytes());
    return rowReducer;
  }

  private static BlockReducer reduceBlock(
      Crew crew, int worker, Matrix matrix, Coefficients values, int block) {
    int first = block * crew.lanes();
    List<Row> rows =
        matrix.rows().subList(first, Math.min(matrix.rows().size(), first + crew.lanes()));
    BlockReducer reducer = crew.member(worker);
    reducer.reset(matrix.columnCount(), rows.size(), 0);
    reducer.load(rows, values, 0);
    for (Panel panel : matrix.panels()) {
      reducer.eliminate(panel, values);
    }
    return reducer;
  }

  private Crew crewFor(Matrix matrix) {
    long terms = matrix.termCount();
    if (!vectors && VectorSupport.isWorthIt(terms)) {
      vectors = true;
      reducers.clear();
      cells.clear();
    }
    int size = terms < PARALLEL_TERMS ? 1 : threads;
    while (reducers.size() < size) {
      if (cells.size() == reducers.size()) {
        cells.add(VectorSupport.cells(vectors));
      }
      reducers.add(new BlockReducer(field, LaneBlock.create(field, cells.get(reducers.size()))));
    }
    long bytes = heldElsewhere + matrix.bytes();
    Watchdog.current().checkMemory(bytes);
    reducers.forEach(reducer -> reducer.setBytesElsewhere(bytes));
    return new Crew(reducers.subList(0, size), reducers.get(0).maxLanes());
  }
}
