package dev.staircase.solver.model;

import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.SolverStatus;
import dev.staircase.solver.call.Tally;
import dev.staircase.solver.plan.Charts;
import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.Slots;
import dev.staircase.solver.real.LaneSource;
import java.util.Arrays;

/**
 * Takes each root of one case's polynomial system back to the model. The case is solved if that
 * system was, and each root either has a wrong sign or led to a point at which the equations hold.
 */
final class BackSubstitution {
  private static final int CHARTS = 2;

  /** Parameters that miss a {@code given} by more than this fraction were not merely rounded. */
  static final double ROUNDED_INPUT = 1e-9;

  /** Dividing by a smaller pivot leaves too few digits to vouch for. */
  static final double LEAST_PIVOT = 1e-9;

  /** How well the sign of a simple root's coordinate is known, and that of a multiple one's. */
  static final double SIMPLE_SLACK = 1e-13;

  private static final double MULTIPLE_SLACK = 1e-6;

  SolverMethod method = SolverMethod.REAL_ROOTS;

  private final RealSolver polynomials;
  final ModelCase formulas;
  private final double[] values;
  final CandidateSolution candidate;

  private final double[][] charts;
  private final double[] coefficients;
  private final double[] roots;
  private final int[] parameterSlots;
  private final int[] chartSlots;
  private final int[] switches;
  private final int[] defined;
  private final int[] given;
  private final int[] pivots;
  private final int[] coefficientSlots;
  private final int[] rootSlots;
  private final int[] branches;
  private final int[] signs;
  private final int[] early;
  private final int[] recovered;

  BackSubstitution(ModelCase formulas) {
    polynomials = formulas.polynomials;
    this.formulas = formulas;
    ModelTables tables = formulas.tables;
    values = tables.newValues();
    candidate = new CandidateSolution(formulas, values);
    parameterSlots = tables.slots(Slots.PARAMETERS);
    chartSlots = tables.slots(Slots.CHART);
    switches = tables.slots(Slots.SWITCHES);
    defined = tables.slots(Slots.DEFINED);
    given = tables.slots(Slots.GIVEN);
    pivots = tables.slots(Slots.PIVOTS);
    coefficientSlots = tables.slots(Slots.COEFFICIENTS);
    rootSlots = tables.slots(Slots.ROOT);
    branches = tables.slots(Slots.BRANCHES);
    signs = tables.slots(Slots.SIGNS);
    early = tables.slots(Slots.EARLY);
    recovered = tables.slots(Slots.RECOVERED);
    coefficients = new double[coefficientSlots.length];
    roots = new double[polynomials.maxSolutions() * polynomials.variableCount()];
    charts = new double[chartSlots.length == 0 ? 1 : CHARTS][];
    for (int i = 0; i < charts.length; i++) {
      charts[i] = Charts.numbers(i, chartSlots.length);
    }
  }

  /** Adds the solutions of this case to the set. */
  SolverStatus solve(double[] parameters, SolutionSet solutions) {
    method = SolverMethod.REAL_ROOTS;
    boolean complete = true;
    for (int choice = 0; choice < 1 << switches.length; choice++) {
      setSigns(switches, choice);
      prepare(parameters, charts[0]);
      if (!isValid()) {
        return SolverStatus.INVALID_INPUT;
      }
      int first = solutions.count();
      complete &=
          collect(solutions) || (charts.length > 1 && collectAgain(parameters, solutions, first));
    }
    return complete ? SolverStatus.SOLVED : SolverStatus.DEGENERATE;
  }

  /** If the second chart shows all solutions, they replace the doubtful ones of the first. */
  private boolean collectAgain(double[] parameters, SolutionSet solutions, int first) {
    solutions.doubtFrom(first);
    prepare(parameters, charts[1]);
    boolean complete = collect(solutions);
    solutions.settleDoubts(!complete);
    return complete;
  }

  private void setSigns(int[] slots, int choice) {
    for (int i = 0; i < slots.length; i++) {
      values[slots[i]] = 1 - 2 * (choice >> i & 1);
    }
  }

  /** Sets up parameters that a batch has found valid. */
  private void resume(double[] parameters, int ofSwitches) {
    setSigns(switches, ofSwitches);
    prepare(parameters, charts[0]);
    candidate.allowFor(candidate.largestFraction(given, 0));
  }

  /** The first chart of an instance whose roots the lanes did not find. */
  boolean collectDeclined(
      double[] parameters, int ofSwitches, LaneSource lanes, SolutionSet solutions) {
    method = SolverMethod.REAL_ROOTS;
    resume(parameters, ofSwitches);
    return followAll(lanes.solveDeclined(coefficients(), roots), solutions);
  }

  /** Takes back one simple root that the lanes have found, on one choice of signs. */
  boolean follow(
      double[] parameters, int ofSwitches, double[] root, int ofBranches, SolutionSet solutions) {
    resume(parameters, ofSwitches);
    load(root, 0);
    setSigns(branches, ofBranches);
    return follow(true, solutions);
  }

  /** Takes the parameters of this stage, and the unknowns of the whole model. */
  CandidateSolution at(double[] parameters, double[] unknowns) {
    prepare(parameters, charts[0]);
    Arrays.fill(candidate.point, 0);
    int[] targets = formulas.tables.targets;
    for (int j = 0; j < targets.length; j++) {
      candidate.point[j] = unknowns[targets[j]];
    }
    candidate.evaluate();
    return candidate;
  }

  private void prepare(double[] parameters, double[] chart) {
    for (int i = 0; i < parameterSlots.length; i++) {
      values[parameterSlots[i]] = parameters[i];
    }
    for (int i = 0; i < chartSlots.length; i++) {
      values[chartSlots[i]] = chart[i];
    }
    formulas.prepare(values);
  }

  private boolean isValid() {
    double defect = candidate.largestFraction(given, 0);
    candidate.allowFor(defect);
    return areFinite(parameterSlots) && areFinite(defined) && defect <= ROUNDED_INPUT;
  }

  private boolean areFinite(int[] slots) {
    double zero = 0;
    for (int slot : slots) {
      zero += 0 * values[slot];
    }
    return zero == 0;
  }

  /** Adds the solutions that one chart shows, and tells whether they are surely all. */
  private boolean collect(SolutionSet solutions) {
    return followAll(polynomials.solveInto(coefficients(), roots), solutions);
  }

  private double[] coefficients() {
    for (int i = 0; i < coefficients.length; i++) {
      coefficients[i] = values[coefficientSlots[i]];
    }
    return coefficients;
  }

  private boolean followAll(int count, SolutionSet solutions) {
    method = Tally.worse(method, polynomials.method());
    boolean simple = polynomials.status() == SolverStatus.SOLVED;
    boolean complete = simple;
    for (int i = 0; i < pivots.length; i += 2) {
      complete &= Math.abs(values[pivots[i]]) > LEAST_PIVOT * values[pivots[i + 1]];
    }
    for (int root = 0; root < count; root++) {
      load(roots, root);
      for (int choice = 0; choice < 1 << branches.length; choice++) {
        setSigns(branches, choice);
        complete &= follow(simple, solutions);
      }
    }
    return complete;
  }

  private void load(double[] found, int root) {
    int width = rootSlots.length - 1;
    double largest = 0;
    for (int j = 0; j < width; j++) {
      double coordinate = found[root * width + j];
      values[rootSlots[j]] = coordinate;
      largest = Math.max(largest, Math.abs(coordinate));
    }
    values[rootSlots[width]] = largest;
  }

  /** Takes the loaded root back, and tells whether its fate is beyond doubt. */
  private boolean follow(boolean simple, SolutionSet solutions) {
    double slack = simple ? SIMPLE_SLACK : MULTIPLE_SLACK;
    formulas.screen(values);
    for (int i = 0; i < early.length; i += 2) {
      if (values[early[i]] < -CandidateSolution.STRAY * values[early[i + 1]]) {
        return true;
      }
    }
    boolean clear = true;
    for (int i = 0; i < signs.length; i += 2) {
      double margin = slack * values[signs[i + 1]];
      if (values[signs[i]] < -margin) {
        return true;
      }
      clear &= values[signs[i]] > margin;
    }
    formulas.recover(values);
    for (int j = 0; j < recovered.length; j++) {
      candidate.point[j] = values[recovered[j]];
    }
    if (!candidate.polish(simple)) {
      return false;
    }
    if (!candidate.meetsConditions()) {
      return !candidate.isDoubtful();
    }
    clear &= !candidate.isDoubtful();
    return solutions.add(candidate) && clear;
  }
}
