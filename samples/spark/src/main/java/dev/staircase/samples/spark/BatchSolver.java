package dev.staircase.samples.spark;

import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;

/** Solves the rows of one partition a batch at a time, in memory that does not grow with it. */
final class BatchSolver implements Iterator<Row> {
  static final int BATCH = 256;

  private final RealSolver solver;
  private final Iterator<Row> input;
  private final Object[] ids = new Object[BATCH];
  private double[][] parameters;
  private double[][] roots;
  private int[] counts = new int[BATCH];
  private SolverStatus[] statuses = new SolverStatus[BATCH];
  private int size;
  private int next;

  /** Each row holds an id, and then the parameters in declared order. */
  BatchSolver(RealSolver solver, Iterator<Row> input) {
    this.solver = solver;
    this.input = input;
    parameters = new double[BATCH][solver.parameterCount()];
    roots = new double[BATCH][solver.maxSolutions() * solver.variableCount()];
  }

  @Override
  public boolean hasNext() {
    return next < size || input.hasNext();
  }

  /** The id, the status, and for each variable its values at the roots. */
  @Override
  public Row next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    if (next == size) {
      solveNextBatch();
    }
    int variables = solver.variableCount();
    Object[] cells = new Object[2 + variables];
    cells[0] = ids[next];
    cells[1] = statuses[next].name();
    for (int variable = 0; variable < variables; variable++) {
      double[] values = new double[counts[next]];
      for (int root = 0; root < values.length; root++) {
        values[root] = roots[next][root * variables + variable];
      }
      cells[2 + variable] = values;
    }
    next++;
    return RowFactory.create(cells);
  }

  private void solveNextBatch() {
    next = 0;
    for (size = 0; size < BATCH && input.hasNext(); size++) {
      Row row = input.next();
      ids[size] = row.get(0);
      for (int i = 0; i < solver.parameterCount(); i++) {
        // The solver answers NaN with INVALID_INPUT, so a missing value fails no job.
        parameters[size][i] = row.isNullAt(i + 1) ? Double.NaN : row.getDouble(i + 1);
      }
    }
    if (size < BATCH) {
      parameters = Arrays.copyOf(parameters, size);
      roots = Arrays.copyOf(roots, size);
      counts = new int[size];
      statuses = new SolverStatus[size];
    }
    solver.solveBatch(parameters, roots, counts, statuses);
  }
}
