package dev.staircase.linear;

import dev.staircase.control.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The dense finish: the reduced echelon form of what the pivots leave of a matrix's rows.
 *
 * <p>It grows by a group of rows for each block. A group is reduced in itself and by all earlier
 * groups. The final form is unique, so the order in which threads deliver blocks does not show.
 */
public final class Echelon {
  private final Matrix matrix;
  private final long rankBound;
  private final List<Group> groups = new CopyOnWriteArrayList<>();
  private final List<Integer> independentRows = new ArrayList<>();
  private final int[] counters;
  private List<Pivot> pivots = List.of();
  private volatile boolean complete;

  Echelon(Matrix matrix, long rankBound) {
    this.matrix = matrix;
    this.rankBound = Math.min(rankBound, matrix.freeColumns().length);
    counters = new int[matrix.columnCount()];
  }

  private record Group(Rows rows, Panel panel) {
    int size() {
      return rows.list().size();
    }
  }

  /** The rows, by increasing lead. */
  public List<Pivot> pivots() {
    return pivots;
  }

  /** After exact elimination, rows of the matrix that are enough to give this form. */
  public List<Row> independentRows() {
    return independentRows.stream().sorted().map(matrix.rows()::get).toList();
  }

  boolean isComplete() {
    return complete;
  }

  void declareComplete() {
    complete = true;
  }

  /** Adds a block that the matrix's pivots have reduced, and returns by how much the rank grew. */
  int absorb(BlockReducer reducer, int firstRow) {
    int applied = catchUp(reducer, 0);
    synchronized (this) {
      catchUp(reducer, applied);
      BlockReducer.Pivots found = reducer.echelonise(matrix.freeColumns());
      if (!found.lanes().isEmpty()) {
        groups.add(new Group(found.rows(), new Panel(found.rows().list(), counters, row -> {})));
        found.lanes().forEach(lane -> independentRows.add(firstRow + lane));
      }
      if (independentRows.size() >= rankBound) {
        complete = true;
      }
      return found.lanes().size();
    }
  }

  private int catchUp(BlockReducer reducer, int from) {
    int next = from;
    for (; next < groups.size(); next++) {
      reducer.eliminate(groups.get(next).panel(), groups.get(next).rows().values());
    }
    return next;
  }

  /** Reduces each group by the later ones, with as many groups in a block as fit. */
  void backSubstitute(Crew crew) {
    List<Integer> starts = new ArrayList<>();
    int last = groups.size() - 1;
    for (int group = 0, room = 0; group < last; room -= groups.get(group++).size()) {
      if (groups.get(group).size() > room) {
        starts.add(group);
        room = crew.lanes();
      }
    }
    starts.add(last);
    Rows[] batches = new Rows[Math.min(starts.size(), groups.size())];
    Parallel.forEach(
        crew.size(),
        batches.length,
        (worker, batch) ->
            batches[batch] =
                starts.get(batch) == last
                    ? groups.get(last).rows()
                    : reduceByLater(crew.member(worker), starts.get(batch), starts.get(batch + 1)));
    pivots = Rows.flatten(batches);
    pivots.sort(Comparator.comparingInt(pivot -> pivot.row().lead()));
  }

  private Rows reduceByLater(BlockReducer reducer, int from, int to) {
    reducer.reset(
        matrix.columnCount(), groups.subList(from, to).stream().mapToInt(Group::size).sum(), 0);
    List<Row> loaded = new ArrayList<>();
    for (Group group : groups.subList(from, to)) {
      // Its own panel runs before a group is loaded, and so meets the earlier groups alone.
      reducer.eliminate(group.panel(), group.rows().values());
      reducer.load(group.rows().list(), group.rows().values(), loaded.size());
      loaded.addAll(group.rows().list());
    }
    catchUp(reducer, to);
    Rows tails = reducer.extract(matrix.freeColumns());
    for (int lane = 0; lane < loaded.size(); lane++) {
      loaded.set(lane, tails.list().get(lane).withLead(loaded.get(lane).lead()));
    }
    return new Rows(loaded, tails.values());
  }
}
