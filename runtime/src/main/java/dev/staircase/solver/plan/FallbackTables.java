package dev.staircase.solver.plan;

import dev.staircase.field.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** What only a hard instance needs: a change of units, a start system, and exact constants. */
public final class FallbackTables {
  /** Weights of the parameters, then the unknowns, under which every equation is homogeneous. */
  public final int[][] units;

  /** A generic real instance and all its complex roots, or some while the build looks for them. */
  public final double[] startParameters;

  public final double[] startRoots;

  /** The constants of the equations' tape. Empty if exact arithmetic is not to be tried. */
  public final List<Rational> exactConstants;

  FallbackTables(
      int[][] units, double[] startParameters, double[] startRoots, List<Rational> exactConstants) {
    this.units = units;
    this.startParameters = startParameters;
    this.startRoots = startRoots;
    this.exactConstants = exactConstants;
  }

  static FallbackTables read(TableReader tables) {
    List<Rational> constants = new ArrayList<>();
    for (int left = tables.nextInt(); left > 0; left--) {
      constants.add(
          Rational.of(new BigInteger(tables.nextText()), new BigInteger(tables.nextText())));
    }
    return new FallbackTables(
        tables.nextRows(), tables.nextDoubles(), tables.nextDoubles(), constants);
  }
}
