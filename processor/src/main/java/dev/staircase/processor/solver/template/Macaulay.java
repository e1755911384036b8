package dev.staircase.processor.solver.template;

import dev.staircase.processor.solver.formula.Expanded;
import dev.staircase.processor.solver.formula.Monomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** All multiples of the equations up to one degree, and the linear relations among them. */
final class Macaulay {
  private final Quotient quotient;
  private final Map<Monomial, Integer> columns = new HashMap<>();
  private final List<Shift> shifts = new ArrayList<>();
  private final List<int[]> supports = new ArrayList<>();
  private final Echelon span;

  /** The shifts that went into the span. */
  private final List<Integer> independent = new ArrayList<>();

  private final List<int[]> syzygies = new ArrayList<>();

  Macaulay(Formulation formulation, int degree, Quotient quotient) {
    this.quotient = quotient;
    List<Expanded> equations = formulation.equations();
    List<Monomial> monomials = Monomial.upTo(degree, formulation.unknowns());
    Collections.reverse(monomials);
    monomials.forEach(monomial -> columns.put(monomial, columns.size()));
    List<int[]> coefficients = new ArrayList<>();
    for (int e = 0; e < equations.size(); e++) {
      coefficients.add(equations.get(e).terms().values().stream().mapToInt(quotient.draw::of).toArray());
      for (Monomial m : Monomial.upTo(degree - equations.get(e).degree(), formulation.unknowns())) {
        shifts.add(new Shift(m, e));
      }
    }
    shifts.sort(
        Comparator.comparing(s -> s.multiplier().times(equations.get(s.equation()).terms().firstKey())));
    span = new Echelon(quotient.draw.modulus, columns.size());
    for (Shift shift : shifts) {
      addRow(shift.monomials(equations), coefficients.get(shift.equation()));
    }
  }

  /** The larger of the numbers of rows and columns, which can be had without building them. */
  static double size(Formulation formulation, int degree) {
    double rows = 0;
    for (Expanded equation : formulation.equations()) {
      rows += monomialCount(degree - equation.degree(), formulation.unknowns());
    }
    return Math.max(rows, monomialCount(degree, formulation.unknowns()));
  }

  private static double monomialCount(int degree, int unknowns) {
    double count = 1;
    for (int d = 1; d <= degree; d++) {
      count = count * (unknowns + d) / d;
    }
    return count;
  }

  private void addRow(List<Monomial> monomials, int[] coefficients) {
    int number = supports.size();
    int[] support = monomials.stream().mapToInt(this::column).toArray();
    supports.add(support);
    int[] row = new int[columns.size()];
    for (int t = 0; t < support.length; t++) {
      row[support[t]] = coefficients[t];
    }
    int[] relation = span.addOrCancel(row);
    if (relation == null) {
      independent.add(number);
    } else {
      int[] syzygy = byShift(relation);
      syzygy[number] = 1;
      syzygies.add(syzygy);
    }
  }

  private int column(Monomial monomial) {
    return Objects.requireNonNull(columns.get(monomial));
  }

  private int[] byShift(int[] combination) {
    int[] spread = new int[shifts.size()];
    for (int i = 0; i < combination.length; i++) {
      spread[independent.get(i)] = combination[i];
    }
    return spread;
  }

  /** The ways to express each reducible monomial in the basis, if this degree is enough for all. */
  Optional<Certificates> certify(Action action) {
    if (!columns.keySet().containsAll(action.columns())) {
      return Optional.empty();
    }
    Echelon basis = new Echelon(quotient.draw.modulus, quotient.dimension());
    action.basis().forEach(monomial -> basis.add(quotient.coordinates(monomial)));
    List<int[]> targets = new ArrayList<>();
    for (Monomial reducible : action.reducible()) {
      int[] tail = Objects.requireNonNull(basis.cancel(quotient.coordinates(reducible)));
      int[] relation = new int[columns.size()];
      relation[column(reducible)] = 1;
      for (int b = 0; b < tail.length; b++) {
        relation[column(action.basis().get(b))] = tail[b];
      }
      int[] combination = span.cancel(relation);
      if (combination == null) {
        return Optional.empty();
      }
      targets.add(byShift(combination));
    }
    return Optional.of(new Certificates(quotient.draw.modulus, targets, syzygies));
  }

  /** Few shifts that still give the certificates, by one of two greedy strategies. */
  List<Shift> shrink(Certificates certificates, Action action, boolean byColumns) {
    Certificates shrunk = certificates.copy();
    if (byColumns) {
      List<List<Integer>> rowsByColumn = new ArrayList<>();
      columns.forEach((monomial, column) -> rowsByColumn.add(new ArrayList<>()));
      for (int row = 0; row < supports.size(); row++) {
        for (int column : supports.get(row)) {
          rowsByColumn.get(column).add(row);
        }
      }
      action.columns().forEach(monomial -> rowsByColumn.get(column(monomial)).clear());
      rowsByColumn.forEach(shrunk::removeIfPossible);
    }
    shrunk.removeRedundantRows();
    return shrunk.rowsInUse().stream().mapToObj(shifts::get).toList();
  }
}
