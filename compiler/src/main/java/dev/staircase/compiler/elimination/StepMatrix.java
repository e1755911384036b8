package dev.staircase.compiler.elimination;

import dev.staircase.compiler.formula.Monomial;
import dev.staircase.control.Watchdog;
import dev.staircase.field.Modulus;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Some rows modulo the prime, with the reducers that symbolic preprocessing finds for them. */
final class StepMatrix {
  private final Modulus modulus;
  private final List<Multiple> reducers = new ArrayList<>();
  private final List<int[]> reducerColumns = new ArrayList<>();

  /** The monomials that have no reducer, largest first. */
  private final List<Monomial> free = new ArrayList<>();

  private final Map<Monomial, Integer> columns = new HashMap<>();
  private final List<Multiple> rows;
  private final RowSpace span;
  private final List<Multiple> independent = new ArrayList<>();
  private final BitSet pivots = new BitSet();

  /** Gives up, with {@link TooLarge}, past this many columns. */
  StepMatrix(
      List<Multiple> rows,
      Function<Monomial, Optional<Multiple>> reducerOf,
      Comparator<Monomial> order,
      Modulus modulus,
      int mostColumns) {
    this.rows = rows;
    this.modulus = modulus;
    Set<Monomial> seen = new HashSet<>();
    Deque<Monomial> waiting = new ArrayDeque<>();
    for (Multiple row : rows) {
      if (row.relation().isRule()) {
        waiting.add(row.lead());
      }
      waiting.addAll(row.monomials());
    }
    while (!waiting.isEmpty()) {
      Monomial next = waiting.remove();
      if (seen.add(next)) {
        Watchdog.poll();
        Optional<Multiple> reducer = reducerOf.apply(next);
        reducer.ifPresentOrElse(reducers::add, () -> free.add(next));
        reducer.ifPresent(it -> waiting.addAll(it.monomials()));
      }
      if (seen.size() > mostColumns) {
        throw new TooLarge();
      }
    }
    reducers.sort(Comparator.comparing(Multiple::lead, order.reversed()));
    free.sort(order.reversed());
    assert reducers.stream()
            .allMatch(it -> it.monomials().stream().allMatch(m -> order.compare(m, it.lead()) < 0))
        : "a reducer rewrites its column in later ones";
    reducers.forEach(reducer -> columns.put(reducer.lead(), columns.size()));
    free.forEach(monomial -> columns.put(monomial, columns.size()));
    reducers.forEach(reducer -> reducerColumns.add(columnsOf(reducer)));
    span = new RowSpace(modulus, free.size());
  }

  /** Ends an attempt that has outgrown its budget. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private int[] columnsOf(Multiple row) {
    return row.monomials().stream().mapToInt(this::column).toArray();
  }

  private int column(Monomial monomial) {
    return Objects.requireNonNull(columns.get(monomial));
  }

  /** An upper bound on the multiplications that {@link #echelonize} takes. */
  long work() {
    long terms = reducerColumns.stream().mapToLong(row -> row.length).sum();
    return (rows.size() + 30L) * terms + (long) rows.size() * rows.size() * free.size();
  }

  /** What the reducers leave of a row, on the free monomials. Notes the reducers that it met. */
  private int[] remainder(Multiple row, boolean[] used) {
    Watchdog.poll();
    long prime = modulus.prime();
    long square = prime * prime;
    long[] entries = new long[columns.size()];
    int[] places = columnsOf(row);
    for (int t = 0; t < places.length; t++) {
      entries[places[t]] = row.relation().residues[t];
    }
    if (row.relation().isRule()) {
      entries[column(row.lead())] = prime - 1;
    }
    for (int r = 0; r < reducers.size(); r++) {
      long factor = entries[r] % prime;
      if (factor != 0) {
        used[r] = true;
        int[] targets = reducerColumns.get(r);
        int[] residues = reducers.get(r).relation().residues;
        for (int t = 0; t < targets.length; t++) {
          // An entry stays below the prime's square, so it survives one more product.
          long sum = entries[targets[t]] + factor * residues[t] - square;
          entries[targets[t]] = sum + ((sum >> 63) & square);
        }
      }
    }
    return IntStream.range(reducers.size(), entries.length)
        .map(j -> (int) (entries[j] % prime))
        .toArray();
  }

  /** The rules of the reduced echelon form. */
  List<Relation> echelonize() {
    for (Multiple row : rows) {
      if (span.add(remainder(row, new boolean[reducers.size()]))) {
        independent.add(row);
        pivots.set(span.lastPivot());
      }
    }
    List<Relation> rules = new ArrayList<>();
    for (int pivot : pivots.stream().toArray()) {
      int[] unit = new int[free.size()];
      unit[pivot] = 1;
      rules.add(rule(free.get(pivot), span.remainder(unit)));
    }
    return rules;
  }

  private Relation rule(Monomial lead, int[] entries) {
    int[] support = IntStream.range(0, entries.length).filter(j -> entries[j] != 0).toArray();
    return new Relation(
        lead,
        IntStream.of(support).mapToObj(free::get).toList(),
        IntStream.of(support).map(j -> entries[j]).toArray());
  }

  /** The least part of this matrix that gives some of its rules. */
  EliminationStep stepFor(List<Relation> wanted) {
    boolean[] needed = new boolean[independent.size()];
    for (Relation rule : wanted) {
      int[] entries = new int[free.size()];
      entries[column(rule.lead()) - reducers.size()] = (int) modulus.negate(1);
      for (int t = 0; t < rule.residues.length; t++) {
        entries[column(rule.monomials().get(t)) - reducers.size()] = rule.residues[t];
      }
      int[] combination = Objects.requireNonNull(span.cancel(entries));
      for (int i = 0; i < combination.length; i++) {
        needed[i] |= combination[i] != 0;
      }
    }
    List<Multiple> kept = select(independent, needed);
    boolean[] used = new boolean[reducers.size()];
    RowSpace part = new RowSpace(modulus, free.size());
    List<Monomial> leads = new ArrayList<>();
    for (Multiple row : kept) {
      part.add(remainder(row, used));
      leads.add(free.get(part.lastPivot()));
    }
    List<Monomial> last = wanted.stream().map(Relation::lead).toList();
    List<Monomial> ordered = new ArrayList<>(leads);
    ordered.sort(Comparator.comparing(this::column));
    ordered.removeAll(last);
    ordered.addAll(last);
    return new EliminationStep(select(reducers, used), kept, ordered, wanted);
  }

  /** For rows that are monomials: the step that gives their normal forms. */
  EliminationStep normalForms() {
    boolean[] used = new boolean[reducers.size()];
    List<Relation> results = new ArrayList<>();
    for (Multiple row : rows) {
      int[] entries = remainder(row, used);
      Arrays.setAll(entries, j -> (int) modulus.negate(entries[j]));
      results.add(rule(row.lead(), entries));
    }
    return new EliminationStep(select(reducers, used), rows, List.of(), results);
  }

  private static List<Multiple> select(List<Multiple> all, boolean[] chosen) {
    return IntStream.range(0, all.size()).filter(i -> chosen[i]).mapToObj(all::get).toList();
  }
}
