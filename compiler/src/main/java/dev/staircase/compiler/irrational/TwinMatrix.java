package dev.staircase.compiler.irrational;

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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Some rows of F4, with the reducers that symbolic preprocessing finds for them. */
final class TwinMatrix {
  private static final int WEIGHTS = 1 << 30;

  /** The terms of a polynomial, by column. */
  private static final class Row {
    final int[] columns;
    final Twin[] values;

    Row(int[] columns, Twin[] values) {
      this.columns = columns;
      this.values = values;
    }
  }

  /** The monomials that have no reducer, largest first. */
  final List<Monomial> free = new ArrayList<>();

  private final TwinField field;
  private final Map<Monomial, Integer> columns = new HashMap<>();

  /** Reducer r rewrites column r in later ones. */
  private final List<Row> reducers = new ArrayList<>();

  private final List<Row> rows = new ArrayList<>();
  private final Random random = new Random(1);

  /** The function gives what a monomial equals in smaller ones, if a rule rewrites it. */
  TwinMatrix(
      TwinField field,
      List<TwinPolynomial> given,
      Function<Monomial, Optional<TwinPolynomial>> tailOf) {
    this.field = field;
    SortedMap<Monomial, TwinPolynomial> tails = new TreeMap<>(Comparator.reverseOrder());
    Set<Monomial> seen = new HashSet<>();
    Deque<TwinPolynomial> waiting = new ArrayDeque<>(given);
    while (!waiting.isEmpty()) {
      Watchdog.poll();
      for (Monomial monomial : waiting.remove().monomials()) {
        if (seen.add(monomial)) {
          Optional<TwinPolynomial> tail = tailOf.apply(monomial);
          tail.ifPresentOrElse(it -> tails.put(monomial, it), () -> free.add(monomial));
          tail.ifPresent(waiting::add);
        }
      }
    }
    free.sort(Comparator.reverseOrder());
    tails.keySet().forEach(monomial -> columns.put(monomial, columns.size()));
    free.forEach(monomial -> columns.put(monomial, columns.size()));
    tails.values().forEach(tail -> reducers.add(row(tail)));
    given.forEach(f -> rows.add(row(f)));
  }

  private Row row(TwinPolynomial f) {
    return new Row(
        f.monomials().stream().mapToInt(it -> Objects.requireNonNull(columns.get(it))).toArray(),
        f.coefficients().toArray(Twin[]::new));
  }

  /** What the reducers leave of a row, on the free monomials. */
  Twin[] remainder(int row) {
    Twin[] entries = Twin.zeros(columns.size());
    add(entries, field.of(1), rows.get(row));
    return reduced(entries);
  }

  private void add(Twin[] entries, Twin factor, Row row) {
    for (int t = 0; t < row.columns.length; t++) {
      entries[row.columns[t]] = field.plusProduct(entries[row.columns[t]], factor, row.values[t]);
    }
  }

  private Twin[] reduced(Twin[] entries) {
    for (int r = 0; r < reducers.size(); r++) {
      Twin factor = field.cleaned(entries[r]);
      if (!factor.isAbsent()) {
        Watchdog.poll();
        add(entries, factor, reducers.get(r));
      }
    }
    return Arrays.stream(entries, reducers.size(), entries.length)
        .map(field::cleaned)
        .toArray(Twin[]::new);
  }

  /** Rows whose remainders are a basis of all, found from the residues, which cost little. */
  BitSet independentRows() {
    BitSet independent = new BitSet();
    Map<Integer, long[]> pivots = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      long[] rest = residues(row, row + 1, pivots);
      int pivot = firstTerm(rest);
      if (pivot >= 0) {
        long inverse = field.modulus.inverse(rest[pivot]);
        Arrays.setAll(rest, j -> field.modulus.multiply(rest[j], inverse));
        pivots.put(pivot, rest);
        independent.set(row);
      } else if ((row == 0 || independent.get(row - 1))
          && firstTerm(residues(row + 1, rows.size(), pivots)) < 0) {
        break;
      }
    }
    return independent;
  }

  private static int firstTerm(long[] entries) {
    return IntStream.range(0, entries.length).filter(j -> entries[j] != 0).findFirst().orElse(-1);
  }

  /** What the reducers and the pivots leave of a random combination of some rows. */
  private long[] residues(int from, int to, Map<Integer, long[]> pivots) {
    Watchdog.poll();
    Modulus modulus = field.modulus;
    long[] entries = new long[columns.size()];
    rows.subList(from, to).forEach(row -> add(entries, 1 + (random.nextLong() >>> 8), row));
    for (int r = 0; r < reducers.size(); r++) {
      add(entries, entries[r], reducers.get(r));
    }
    long[] rest = Arrays.copyOfRange(entries, reducers.size(), entries.length);
    pivots.forEach(
        (pivot, row) -> {
          long factor = modulus.toMontgomery(rest[pivot]);
          for (int j = pivot; j < rest.length && factor != 0; j++) {
            rest[j] = modulus.subtract(rest[j], modulus.montgomeryProduct(factor, row[j]));
          }
        });
    return rest;
  }

  private void add(long[] entries, long factor, Row row) {
    Modulus modulus = field.modulus;
    long scaled = modulus.toMontgomery(factor);
    for (int t = 0; t < row.columns.length && factor != 0; t++) {
      long product = modulus.montgomeryProduct(scaled, row.values[t].residue());
      entries[row.columns[t]] = modulus.add(entries[row.columns[t]], product);
    }
  }

  /**
   * The reduced echelon form of the independent rows, by pivot. One combination of the others goes
   * along, so that the balls see them vanish too.
   */
  SortedMap<Integer, Twin[]> echelonForm(BitSet independent) {
    List<Twin[]> waiting = new ArrayList<>();
    independent.stream().forEach(row -> waiting.add(remainder(row)));
    Twin[] others = Twin.zeros(columns.size());
    IntStream.range(0, rows.size())
        .filter(row -> !independent.get(row))
        .forEach(row -> add(others, field.of(1 + random.nextInt(WEIGHTS)), rows.get(row)));
    Twin[] witness = reduced(others);
    SortedMap<Integer, Twin[]> pivots = new TreeMap<>();
    for (int column = 0; column < free.size() && !waiting.isEmpty(); column++) {
      Twin[] best = waiting.get(0);
      for (Twin[] row : waiting) {
        row[column] = field.cleaned(row[column]);
        best = TwinField.isBetterPivot(row[column], best[column]) ? row : best;
      }
      if (!best[column].isAbsent()) {
        waiting.remove(best);
        field.normalize(best, column);
        for (Twin[] row : waiting) {
          field.eliminate(row, column, best);
        }
        field.eliminate(witness, column, best);
        pivots.put(column, best);
      }
    }
    List<Integer> order = List.copyOf(pivots.keySet());
    for (int i = order.size() - 1; i >= 0; i--) {
      int column = order.get(i);
      Twin[] pivot = Objects.requireNonNull(pivots.get(column));
      Arrays.setAll(pivot, j -> field.cleaned(pivot[j]));
      pivots.headMap(column).values().forEach(row -> field.eliminate(row, column, pivot));
    }
    Arrays.stream(witness).forEach(field::cleaned);
    return pivots;
  }
}
