package dev.staircase.solver;

final class LanePath {
  LanePath(SolverPlan p) {}

  void solve(double[][] a, double[][] b, int[] c) {
    java.util.Arrays.fill(c, 0, a.length, -1);
  }
}
