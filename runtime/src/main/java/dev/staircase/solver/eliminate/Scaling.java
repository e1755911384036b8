package dev.staircase.solver.eliminate;

import dev.staircase.solver.plan.TemplatePlan;
import java.util.Arrays;

/**
 * Changes the units of an instance so that its parameters are near 1. Only symmetries of the
 * equations are used, and only powers of two, so the new instance is exactly equivalent.
 */
public final class Scaling {
  /**
   * Reweighting turns least squares into least deviations, which a stray 1e-17 cannot drag along.
   */
  private static final int REWEIGHTINGS = 6;

  /** A change of units by fewer bits than this is not worth another try. */
  private static final int NEGLIGIBLE = 4;

  /** The parameters in the new units. */
  public final double[] parameters;

  private final int[][] symmetries;
  private final double[][] normalEquations;
  private final double[] amounts;

  /** The new unit of each parameter, then of each unknown, as a power of two. */
  private final int[] units;

  public Scaling(TemplatePlan plan) {
    symmetries = plan.fallbacks().units;
    parameters = new double[plan.parameterCount];
    normalEquations = new double[symmetries.length][symmetries.length + 1];
    amounts = new double[symmetries.length];
    units = new int[plan.parameterCount + plan.variableCount];
  }

  /** Sets {@link #parameters}, and tells whether they differ from those given. */
  public boolean normalize(double[] given) {
    boolean changed = false;
    for (int round = 0;
        round < REWEIGHTINGS && (round == 0 ? areFarFromOne(given) : changed);
        round++) {
      fit(given, round > 0);
      changed = chooseUnits();
    }
    for (int i = 0; i < given.length && changed; i++) {
      parameters[i] = Math.scalb(given[i], -units[i]);
      changed = Math.scalb(parameters[i], units[i]) == given[i];
    }
    if (!changed) {
      Arrays.fill(units, 0);
      System.arraycopy(given, 0, parameters, 0, given.length);
    }
    return changed;
  }

  private static boolean areFarFromOne(double[] values) {
    int excess = 0;
    for (double value : values) {
      excess += value == 0 ? 0 : Math.abs(Math.getExponent(value)) - NEGLIGIBLE;
    }
    return excess > 0;
  }

  private void fit(double[] given, boolean reweighted) {
    int size = symmetries.length;
    for (int g = 0; g < size; g++) {
      Arrays.fill(normalEquations[g], 0);
      normalEquations[g][g] = 1e-6;
    }
    for (int i = 0; i < given.length; i++) {
      int exponent = Math.getExponent(given[i]);
      double weight = reweighted ? 1.0 / Math.max(2, Math.abs(exponent - units[i])) : 1;
      for (int g = 0; g < size && given[i] != 0; g++) {
        double share = weight * symmetries[g][i];
        for (int h = 0; h < size && share != 0; h++) {
          normalEquations[g][h] += share * symmetries[h][i];
        }
        normalEquations[g][size] += share * exponent;
      }
    }
    for (int g = 0; g < size; g++) {
      double[] pivot = normalEquations[g];
      for (int h = g + 1; h < size; h++) {
        RowUpdate.subtract(
            normalEquations[h], pivot, normalEquations[h][g] / pivot[g], g, size + 1);
      }
    }
    // Rounding each amount as it is found lets the earlier ones make up for it.
    for (int g = size - 1; g >= 0; g--) {
      double rest = normalEquations[g][size];
      for (int h = g + 1; h < size; h++) {
        rest -= normalEquations[g][h] * amounts[h];
      }
      amounts[g] = Math.rint(rest / normalEquations[g][g]);
    }
  }

  private boolean chooseUnits() {
    int largest = 0;
    for (int i = 0; i < units.length; i++) {
      units[i] = 0;
      for (int g = 0; g < symmetries.length; g++) {
        units[i] += ((int) amounts[g]) * symmetries[g][i];
      }
      largest = Math.max(largest, Math.abs(units[i]));
    }
    return largest >= NEGLIGIBLE;
  }

  /** Changes values that have the units of the parameters, in place. */
  public void normalizeLikeParameters(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = units[i] == 0 ? values[i] : Math.scalb(values[i], -units[i]);
    }
  }

  /** The value of an unknown in the new units. */
  public double normalized(int unknown, double value) {
    return Math.scalb(value, -units[parameters.length + unknown]);
  }

  /**
   * Brings roots back to the caller's units, drops those that a double cannot hold, and returns how
   * many are left.
   *
   * @param parts 1 for real roots, 2 for complex ones
   */
  public int restore(double[] roots, int count, int parts) {
    int width = parts * (units.length - parameters.length);
    int kept = 0;
    for (int r = 0; r < count; r++) {
      boolean fits = true;
      for (int j = 0; j < width; j++) {
        double scaled = roots[r * width + j];
        double value = Math.scalb(scaled, units[parameters.length + j / parts]);
        fits &= Math.abs(normalized(j / parts, value) - scaled) <= 0x1p-200;
        roots[kept * width + j] = value;
      }
      kept += fits ? 1 : 0;
    }
    return kept;
  }
}
