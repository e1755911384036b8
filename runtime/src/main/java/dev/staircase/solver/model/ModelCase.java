package dev.staircase.solver.model;

import dev.staircase.solver.RealSolver;
import dev.staircase.solver.tape.ModelTape;
import dev.staircase.solver.tape.Operation;
import dev.staircase.solver.tape.Routine;
import dev.staircase.solver.tape.Slots;

/**
 * One case of a lowered model, for generated code only: the solver of its polynomial system, and
 * the formulas around it. Each works in one array of values, and runs from the tables where it is
 * not overridden.
 */
public class ModelCase {
  final RealSolver polynomials;
  final ModelTape tape;

  /** Reads the tables that the generator wrote, which may come in pieces. */
  public ModelCase(RealSolver polynomials, String... tables) {
    this.polynomials = polynomials;
    tape = new ModelTape(String.join("", tables));
  }

  final int maxSolutions() {
    return polynomials.maxSolutions()
        << (tape.slots(Slots.BRANCHES).length + tape.slots(Slots.SWITCHES).length);
  }

  /** Computes all that depends on the parameters alone. */
  protected void prepare(double[] values) {
    tape.run(Routine.PREPARE, values);
  }

  /** Computes what tells whether a root of the polynomial system stands for a point. */
  protected void screen(double[] values) {
    tape.run(Routine.SCREEN, values);
  }

  /** Computes that point. */
  protected void recover(double[] values) {
    tape.run(Routine.RECOVER, values);
  }

  /** Computes the equations, the conditions and the objective at a point. */
  protected void evaluate(double[] values) {
    tape.run(Routine.EVALUATE, values);
  }

  /** Computes the Jacobian at the point that was evaluated last. */
  protected void differentiate(double[] values) {
    tape.run(Routine.DIFFERENTIATE, values);
  }

  /** NaN at the origin. */
  protected static double atan2(double y, double x) {
    return y == 0 && x == 0 ? Double.NaN : Math.atan2(y + 0.0, x);
  }

  protected static double unitX(double x, double y) {
    return x * x + y * y == 0 ? 1 : x / Math.sqrt(x * x + y * y);
  }

  protected static double unitY(double x, double y) {
    return x * x + y * y == 0 ? 0 : y / Math.sqrt(x * x + y * y);
  }

  protected static double clamp(double value, double rounding) {
    return Operation.CLAMP.apply(value, rounding);
  }
}
