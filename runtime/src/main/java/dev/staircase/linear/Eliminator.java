package dev.staircase.linear;

import dev.staircase.control.Parallel;
import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Reduces matrices over one field, a block of rows at a time, keeping its workspace between them.
 */
public final class Eliminator {
  /**
   * An error below 8 p^-k a block, over up to 2^20 blocks, is below 2^-64 if p^k has these bits.
   */
  private static final int CONFIDENCE_BITS = 87;

  private static final long PARALLEL_TERMS = 50_000;
  private static final int MIXED_ROWS = 512;

  private final Field field;
  private final int threads;
  private final List<BlockReducer> reducers = new ArrayList<>();
  private final List<BlockReducer> predecessors = new ArrayList<>();
  private @Nullable FewRows fewRows;
  private boolean vectors;
  private long heldElsewhere;

  public Eliminator(Field field, int threads) {
    this.field = field;
    this.threads = threads;
  }

  /** An eliminator over another field that takes over this one's memory. This one is then spent. */
  public Eliminator succeededBy(Field other) {
    Eliminator next = new Eliminator(other, threads);
    next.predecessors.addAll(reducers);
    return next;
  }

  public Field field() {
    return field;
  }

  int threads() {
    return threads;
  }

  boolean takesOneByOne(int rows) {
    return rows <= FewRows.MAX_ROWS && field.characteristic().bitLength() < Integer.SIZE;
  }

  /** Says how much memory the caller holds, to be counted against the budget. */
  public void setBytesHeld(long bytes) {
    heldElsewhere = bytes;
  }

  /** Each row reduced by the pivots, in order. */
  public List<Pivot> remainders(Matrix matrix, Coefficients values) {
    if (!matrix.hasPivots()) {
      return matrix.rows().stream().map(row -> new Pivot(row, values)).toList();
    }
    if (matrix.hasFewRows()) {
      return fewRows().remainders(matrix, values);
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
    if (matrix.hasFewRows()) {
      return fewRows().echelon(matrix, values);
    }
    Crew crew = crewFor(matrix);
    Echelon echelon = new Echelon(matrix, rankBound);
    Parallel.forEach(
        crew.size(),
        crew.blockCount(matrix.rows().size()),
        (worker, block) -> {
          if (!echelon.isComplete()) {
            echelon.absorb(reduceBlock(crew, worker, matrix, values, block), block * crew.lanes());
          }
        });
    return echelon.backSubstitute(crew);
  }

  /**
   * The same from random combinations of the rows, until so many in one block vanish that a row is
   * missed with probability below 2^-64.
   */
  public EchelonForm likelyEchelon(Matrix matrix, Coefficients values, long rankBound) {
    Crew crew = crewFor(matrix);
    double bitsOfPrime =
        Math.log(Math.min(field.characteristic().doubleValue(), Double.MAX_VALUE)) / Math.log(2);
    int witnesses = (int) Math.ceil(CONFIDENCE_BITS / bitsOfPrime);
    int rowCount = matrix.rows().size();
    if (crew.blockCount(rowCount) <= 2 || crew.lanes() < witnesses) {
      return echelon(matrix, values, rankBound);
    }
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
    Echelon echelon = new Echelon(matrix, rankBound);
    // Every block but the last raises the rank, so there are enough of them.
    Parallel.forEach(
        crew.size(),
        rowCount + 1,
        (worker, block) -> {
          if (!echelon.isComplete()) {
            BlockReducer reducer = crew.member(worker);
            reducer.reset(matrix.columnCount(), crew.lanes(), MIXED_ROWS);
            SplittableRandom random =
                new SplittableRandom((long) matrix.columnCount() << Integer.SIZE | block);
            for (Panel mixer : mixers) {
              reducer.randomiseSpares(Math.min(rowCount, MIXED_ROWS), random);
              reducer.eliminate(mixer, values);
            }
            matrix.panels().forEach(panel -> reducer.eliminate(panel, values));
            if (crew.lanes() - echelon.absorb(reducer, -1) >= witnesses) {
              echelon.declareComplete();
            }
          }
        });
    return echelon.backSubstitute(crew);
  }

  private FewRows fewRows() {
    if (fewRows == null) {
      fewRows = new FewRows(field);
    }
    return fewRows;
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
    if (!vectors && LaneBlock.isWorthVectors(terms)) {
      vectors = true;
      reducers.clear();
    }
    int size = terms < PARALLEL_TERMS ? 1 : threads;
    while (reducers.size() < size) {
      LaneBlock block = LaneBlock.create(field, vectors);
      predecessors.removeIf(old -> old.bequeath(block));
      reducers.add(new BlockReducer(field, block));
    }
    long bytes = heldElsewhere + matrix.bytes();
    Watchdog.current().checkMemory(bytes);
    reducers.forEach(reducer -> reducer.setBytesElsewhere(bytes));
    return new Crew(reducers.subList(0, size), reducers.get(0).maxLanes());
  }
}
