package dev.staircase.campaigns;

import dev.staircase.compiler.Model;
import dev.staircase.processor.Compiled;
import dev.staircase.solver.RealSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The two solvers that users get for a system, which must agree to the bit. */
public record Solvers(RealSolver generated, RealSolver madeAtRunTime) {
  public static Solvers of(String text) {
    return new Solvers(
        Compiled.file("test.poly", text).create("TestSolver", RealSolver.class),
        Model.parse(text).solver());
  }

  /** The rows at which the two differ, singly or in a batch. */
  public List<String> disagreements(double[][] rows) {
    List<Answer> batch = Answer.batch(generated, rows);
    List<Answer> otherBatch = Answer.batch(madeAtRunTime, rows);
    List<String> differing = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      List<Answer> all =
          List.of(
              Answer.single(generated, rows[i]),
              batch.get(i),
              Answer.single(madeAtRunTime, rows[i]),
              otherBatch.get(i));
      if (all.stream().distinct().count() > 1) {
        differing.add(Arrays.toString(rows[i]) + " " + all);
      }
    }
    return differing;
  }
}
