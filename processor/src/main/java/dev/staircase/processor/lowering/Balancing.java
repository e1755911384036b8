package dev.staircase.processor.lowering;

import dev.staircase.processor.scalar.Node;
import dev.staircase.processor.solver.formula.Monomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Changes the units of unknowns and equations, by powers of two, so that typical coefficients are
 * as near 1 as least squares on their exponents can bring them (Morgan's scaling).
 */
final class Balancing {
  /** A change by fewer bits is not worth a multiplication. */
  private static final int NEGLIGIBLE = 4;

  private static final int SWEEPS = 400;
  private static final double DAMPING = 0.01;

  private Balancing() {}

  static int worthwhile(double exponent) {
    return Math.abs(exponent) >= NEGLIGIBLE ? (int) Math.round(exponent) : 0;
  }

  static void apply(Draft draft, List<double[]> samples) {
    int unknowns = draft.unknowns.size();
    List<FormulaPolynomial> equations = draft.expanded();
    List<Node> coefficients = new ArrayList<>();
    List<int[]> rows = new ArrayList<>();
    for (int i = 0; i < equations.size(); i++) {
      for (Monomial monomial : equations.get(i).monomials()) {
        int[] row = new int[unknowns + equations.size()];
        for (int j = 0; j < unknowns; j++) {
          row[j] = monomial.exponent(draft.unknowns.get(j).unknown());
        }
        row[unknowns + i] = 1;
        rows.add(row);
        coefficients.add(equations.get(i).coefficient(monomial));
      }
    }
    double[] misfits = new Typical(draft, samples).exponents(coefficients);
    double[] shifts = fit(rows, misfits, unknowns, unknowns + equations.size());
    for (int i = 0; i < equations.size(); i++) {
      Node factor = draft.s.powerOfTwo(worthwhile(shifts[unknowns + i]));
      draft.equations.set(i, draft.s.multiply(factor, draft.equations.get(i)));
    }
    rescale(draft, Arrays.copyOf(shifts, unknowns));
  }

  /** Gauss-Seidel on the normal equations. The damping leaves alone what the data do not fix. */
  private static double[] fit(List<int[]> rows, double[] misfits, int damped, int count) {
    double[] shifts = new double[count];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int j = count - 1; j >= 0; j--) {
        double weight = j < damped ? DAMPING : Double.MIN_NORMAL;
        double slope = weight * shifts[j];
        for (int t = 0; t < misfits.length; t++) {
          int entry = Double.isNaN(misfits[t]) ? 0 : rows.get(t)[j];
          slope += entry == 0 ? 0 : entry * misfits[t];
          weight += entry * entry;
        }
        shifts[j] -= slope / weight;
        for (int t = 0; t < misfits.length; t++) {
          misfits[t] -= rows.get(t)[j] * slope / weight;
        }
      }
    }
    return shifts;
  }

  private static void rescale(Draft draft, double[] shifts) {
    List<Node> unknowns = List.copyOf(draft.unknowns);
    Map<Node, Node> images = new HashMap<>();
    List<String> units = new ArrayList<>();
    for (int j = 0; j < shifts.length; j++) {
      int shift = worthwhile(shifts[j]);
      if (shift != 0) {
        images.put(unknowns.get(j), draft.s.multiply(draft.s.powerOfTwo(shift), unknowns.get(j)));
        units.add(unknowns.get(j).name() + " in 2^" + shift);
      }
    }
    draft.substitute(images);
    draft.unknowns.clear();
    draft.unknowns.addAll(unknowns);
    if (!units.isEmpty()) {
      draft.notes.add("Units change: " + String.join(", ", units) + ".");
    }
  }
}
