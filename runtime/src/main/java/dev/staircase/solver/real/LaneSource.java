package dev.staircase.solver.real;

/** One thread's workspace of a polynomial solver with fixed pivots, as a model's batches use it. */
public interface LaneSource {
  LanePath lanePath();

  /** As a single call, for an instance that this path has declined, which it does not try again. */
  int solveDeclined(double[] parameters, double[] roots);
}
