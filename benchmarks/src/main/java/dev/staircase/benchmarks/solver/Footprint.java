package dev.staircase.benchmarks.solver;

import com.sun.management.ThreadMXBean;
import dev.staircase.solver.RealSolver;
import java.lang.management.ManagementFactory;
import java.util.List;

/** Counts the bytes that ten million calls allocate. The argument is a problem's name. */
public final class Footprint {
  private static final int CALLS = Integer.getInteger("calls", 10_000_000);

  private Footprint() {}

  public static void main(String[] arguments) {
    Problem problem = Problem.named(arguments.length == 0 ? "relative-pose-5pt" : arguments[0]);
    RealSolver solver = problem.newSolver();
    List<Instance> instances = problem.instances(10_000, 1);
    System.out.printf("warming up: %d bytes%n", allocated(solver, instances, 200_000));
    System.out.printf("%d calls: %d bytes%n", CALLS, allocated(solver, instances, CALLS));
  }

  static long allocated(RealSolver solver, List<Instance> instances, int calls) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double[] roots = new double[solver.maxSolutions() * solver.variableCount()];
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int call = 0; call < calls; call++) {
      solver.solveInto(instances.get(call % instances.size()).parameters, roots);
    }
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
