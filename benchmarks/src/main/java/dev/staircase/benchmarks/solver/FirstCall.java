package dev.staircase.benchmarks.solver;

import dev.staircase.solver.RealSolver;
import solvers.RelativePose5ptSolver;

/** Times a fresh JVM from before it loads the five-point solver until it has the first roots. */
public final class FirstCall {
  private FirstCall() {}

  public static void main(String[] arguments) {
    double[] parameters = new double[36];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = Math.sin(i * i + 1);
    }
    long start = System.nanoTime();
    RealSolver solver = new RelativePose5ptSolver();
    int count = solver.solveInto(parameters, new double[30]);
    long elapsed = System.nanoTime() - start;
    System.out.printf("%s, %d roots, %.1f ms%n", solver.status(), count, elapsed / 1e6);
  }
}
