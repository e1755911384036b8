package release;

import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.DoubleSupplier;

final class Checks {
  /** Two full batches of 128 and a part of one. */
  private static final int ROWS = 310;

  private static final int INVALID_ROW = 130;

  record Planted(double[] parameters, double... point) {}

  /** Makes an instance and one of its solutions from random numbers between 1 and 2. */
  interface Planter {
    Planted plant(DoubleSupplier random);
  }

  private Checks() {}

  static double[] of(double... values) {
    return values;
  }

  static String rounded(double... values) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (double value : values) {
      BigDecimal decimal = new BigDecimal(value).setScale(6, RoundingMode.HALF_EVEN);
      text.add(decimal.stripTrailingZeros().toPlainString());
    }
    return text.toString();
  }

  /** Prints the status and the solutions, in an order that the last digits cannot change. */
  static void print(String name, RealSolver solver, double... parameters) {
    int width = solver.variableCount();
    double[] roots = new double[solver.maxSolutions() * width];
    String[] points = new String[solver.solveInto(parameters, roots)];
    Arrays.setAll(points, i -> rounded(Arrays.copyOfRange(roots, i * width, (i + 1) * width)));
    Arrays.sort(points);
    System.out.println(name + " " + solver.status() + " " + Arrays.toString(points));
  }

  /** Prints in how many rows both batches equal a single call, and hold the planted solution. */
  static void batch(String name, RealSolver solver, Planter planter) {
    Random random = new Random(1);
    Planted[] planted = new Planted[ROWS];
    Arrays.setAll(planted, row -> planter.plant(() -> 1 + random.nextDouble()));
    double[][] rows = new double[ROWS][];
    Arrays.setAll(rows, row -> planted[row].parameters());
    rows[INVALID_ROW][solver.parameterCount() - 1] = Double.NaN;

    int width = solver.variableCount();
    double[] single = new double[solver.maxSolutions() * width];
    double[][] roots = new double[ROWS][single.length];
    double[][] rootsAgain = new double[ROWS][single.length];
    int[] counts = new int[ROWS];
    int[] countsAgain = new int[ROWS];
    SolverStatus[] statuses = new SolverStatus[ROWS];
    solver.solveBatch(rows, roots, counts, statuses);
    solver.solveBatch(rows, rootsAgain, countsAgain);

    int same = 0;
    int found = 0;
    for (int row = 0; row < ROWS; row++) {
      int end = solver.solveInto(rows[row], single) * width;
      if (statuses[row] == solver.status()
          && Arrays.equals(single, 0, end, roots[row], 0, counts[row] * width)
          && Arrays.equals(single, 0, end, rootsAgain[row], 0, countsAgain[row] * width)) {
        same++;
      }
      boolean hit = false;
      boolean hold = statuses[row] == SolverStatus.SOLVED;
      for (int at = 0; at < end; at += width) {
        double[] point = Arrays.copyOfRange(single, at, at + width);
        hit |= rounded(difference(point, planted[row].point())).equals(rounded(new double[width]));
        hold &= solver.residual(rows[row], point) < 1e-9;
      }
      found += hit && hold ? 1 : 0;
    }
    System.out.println(name + " same " + same + ", found " + found + ", " + statuses[INVALID_ROW]);
  }

  private static double[] difference(double[] a, double[] b) {
    double[] difference = new double[a.length];
    Arrays.setAll(difference, i -> a[i] - b[i]);
    return difference;
  }
}
