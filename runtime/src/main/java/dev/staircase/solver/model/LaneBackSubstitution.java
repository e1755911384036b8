package dev.staircase.solver.model;

import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.call.Tally;
import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.ParameterErrors;
import dev.staircase.solver.plan.Routine;
import dev.staircase.solver.plan.Slots;
import dev.staircase.solver.real.LanePath;
import dev.staircase.solver.tape.LaneTape;
import dev.staircase.solver.tape.Lanes;
import java.util.Arrays;

/**
 * {@link BackSubstitution} on a block of instances, in the lanes in which {@link LanePath} finds
 * their roots. A root that needs polishing goes back by itself, and an instance with any doubt is
 * left to a single call.
 */
final class LaneBackSubstitution {
  private final BackSubstitution single;

  private final LanePath path;
  private final LaneValues values;
  private final LaneCandidates candidates;
  private final LaneTape prepare;
  private final double[][] parameters;
  private final double[][] switches;
  private final double[][] defined;
  private final double[][] given;
  private final double[][] clamped;
  private final double[][] pivots;
  private final double[][] coefficients;
  private final double[][] sizes;

  /** What the parameters gave and a candidate needs, before and after the lanes are sorted. */
  private final double[][] prepared;

  private final double[][] sorted;

  private final double[] tally = Lanes.arrays(1)[0];
  private final int[] countsBefore = new int[Lanes.WIDTH];
  private final double[] root;

  LaneBackSubstitution(BackSubstitution single) {
    this.single = single;
    ModelTables tables = single.formulas.tables;
    path = single.workspace.lanePath();
    values = new LaneValues(tables);
    candidates = new LaneCandidates(tables, single.candidate);
    prepare = values.tape(Routine.PREPARE);
    parameters = values.of(Slots.PARAMETERS);
    switches = values.of(Slots.SWITCHES);
    defined = values.of(Slots.DEFINED);
    given = values.of(Slots.GIVEN);
    clamped = values.of(Slots.CLAMPED);
    pivots = values.of(Slots.PIVOTS);
    coefficients = values.of(Slots.COEFFICIENTS);
    sizes = values.of(Slots.COEFFICIENT_SIZES);
    int[] invariants = tables.invariants();
    prepared = values.at(invariants);
    sorted = candidates.values.at(invariants);
    root = new double[path.root.length];
  }

  /**
   * Adds the solutions of some rows to their sets, or else marks a row as left.
   *
   * @return the dearest method that it needed
   */
  SolverMethod solve(double[][] rows, int first, int count, SolutionSet[] sets, boolean[] left) {
    SolverMethod method = SolverMethod.REAL_ROOTS;
    values.lanes.use(count);
    Lanes.load(rows, first, count, parameters);
    for (int choice = 0; choice < 1 << switches.length; choice++) {
      LaneValues.setSigns(switches, choice);
      LaneValues.setSigns(candidates.switches, choice);
      prepare.run();
      leaveIrregular(count, left);
      for (int i = 0; i < coefficients.length; i++) {
        values.lanes.copy(coefficients[i], path.parameters[i]);
      }
      for (int i = 0; i < sizes.length; i++) {
        values.blur(coefficients[i], sizes[i], path.blurs[i]);
      }
      path.isolate(count);
      Lanes.gather(prepared, path.owners, path.lanesWithRoot(0), sorted);
      for (int lane = 0; lane < count; lane++) {
        int owner = path.owners[lane];
        countsBefore[lane] = sets[owner].begin();
        path.declined[lane] |= left[owner];
      }
      for (int number = 0; path.lanesWithRoot(number) > 0; number++) {
        path.locate(number);
        leaveRootsWithZeros(path.lanesWithRoot(number), left);
        for (int image = 0; image < (path.mirror.length == 0 ? 1 : 2); image++) {
          candidates.load(path.root, image == 0 ? null : path.mirror, path.lanesWithRoot(number));
          follow(rows, first, choice, sets, left);
        }
      }
      for (int lane = 0; lane < count; lane++) {
        int owner = path.owners[lane];
        if (path.declined[lane] && !left[owner]) {
          sets[owner].truncate(countsBefore[lane]);
          left[owner] = !single.collectDeclined(rows[first + owner], choice, sets[owner]);
          method = Tally.worse(method, single.method);
        }
      }
    }
    return method;
  }

  private void leaveIrregular(int count, boolean[] left) {
    Arrays.fill(tally, 0);
    values.requireFinite(parameters, tally);
    values.requireFinite(defined, tally);
    values.requireSmall(given, BackSubstitution.ROUNDED_INPUT / 2, tally);
    values.requireSmall(clamped, BackSubstitution.ROUNDED_INPUT / 2, tally);
    values.requireLarge(pivots, BackSubstitution.LEAST_PIVOT, tally);
    values.requireModerate(coefficients, tally);
    values.requireEven(sizes, ParameterErrors.WIDEST_SPREAD, tally);
    for (int i = 0; i < sizes.length; i++) {
      values.notNoise(coefficients[i], sizes[i], tally);
    }
    for (int lane = 0; lane < count; lane++) {
      left[lane] |= tally[lane] != 0;
    }
  }

  /** A single call tests such a root further. */
  private void leaveRootsWithZeros(int count, boolean[] left) {
    Arrays.fill(tally, 0);
    for (double[] coordinate : path.root) {
      for (int lane = 0; lane < count; lane++) {
        tally[lane] += coordinate[lane] == 0 ? 1 : 0;
      }
    }
    for (int lane = 0; lane < count; lane++) {
      left[path.owners[lane]] |= tally[lane] > 1 && sizes.length > 0;
    }
  }

  private void follow(
      double[][] rows, int first, int ofSwitches, SolutionSet[] sets, boolean[] left) {
    for (int choice = 0; choice < 1 << candidates.branchCount(); choice++) {
      int count = candidates.judge(choice);
      for (int i = 0; i < count; i++) {
        int lane = candidates.screened[i];
        int owner = path.owners[lane];
        if (path.declined[lane]) {
          continue;
        }
        if (candidates.isClear(lane)) {
          candidates.addIfSolution(lane, sets[owner]);
        } else {
          Lanes.extract(candidates.root, 0, lane, root);
          left[owner] |= !single.follow(rows[first + owner], ofSwitches, root, choice, sets[owner]);
        }
      }
    }
  }
}
