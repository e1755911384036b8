package dev.staircase.processor.solver.fixed;

import dev.staircase.processor.solver.elimination.LearntScheme;
import dev.staircase.processor.solver.elimination.Multiple;
import dev.staircase.processor.solver.elimination.Relation;
import dev.staircase.processor.solver.elimination.Setting;
import dev.staircase.processor.solver.elimination.Step;
import dev.staircase.processor.solver.formula.Graph;
import dev.staircase.processor.solver.formula.Monomial;
import dev.staircase.processor.solver.formula.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Does a scheme's elimination on formulas. An entry that is always zero costs nothing, and pivots
 * are chosen to keep it so (Markowitz 1957).
 */
final class Unrolling {
  private final Setting setting;
  private final Graph graph;
  private final Map<Relation, List<Value>> coefficients = new HashMap<>();

  private record Pivot(Row row, Monomial column, Value inverse) {}

  /** An entry is added up only when it is needed, so that it is one long sum. */
  private final class Row {
    private final Map<Monomial, List<Value>> entries = new TreeMap<>(Comparator.reverseOrder());

    void add(Monomial column, Value value) {
      entries.computeIfAbsent(column, unused -> new ArrayList<>()).add(value);
    }

    Value peek(Monomial column) {
      Value sum = Value.sum(entries.getOrDefault(column, List.of()));
      return setting.vanishes(sum) ? Value.ZERO : sum;
    }

    Value take(Monomial column) {
      Value sum = graph.atom(peek(column));
      entries.remove(column);
      return sum;
    }
  }

  private Unrolling(Setting setting) {
    this.setting = setting;
    graph = setting.system().graph();
  }

  /** For each reducible monomial, its coefficient on each monomial of the basis. */
  static List<List<Value>> reducedRows(Setting setting, LearntScheme scheme) {
    Unrolling unrolling = new Unrolling(setting);
    for (int e = 0; e < scheme.equations().size(); e++) {
      List<Value> given = List.copyOf(setting.equations().get(e).terms().values());
      unrolling.coefficients.put(scheme.equations().get(e), given);
    }
    scheme.steps().forEach(unrolling::run);
    return scheme.steps().get(scheme.steps().size() - 1).results().stream()
        .map(rule -> scheme.action().basis().stream().map(m -> unrolling.of(rule, m)).toList())
        .toList();
  }

  private Value of(Relation relation, Monomial monomial) {
    int place = relation.monomials().indexOf(monomial);
    return place < 0 ? Value.ZERO : Objects.requireNonNull(coefficients.get(relation)).get(place);
  }

  private void run(Step step) {
    List<Row> rows = new ArrayList<>();
    for (Multiple multiple : step.rows()) {
      Row row = new Row();
      if (multiple.relation().isRule()) {
        row.add(multiple.lead(), Value.ONE.negate());
      }
      addTail(row, Value.ONE, multiple);
      step.reducers().forEach(reducer -> addTail(row, row.take(reducer.lead()), reducer));
      rows.add(row);
    }
    if (step.pivots().isEmpty()) {
      for (int r = 0; r < rows.size(); r++) {
        Row row = rows.get(r);
        Relation result = step.results().get(r);
        coefficients.put(
            result, result.monomials().stream().map(m -> row.take(m).negate()).toList());
      }
    } else {
      substituteBack(step, triangulate(step, rows));
    }
  }

  private void addTail(Row row, Value factor, Multiple multiple) {
    List<Monomial> monomials = multiple.monomials();
    for (int t = 0; t < monomials.size() && !factor.isZero(); t++) {
      Value coefficient = Objects.requireNonNull(coefficients.get(multiple.relation())).get(t);
      row.add(monomials.get(t), graph.multiply(factor, graph.atom(coefficient)));
    }
  }

  /** The columns of the results come last, so that no other row needs to be reduced upwards. */
  private List<Pivot> triangulate(Step step, List<Row> rows) {
    List<Pivot> pivots = new ArrayList<>();
    List<Monomial> open = new ArrayList<>(step.pivots());
    while (!open.isEmpty()) {
      int unwanted = open.size() - step.results().size();
      Pivot pivot = choose(rows, unwanted > 0 ? open.subList(0, unwanted) : open);
      open.remove(pivot.column());
      rows.remove(pivot.row());
      pivots.add(pivot);
      for (Monomial column : List.copyOf(pivot.row().entries.keySet())) {
        Value entry = pivot.row().take(column);
        if (!entry.isZero()) {
          pivot.row().add(column, entry);
        }
      }
      for (Row row : rows) {
        Value factor =
            graph.atom(graph.multiply(row.take(pivot.column()), pivot.inverse())).negate();
        if (!factor.isZero()) {
          pivot
              .row()
              .entries
              .forEach((column, entry) -> row.add(column, graph.multiply(factor, entry.get(0))));
        }
      }
    }
    return pivots;
  }

  /** A constant is the best pivot, as it cannot vanish; else the one that causes the least work. */
  private Pivot choose(List<Row> rows, List<Monomial> columns) {
    Row bestRow = rows.get(0);
    Monomial bestColumn = columns.get(0);
    long least = Long.MAX_VALUE;
    for (Monomial column : columns) {
      List<Row> reaching = rows.stream().filter(row -> !row.peek(column).isZero()).toList();
      for (Row row : reaching) {
        long work = (reaching.size() - 1L) * row.entries.size();
        long score = row.peek(column).isUnit() ? work : work + Integer.MAX_VALUE;
        if (score < least) {
          least = score;
          bestRow = row;
          bestColumn = column;
        }
      }
    }
    return new Pivot(bestRow, bestColumn, graph.reciprocal(bestRow.take(bestColumn)));
  }

  private void substituteBack(Step step, List<Pivot> pivots) {
    List<Relation> known = new ArrayList<>();
    for (int k = pivots.size() - 1; known.size() < step.results().size(); k--) {
      Pivot pivot = pivots.get(k);
      Row row = pivot.row();
      known.forEach(rule -> addTail(row, row.take(rule.lead()), new Multiple(Monomial.ONE, rule)));
      Relation result =
          step.results().stream()
              .filter(it -> it.lead().equals(pivot.column()))
              .findFirst()
              .orElseThrow();
      coefficients.put(
          result,
          result.monomials().stream()
              .map(m -> graph.atom(graph.multiply(row.take(m), pivot.inverse())).negate())
              .toList());
      known.add(result);
    }
  }
}
