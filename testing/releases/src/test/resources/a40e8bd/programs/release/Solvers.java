package release;

import dev.staircase.PolynomialSystem;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import java.util.Arrays;
import java.util.List;

public class Solvers {
  @PolynomialSystem(
      variables = {"x", "y"},
      parameters = "a",
      field = "GF(32003)",
      equations = {"x^2 = a", "x*y = 1"})
  interface Pair {}

  public static void main(String[] arguments) {
    var circles = new TwoCirclesSolver();
    for (TwoCirclesSolver.Solution p : circles.solve(1, 7, 5, 5)) {
      System.out.println(rounded(p.x(), p.y()));
    }
    for (TwoCirclesSolver.ComplexSolution p : circles.solveComplex(10, 0, 3, 3)) {
      System.out.println(rounded(p.x().real(), p.y().real(), Math.abs(p.y().imaginary())));
    }
    System.out.println(circles.solve(Double.NaN, 0, 1, 1) + " " + circles.status());
    System.out.println(circles.solve(0, 0, 1, 1).size() <= 2 && circles.status() == SolverStatus.DEGENERATE);
    solve(circles, 1e20, 7e20, 5e20, 5e20);
    solve(new ConicsSolver(), 1, 13, 6);
    solve(new ArmSolver(), 3, 4, 5, 0);
    solve(new GridSolver(), 64, 729);
    // Several templates in turn. The injections are those of the voltages 2 + i and 1 - i.
    var flows = new PowerFlow3busSolver().solve(1, 1, -2, 2, -3, 1, -5, 24, 22, -15, 13);
    System.out.println(
        flows.stream()
            .anyMatch(v -> rounded(v.e2(), v.f2(), v.e3(), v.f3()).equals(rounded(2, 1, 1, -1))));
    System.out.println(PairSolver.groebnerBasis(4).polynomials());
    System.out.println(PairSolver.groebnerBasis(0).polynomials());
  }

  /** Prints the roots of a single call, and whether a batch gives the same. */
  private static void solve(RealSolver solver, double... parameters) {
    int width = solver.variableCount();
    double[] roots = new double[solver.maxSolutions() * width];
    List<String> single = points(roots, solver.solveInto(parameters, roots), width);
    System.out.println(solver.maxSolutions() + " " + solver.status() + " " + single);
    double[][] rows = new double[70][];
    Arrays.fill(rows, parameters);
    double[][] batch = new double[rows.length][roots.length];
    int[] counts = new int[rows.length];
    solver.solveBatch(rows, batch, counts);
    boolean same = solver.residual(parameters, Arrays.copyOf(roots, width)) <= RealSolver.TOLERANCE;
    for (int row = 0; row < rows.length; row++) {
      same &= points(batch[row], counts[row], width).equals(single);
    }
    System.out.println(same);
  }

  private static List<String> points(double[] roots, int count, int width) {
    String[] points = new String[count];
    Arrays.setAll(points, i -> rounded(Arrays.copyOfRange(roots, i * width, (i + 1) * width)));
    Arrays.sort(points);
    return List.of(points);
  }

  private static String rounded(double... values) {
    float[] shorter = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      shorter[i] = Math.abs(values[i]) < 1e-12 ? 0 : (float) values[i];
    }
    return Arrays.toString(shorter);
  }
}
