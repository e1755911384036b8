package dev.staircase.compiler.elimination;

import dev.staircase.compiler.formula.Algebra;
import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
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

  private final Graph graph;
  private final Algebra algebra;
  private final Map<Relation, List<Node>> coefficients = new HashMap<>();

  private record Pivot(Row row, Monomial column, Node inverse) {}

  /** An entry is added up only when it is needed, so that it is one long sum. */
  private final class Row {
    private final Map<Monomial, List<Node>> entries = new TreeMap<>(Comparator.reverseOrder());

    void add(Monomial column, Node value) {
      entries.computeIfAbsent(column, unused -> new ArrayList<>()).add(value);
    }

    boolean has(Monomial column) {
      return !algebra.cancel(entries.getOrDefault(column, List.of()));
    }

    boolean hasConstant(Monomial column) {
      return entries.getOrDefault(column, List.of()).stream().allMatch(Node::isConstant);
    }

    Node take(Monomial column) {
      Node sum =
          has(column)
              ? algebra.simplest(graph.sum(entries.getOrDefault(column, List.of())))
              : graph.of(0);
      entries.remove(column);
      return sum;
    }
  }

  private Unrolling(Graph graph) {
    this.graph = graph;
    algebra = new Algebra(graph);
  }

  /** For each reducible monomial, its coefficient on each monomial of the basis. */
  static List<List<Node>> reducedRows(
      Graph graph, GenericStructure structure, LearntScheme scheme) {
    Unrolling unrolling = new Unrolling(graph);
    for (int e = 0; e < scheme.equations().size(); e++) {
      List<Node> given = List.copyOf(structure.equations().get(e).values());
      unrolling.coefficients.put(scheme.equations().get(e), given);
    }
    scheme.steps().forEach(unrolling::run);
    return scheme.steps().get(scheme.steps().size() - 1).results().stream()
        .map(rule -> scheme.action().basis().stream().map(m -> unrolling.of(rule, m)).toList())
        .toList();
  }

  private Node of(Relation relation, Monomial monomial) {
    int place = relation.monomials().indexOf(monomial);
    return place < 0 ? graph.of(0) : Objects.requireNonNull(coefficients.get(relation)).get(place);
  }

  private void run(EliminationStep step) {
    List<Row> rows = new ArrayList<>();
    for (Multiple multiple : step.rows()) {
      Row row = new Row();
      if (multiple.relation().isRule()) {
        row.add(multiple.lead(), graph.of(-1));
      }
      addTail(row, graph.of(1), multiple);
      step.reducers().forEach(reducer -> addTail(row, row.take(reducer.lead()), reducer));
      rows.add(row);
    }
    if (step.pivots().isEmpty()) {
      for (int r = 0; r < rows.size(); r++) {
        Row row = rows.get(r);
        Relation result = step.results().get(r);
        coefficients.put(
            result, result.monomials().stream().map(m -> graph.negate(row.take(m))).toList());
      }
    } else {
      substituteBack(step, triangulate(step, rows));
    }
  }

  private void addTail(Row row, Node factor, Multiple multiple) {
    List<Monomial> monomials = multiple.monomials();
    for (int t = 0; t < monomials.size() && !factor.isZero(); t++) {
      Node coefficient = Objects.requireNonNull(coefficients.get(multiple.relation())).get(t);
      row.add(monomials.get(t), graph.multiply(factor, coefficient));
    }
  }

  /** The columns of the results come last, so that no other row needs to be reduced upwards. */
  private List<Pivot> triangulate(EliminationStep step, List<Row> rows) {
    List<Pivot> pivots = new ArrayList<>();
    List<Monomial> open = new ArrayList<>(step.pivots());
    while (!open.isEmpty()) {
      int unwanted = open.size() - step.results().size();
      Pivot pivot = choose(rows, unwanted > 0 ? open.subList(0, unwanted) : open);
      open.remove(pivot.column());
      rows.remove(pivot.row());
      pivots.add(pivot);
      for (Monomial column : List.copyOf(pivot.row().entries.keySet())) {
        Node entry = pivot.row().take(column);
        if (!entry.isZero()) {
          pivot.row().add(column, entry);
        }
      }
      for (Row row : rows) {
        Node factor = graph.negate(graph.multiply(row.take(pivot.column()), pivot.inverse()));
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
      List<Row> reaching = rows.stream().filter(row -> row.has(column)).toList();
      for (Row row : reaching) {
        long work = (reaching.size() - 1L) * row.entries.size();
        long score = row.hasConstant(column) ? work : work + Integer.MAX_VALUE;
        if (score < least) {
          least = score;
          bestRow = row;
          bestColumn = column;
        }
      }
    }
    assert bestRow.has(bestColumn) : "a pivot is not zero for generic parameters";
    return new Pivot(bestRow, bestColumn, graph.invert(bestRow.take(bestColumn)));
  }

  private void substituteBack(EliminationStep step, List<Pivot> pivots) {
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
              .map(m -> graph.negate(graph.multiply(row.take(m), pivot.inverse())))
              .toList());
      known.add(result);
    }
  }
}
