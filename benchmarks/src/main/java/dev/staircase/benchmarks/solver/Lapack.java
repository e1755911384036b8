package dev.staircase.benchmarks.solver;

import dev.staircase.testing.Program;
import java.time.Duration;
import java.util.List;

/**
 * The microseconds that LAPACK takes for the eigenvalues of one random matrix. {@code -Dpython}
 * names a Python that has NumPy.
 */
final class Lapack {
  private static final String SCRIPT =
      """
      import os, time, timeit
      os.environ["OPENBLAS_NUM_THREADS"] = "1"
      import numpy
      matrices = numpy.random.default_rng(1).normal(size=(100, SIZE, SIZE))
      print(1e4 * min(timeit.repeat(lambda: CALL, timer=time.process_time, number=1, repeat=20)))
      """;

  private Lapack() {}

  /** With a call from Python for each matrix. */
  static double singly(int size) {
    return micros(size, "[numpy.linalg.eigvals(matrix) for matrix in matrices]");
  }

  /** With one call for all, which leaves out Python's share. */
  static double onAStack(int size) {
    return micros(size, "numpy.linalg.eigvals(matrices)");
  }

  private static double micros(int size, String call) {
    List<String> command = List.of(System.getProperty("python", "python3"), "-");
    String script = SCRIPT.replace("SIZE", String.valueOf(size)).replace("CALL", call);
    return Double.parseDouble(Program.run(command, script, Duration.ofMinutes(5)).orElseThrow());
  }
}
