package dev.staircase.compiler.lowering;

import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.formula.ParametricPolynomial;
import dev.staircase.compiler.graph.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Changes the units of unknowns and equations, by powers of two, so that typical coefficients are
 * as near 1 as least squares on their exponents can bring them (Morgan's scaling).
 */
final class CoefficientScaling {
  /** A change by fewer bits is not worth a multiplication. */
  private static final int NEGLIGIBLE = 4;

  private static final int SWEEPS = 400;
  private static final double DAMPING = 0.01;

  private CoefficientScaling() {}

  static int worthwhile(double exponent) {
    return Math.abs(exponent) >= NEGLIGIBLE ? (int) Math.round(exponent) : 0;
  }

  static void apply(IntermediateSystem system, List<double[]> samples) {
    int unknowns = system.unknowns.size();
    List<ParametricPolynomial> equations = system.expanded();
    List<Node> coefficients = new ArrayList<>();
    List<int[]> rows = new ArrayList<>();
    for (int i = 0; i < equations.size(); i++) {
      for (Monomial monomial : equations.get(i).monomials()) {
        int[] row = new int[unknowns + equations.size()];
        for (int j = 0; j < unknowns; j++) {
          row[j] = monomial.exponent(system.unknowns.get(j).unknown());
        }
        row[unknowns + i] = 1;
        rows.add(row);
        coefficients.add(equations.get(i).coefficient(monomial));
      }
    }
    double[] misfits = new SampleValues(system, samples).exponents(coefficients);
    double[] shifts = fit(rows, misfits, unknowns, unknowns + equations.size());
    for (int i = 0; i < equations.size(); i++) {
      Node factor = system.s.powerOfTwo(worthwhile(shifts[unknowns + i]));
      system.equations.set(i, system.s.multiply(factor, system.equations.get(i)));
    }
    rescale(system, Arrays.copyOf(shifts, unknowns));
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

  private static void rescale(IntermediateSystem system, double[] shifts) {
    List<Node> unknowns = List.copyOf(system.unknowns);
    Map<Node, Node> images = new HashMap<>();
    List<String> units = new ArrayList<>();
    for (int j = 0; j < shifts.length; j++) {
      int shift = worthwhile(shifts[j]);
      if (shift != 0) {
        images.put(unknowns.get(j), system.s.multiply(system.s.powerOfTwo(shift), unknowns.get(j)));
        units.add(unknowns.get(j).name() + " in 2^" + shift);
      }
    }
    system.substitute(images);
    system.unknowns.clear();
    system.unknowns.addAll(unknowns);
    if (!units.isEmpty()) {
      system.notes.add("Units change: " + String.join(", ", units) + ".");
    }
  }
}
