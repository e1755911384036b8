package dev.staircase.linear;

import dev.staircase.control.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Reduces random combinations of a matrix's rows in their place, a block at a time. A row of the
 * matrix becomes a pivot whose lead is a spare slot of random values.
 *
 * <p>While the rank grows by whole blocks, a sample of the rows serves as well as all do. Only a
 * block that mixes all rows can tell that none is left.
 */
final class Combinations {
  private static final int MIXED_ROWS = 512;
  private static final int SAMPLED_PER_LANE = 8;

  /** A block that is expected to vanish has this many lanes beside its witnesses. */
  private static final int SPARE_LANES = 12;

  private final Matrix matrix;
  private final Coefficients values;
  private final Echelon echelon;
  private final List<Row> rows = new ArrayList<>();
  private final List<List<Panel>> mixers = new ArrayList<>();
  private final int witnesses;

  private long expected;
  private long drawn;
  private boolean samples = true;
  private boolean exhausted;

  /**
   * @param witnesses how many combinations must vanish in one block before the search ends
   * @param expected how many combinations probably suffice
   */
  Combinations(Matrix matrix, Coefficients values, Echelon echelon, int witnesses, long expected) {
    this.matrix = matrix;
    this.values = values;
    this.echelon = echelon;
    this.witnesses = witnesses;
    this.expected = expected;
    // Rows on the same columns come together, so that they form bundles.
    IdentityHashMap<int[], Integer> numbers = new IdentityHashMap<>();
    matrix.rows().forEach(row -> numbers.putIfAbsent(row.columns(), numbers.size()));
    rows.addAll(matrix.rows());
    rows.sort(
        Comparator.<Row, Integer>comparing(row -> numbers.getOrDefault(row.columns(), 0))
            .thenComparingInt(Row::from));
    for (int first = 0; first < rows.size(); first += MIXED_ROWS) {
      List<Row> weighted =
          new ArrayList<>(rows.subList(first, Math.min(rows.size(), first + MIXED_ROWS)));
      for (int i = 0; i < weighted.size(); i++) {
        weighted.set(i, weighted.get(i).withLead(matrix.columnCount() + i));
      }
      mixers.add(Panel.of(weighted, matrix.columnCount(), 1));
    }
  }

  /** One block's share of the work. */
  private record Draw(int lanes, boolean isSample, long seed) {}

  /** Says whether enough combinations have vanished. */
  boolean absorbAll(Crew crew) {
    Parallel.forEach(
        crew.size(),
        crew.size(),
        (worker, index) -> {
          BlockReducer reducer = crew.member(worker);
          for (Draw draw; (draw = next(crew)) != null; ) {
            mix(reducer, draw);
            matrix.panels().forEach(panel -> reducer.eliminate(panel, values));
            note(draw, echelon.absorb(reducer, -1));
          }
        });
    return isExhausted();
  }

  private synchronized @Nullable Draw next(Crew crew) {
    if (exhausted || echelon.isComplete() || drawn >= expected) {
      return null;
    }
    long left = expected - drawn;
    // The witnesses must be in one block.
    boolean isWhole = expected > rows.size() || !samples;
    int lanes = (int) Math.min(left, isWhole ? crew.lanes() : crew.evenLanes((int) expected));
    drawn += lanes;
    // The last leads may need particular rows.
    boolean isSample =
        samples && left > 2L * crew.lanes() && rows.size() > 2 * SAMPLED_PER_LANE * lanes;
    return new Draw(lanes, isSample, (long) matrix.columnCount() << Integer.SIZE | drawn);
  }

  private synchronized void note(Draw draw, int found) {
    if (!draw.isSample && draw.lanes - found >= witnesses) {
      exhausted = true;
    } else if (found < draw.lanes) {
      samples = false;
      expected = drawn + witnesses + SPARE_LANES;
    } else if (drawn >= expected && !samples) {
      expected = Long.MAX_VALUE;
    }
  }

  private synchronized boolean isExhausted() {
    return exhausted;
  }

  private void mix(BlockReducer reducer, Draw draw) {
    reducer.reset(matrix.columnCount(), draw.lanes, MIXED_ROWS);
    SplittableRandom random = new SplittableRandom(draw.seed);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      int spare = matrix.columnCount() + i % MIXED_ROWS;
      if (!draw.isSample || random.nextInt(rows.size()) < SAMPLED_PER_LANE * draw.lanes) {
        reducer.randomize(spare, random);
        if (row.lead() != Row.NO_LEAD) {
          reducer.subtract(row.lead(), spare, values, row.coefficients() - 1);
        }
      }
      if ((i + 1) % MIXED_ROWS == 0 || i + 1 == rows.size()) {
        mixers.get(i / MIXED_ROWS).forEach(panel -> reducer.eliminate(panel, values));
      }
    }
  }
}
