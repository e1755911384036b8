package dev.staircase.solver.model;

import dev.staircase.solver.RealSolver;
import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.Routine;
import dev.staircase.solver.plan.Slots;
import dev.staircase.solver.tape.Operation;

/**
 * One case of one stage of a lowered model, for generated code only: the solver of its polynomial
 * system, and the formulas around it. Each works in one array of values, and runs from the tables
 * where it is not overridden.
 */
public class ModelCase {
  final RealSolver polynomials;
  final ModelTables tables;

  /** Reads the tables that the generator wrote, which may come in pieces. */
  public ModelCase(RealSolver polynomials, String... text) {
    this.polynomials = polynomials;
    tables = ModelTables.decode(String.join("", text));
  }

  final int maxSolutions() {
    return (polynomials.maxSolutions() * tables.mostTurns)
        << (tables.slots(Slots.BRANCHES).length + tables.slots(Slots.SWITCHES).length);
  }

  /** Computes all that depends on the parameters alone. */
  protected void prepare(double[] values) {
    tables.tape(Routine.PREPARE).execute(values);
  }

  /** Computes what tells whether a root of the polynomial system stands for a point. */
  protected void screen(double[] values) {
    tables.tape(Routine.SCREEN).execute(values);
  }

  /** Computes that point. */
  protected void recover(double[] values) {
    tables.tape(Routine.RECOVER).execute(values);
  }

  /** Computes the equations, the conditions and the objective at a point. */
  protected void evaluate(double[] values) {
    tables.tape(Routine.EVALUATE).execute(values);
  }

  /** Computes the Jacobian at the point that was evaluated last. */
  protected void differentiate(double[] values) {
    tables.tape(Routine.DIFFERENTIATE).execute(values);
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
    return Operation.CLAMP.apply(value, rounding, false);
  }
}
