package dev.staircase.processor.solver.template;

import dev.staircase.processor.solver.formula.Expanded;
import dev.staircase.processor.solver.formula.Monomial;
import dev.staircase.processor.solver.formula.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All multiples of the equations up to one degree, and the linear relations among them. */
final class Macaulay {
  private final Draw draw;
  private final List<Expanded> equations;
  private final List<Monomial> monomials;
  private final Map<Monomial, Integer> columns = new HashMap<>();
  private final List<Shift> shifts = new ArrayList<>();
  private final List<int[]> supports = new ArrayList<>();
  private final Echelon span;

  /** The shifts that went into the span. */
  private final List<Integer> independent = new ArrayList<>();

  private final List<int[]> syzygies = new ArrayList<>();

  /** The leading monomials of the rows whose degree fell when they were reduced. */
  private final List<Monomial> fallen = new ArrayList<>();

  Macaulay(Formulation formulation, int degree, Draw draw) {
    this.draw = draw;
    equations = formulation.equations();
    monomials = Monomial.upTo(degree, formulation.unknowns());
    Collections.reverse(monomials);
    monomials.forEach(monomial -> columns.put(monomial, columns.size()));
    List<int[]> coefficients = new ArrayList<>();
    for (int e = 0; e < equations.size(); e++) {
      coefficients.add(equations.get(e).terms().values().stream().mapToInt(draw::of).toArray());
      for (Monomial m : Monomial.upTo(degree - equations.get(e).degree(), formulation.unknowns())) {
        shifts.add(new Shift(m, e));
      }
    }
    shifts.sort(
        Comparator.comparing(
            s -> s.multiplier().times(equations.get(s.equation()).terms().firstKey())));
    span = new Echelon(draw.modulus, columns.size());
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
    double count = degree < 0 ? 0 : 1;
    for (int d = 1; d <= degree; d++) {
      count = count * (unknowns + d) / d;
    }
    return count;
  }

  /** The equation's coefficients on this draw, by column. */
  int[] row(Expanded equation) {
    int[] row = new int[columns.size()];
    equation.terms().forEach((monomial, value) -> row[column(monomial)] = draw.of(value));
    return row;
  }

  private void addRow(List<Monomial> terms, int[] coefficients) {
    int number = supports.size();
    int[] support = terms.stream().mapToInt(this::column).toArray();
    supports.add(support);
    int[] row = new int[columns.size()];
    for (int t = 0; t < support.length; t++) {
      row[support[t]] = coefficients[t];
    }
    int[] relation = span.addOrCancel(row);
    if (relation == null) {
      independent.add(number);
      Monomial lead = monomials.get(span.lastPivot());
      if (lead.degree() < terms.get(0).degree()) {
        fallen.add(lead);
      }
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

  /** Each least monomial to which a degree fell, as a combination of those that lead no row. */
  SortedMap<Monomial, SortedMap<Monomial, Integer>> falls() {
    SortedMap<Monomial, SortedMap<Monomial, Integer>> falls = new TreeMap<>();
    for (Monomial lead : fallen) {
      if (fallen.stream().filter(other -> other.divides(lead)).count() == 1) {
        int[] rest = span.remainder(row(Expanded.term(Value.ONE, lead)));
        SortedMap<Monomial, Integer> tail = new TreeMap<>();
        IntStream.range(0, rest.length)
            .filter(j -> rest[j] != 0)
            .forEach(j -> tail.put(monomials.get(j), rest[j]));
        falls.put(lead, tail);
      }
    }
    return falls;
  }

  /** Templates for a basis of the quotient: none if this degree is too low. */
  List<Template> templates(Goal goal, Quotient quotient) {
    if (!columns.keySet().containsAll(goal.columns())) {
      return List.of();
    }
    Echelon basis = new Echelon(draw.modulus, quotient.dimension());
    goal.basis().forEach(monomial -> basis.add(quotient.coordinates(monomial)));
    List<int[]> relations = new ArrayList<>();
    for (Monomial reducible : goal.reducible()) {
      int[] tail = Objects.requireNonNull(basis.cancel(quotient.coordinates(reducible)));
      int[] relation = new int[columns.size()];
      relation[column(reducible)] = 1;
      for (int b = 0; b < tail.length; b++) {
        relation[column(goal.basis().get(b))] = tail[b];
      }
      relations.add(relation);
    }
    return templates(goal, relations);
  }

  /** Templates whose rows span the relations, the cheaper first: none if there are no such rows. */
  List<Template> templates(Goal goal, List<int[]> relations) {
    List<int[]> targets = new ArrayList<>();
    for (int[] relation : relations) {
      int[] combination = span.cancel(relation);
      if (combination == null) {
        return List.of();
      }
      targets.add(byShift(combination));
    }
    Certificates certificates = new Certificates(draw.modulus, targets, syzygies);
    return Stream.of(shrink(certificates, goal, true), shrink(certificates, goal, false))
        .distinct()
        .map(rows -> Template.arrange(equations, goal, rows, draw))
        .sorted(Comparator.comparingLong(Template::cost))
        .toList();
  }

  /** Few shifts that still give the certificates, by one of two greedy strategies. */
  private List<Shift> shrink(Certificates certificates, Goal goal, boolean byColumns) {
    Certificates shrunk = certificates.copy();
    if (byColumns) {
      List<List<Integer>> rowsByColumn = new ArrayList<>();
      columns.forEach((monomial, column) -> rowsByColumn.add(new ArrayList<>()));
      for (int row = 0; row < supports.size(); row++) {
        for (int column : supports.get(row)) {
          rowsByColumn.get(column).add(row);
        }
      }
      goal.columns().forEach(monomial -> rowsByColumn.get(column(monomial)).clear());
      rowsByColumn.forEach(shrunk::removeIfPossible);
    }
    shrunk.removeRedundantRows();
    return shrunk.rowsInUse().stream().mapToObj(shifts::get).toList();
  }
}
