package dev.staircase.algebra.decomposition;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A minimal prime is its own primary component if the Jacobian matrix of the generators has the
 * prime's codimension as its rank there. Most components are, and this shows it without a basis.
 */
final class JacobianCriterion {
  /** Past this size of a pivot, computing the component is the cheaper way. */
  private static final int MAX_PIVOT_TERMS = 60;

  private JacobianCriterion() {}

  /** Gaussian elimination without division, in the domain modulo the prime. */
  static boolean provesReduced(List<Polynomial> generators, GroebnerBasis prime) {
    List<String> variables = prime.ring().variables();
    List<List<Polynomial>> rows = new ArrayList<>();
    for (Polynomial f : generators) {
      rows.add(variables.stream().map(x -> prime.normalForm(f.derivative(x))).toList());
    }
    for (int missing = variables.size() - prime.dimension(); missing > 0; missing--) {
      Polynomial pivot =
          rows.stream()
              .flatMap(List::stream)
              .filter(entry -> !entry.isZero())
              .min(Comparator.comparingInt(Polynomial::termCount))
              .orElse(null);
      if (pivot == null || missing == 1) {
        return pivot != null;
      }
      if (pivot.termCount() > MAX_PIVOT_TERMS) {
        return false;
      }
      List<Polynomial> pivotRow =
          rows.stream().filter(row -> row.contains(pivot)).findFirst().orElseThrow();
      rows.remove(pivotRow);
      rows.replaceAll(row -> cleared(row, pivotRow, pivotRow.indexOf(pivot), prime));
    }
    return true;
  }

  private static List<Polynomial> cleared(
      List<Polynomial> row, List<Polynomial> pivotRow, int column, GroebnerBasis prime) {
    if (row.get(column).isZero()) {
      return row;
    }
    List<Polynomial> cleared = new ArrayList<>();
    for (int j = 0; j < row.size(); j++) {
      Polynomial scaled = row.get(j).multiply(pivotRow.get(column));
      cleared.add(prime.normalForm(scaled.subtract(pivotRow.get(j).multiply(row.get(column)))));
    }
    return cleared;
  }
}
