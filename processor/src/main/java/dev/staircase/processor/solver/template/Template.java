package dev.staircase.processor.solver.template;

import dev.staircase.processor.solver.formula.Expanded;
import dev.staircase.processor.solver.formula.Monomial;
import dev.staircase.processor.solver.formula.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An elimination template in the layout that the runtime reduces.
 *
 * @param rows ordered by their first column
 * @param columns the excess monomials that have a pivot, the goal's columns, then the spare ones
 */
public record Template(
    List<Expanded> equations, Goal goal, List<Shift> rows, List<Monomial> columns, int excess) {

  /** Orders the columns so that rows join the elimination as late as they can. */
  static Template arrange(List<Expanded> all, Goal goal, List<Shift> chosen, Draw draw) {
    List<Integer> used = chosen.stream().map(Shift::equation).distinct().sorted().toList();
    List<Expanded> equations = used.stream().map(all::get).toList();
    List<Shift> shifts =
        chosen.stream().map(s -> new Shift(s.multiplier(), used.indexOf(s.equation()))).toList();
    Map<Monomial, int[]> entries = entriesByColumn(equations, shifts, draw);
    goal.columns().forEach(entries::remove);
    Map<Monomial, BitSet> waiting = new TreeMap<>(Comparator.reverseOrder());
    entries.forEach((monomial, column) -> waiting.put(monomial, support(column)));
    Echelon span = new Echelon(draw.modulus, shifts.size());
    List<Monomial> columns = new ArrayList<>();
    List<Monomial> spare = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Monomial next =
          waiting.entrySet().stream()
              .min(
                  Comparator.<Map.Entry<Monomial, BitSet>>comparingInt(it -> -it.getKey().degree())
                      .thenComparingInt(it -> it.getValue().cardinality()))
              .orElseThrow()
              .getKey();
      BitSet joining = Objects.requireNonNull(waiting.remove(next));
      waiting.values().forEach(rows -> rows.andNot(joining));
      (span.add(Objects.requireNonNull(entries.get(next))) ? columns : spare).add(next);
    }
    int excess = columns.size();
    columns.addAll(goal.columns());
    columns.addAll(spare);
    List<BitSet> patterns = new Template(equations, goal, shifts, columns, excess).patterns();
    Map<Shift, Integer> firstColumns = new HashMap<>();
    shifts.forEach(
        shift -> firstColumns.put(shift, patterns.get(firstColumns.size()).nextSetBit(0)));
    List<Shift> rows = shifts.stream().sorted(Comparator.comparing(firstColumns::get)).toList();
    return new Template(equations, goal, rows, columns, excess);
  }

  private static Map<Monomial, int[]> entriesByColumn(
      List<Expanded> equations, List<Shift> shifts, Draw draw) {
    List<int[]> residues =
        equations.stream()
            .map(f -> f.terms().values().stream().mapToInt(draw::of).toArray())
            .toList();
    Map<Monomial, int[]> entries = new HashMap<>();
    for (int row = 0; row < shifts.size(); row++) {
      Iterator<Monomial> monomials = shifts.get(row).monomials(equations).iterator();
      for (int residue : residues.get(shifts.get(row).equation())) {
        entries.computeIfAbsent(monomials.next(), unused -> new int[shifts.size()])[row] = residue;
      }
    }
    return entries;
  }

  private static BitSet support(int[] column) {
    BitSet support = new BitSet();
    for (int row = 0; row < column.length; row++) {
      support.set(row, column[row] != 0);
    }
    return support;
  }

  /**
   * The reduced rows on a draw; null unless the square block is regular and spare columns vanish.
   */
  int @Nullable [] reduce(Draw draw) {
    Map<Monomial, int[]> entries = entriesByColumn(equations, rows, draw);
    List<int[]> vectors =
        columns.stream().map(m -> entries.getOrDefault(m, new int[rows.size()])).toList();
    Echelon span = new Echelon(draw.modulus, rows.size());
    if (rows.size() != excess + goal.reducible().size()
        || !vectors.subList(0, excess).stream().allMatch(span::add)
        || vectors.subList(width(), columns.size()).stream().anyMatch(span::add)
        || !vectors.subList(excess, rows.size()).stream().allMatch(span::add)) {
      return null;
    }
    int basis = goal.basis().size();
    int[] reduced = new int[goal.reducible().size() * basis];
    for (int b = 0; b < basis; b++) {
      int[] column = Objects.requireNonNull(span.cancel(vectors.get(rows.size() + b)));
      for (int r = 0; r < goal.reducible().size(); r++) {
        reduced[r * basis + b] = column[excess + r];
      }
    }
    return reduced;
  }

  /** The number of columns that are not spare. */
  public int width() {
    return excess + goal.reducible().size() + goal.basis().size();
  }

  /** All coefficients, equation after equation. */
  public List<Value> coefficients() {
    return equations.stream().flatMap(f -> f.terms().values().stream()).toList();
  }

  /** For each row, the column of each of its coefficients. */
  public List<int[]> rowColumns() {
    Map<Monomial, Integer> places = new HashMap<>();
    columns.forEach(monomial -> places.put(monomial, places.size()));
    return rows.stream()
        .map(row -> row.monomials(equations).stream().mapToInt(places::get).toArray())
        .toList();
  }

  /** For each row, the columns in which it is not zero, spare ones aside. */
  public List<BitSet> patterns() {
    List<BitSet> patterns = new ArrayList<>();
    for (int[] row : rowColumns()) {
      BitSet pattern = new BitSet();
      for (int column : row) {
        pattern.set(column, column < width());
      }
      patterns.add(pattern);
    }
    return patterns;
  }

  /**
   * One step of the elimination, whatever pivots are chosen.
   *
   * @param reach the number of rows that can be non-zero up to this step's column
   * @param columns the later columns in which those rows can be non-zero
   */
  public record Step(int reach, BitSet columns) {}

  public List<Step> steps() {
    List<BitSet> patterns = patterns();
    List<Step> steps = new ArrayList<>();
    BitSet filled = new BitSet();
    int reach = 0;
    for (int k = 0; k < rows.size(); k++) {
      while (reach < rows.size() && patterns.get(reach).nextSetBit(0) <= k) {
        filled.or(patterns.get(reach++));
      }
      filled.clear(k);
      steps.add(new Step(reach, (BitSet) filled.clone()));
    }
    return steps;
  }

  /** About how many multiplications it takes to reduce the template. */
  long cost() {
    List<Step> steps = steps();
    long reducible = goal.reducible().size();
    long cost = reducible * reducible * goal.basis().size() / 2;
    for (int k = 0; k < steps.size(); k++) {
      cost += width() + (steps.get(k).reach - k) * (steps.get(k).columns.cardinality() + 8L);
    }
    return cost;
  }
}
