package dev.staircase.compiler.irrational;

import dev.staircase.compiler.elimination.Multiple;
import dev.staircase.compiler.elimination.PairQueue;
import dev.staircase.compiler.elimination.Relation;
import dev.staircase.compiler.formula.Monomial;
import dev.staircase.control.Watchdog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A Gröbner basis in grevlex, by F4 on twins. */
final class TwinBasis {
  final TwinField field;
  final int variables;

  private final PairQueue pairs = new PairQueue();

  /** The terms of each equation, and those of each rule but for its lead. */
  private final Map<Relation, TwinPolynomial> terms = new HashMap<>();

  /**
   * Completes the equations.
   *
   * @param trace the independent rows of each matrix. It is filled where it ends, and serves every
   *     later run with the same residues
   */
  TwinBasis(TwinField field, int variables, List<TwinPolynomial> equations, List<BitSet> trace) {
    this.field = field;
    this.variables = variables;
    List<Relation> waiting = new ArrayList<>();
    equations.forEach(f -> waiting.add(relation(null, f)));
    for (int round = 0; !isUnitIdeal(); round++) {
      int degree =
          waiting.stream().mapToInt(Relation::degree).reduce(pairs.lowestDegree(), Math::min);
      if (degree == Integer.MAX_VALUE) {
        break;
      }
      List<TwinPolynomial> rows = new ArrayList<>();
      waiting.stream().filter(it -> it.degree() == degree).map(this::termsOf).forEach(rows::add);
      waiting.removeIf(it -> it.degree() == degree);
      pairs.remove(degree, Comparator.naturalOrder()).stream()
          .filter(half -> !pairs.reducerOf(half.lead()).equals(Optional.of(half)))
          .forEach(half -> rows.add(tail(half).plus(half.lead(), field.of(-1))));
      TwinMatrix matrix = matrix(rows);
      if (round == trace.size()) {
        trace.add(matrix.independentRows());
      }
      matrix
          .echelonForm(trace.get(round))
          .forEach((pivot, row) -> addRule(matrix.free, pivot, row));
    }
  }

  private Relation relation(@Nullable Monomial lead, TwinPolynomial f) {
    Relation relation = Relation.of(lead, f.monomials());
    terms.put(relation, f);
    return relation;
  }

  private void addRule(List<Monomial> columns, int pivot, Twin[] row) {
    Arrays.setAll(row, j -> j == pivot ? Twin.ZERO : field.negate(row[j]));
    pairs.add(relation(columns.get(pivot), TwinPolynomial.of(columns, row)));
  }

  private TwinPolynomial termsOf(Relation relation) {
    return Objects.requireNonNull(terms.get(relation));
  }

  private TwinPolynomial tail(Multiple multiple) {
    return termsOf(multiple.relation()).times(multiple.multiplier());
  }

  private TwinMatrix matrix(List<TwinPolynomial> rows) {
    return new TwinMatrix(field, rows, monomial -> pairs.reducerOf(monomial).map(this::tail));
  }

  /** The least generators of the leading ideal. */
  List<Monomial> leads() {
    return pairs.leads();
  }

  boolean isUnitIdeal() {
    return leads().contains(Monomial.ONE);
  }

  boolean isFinite() {
    List<Monomial> leads = leads();
    return IntStream.range(0, variables)
        .allMatch(v -> leads.stream().anyMatch(lead -> lead.exponent(v) == lead.degree()));
  }

  /** Takes a finite ideal other than the unit ideal. The first is 1. */
  List<Monomial> standardMonomials() {
    List<Monomial> standard = new ArrayList<>(List.of(Monomial.ONE));
    for (int i = 0; i < standard.size(); i++) {
      Watchdog.poll();
      for (int v = Math.max(0, standard.get(i).lastVariable()); v < variables; v++) {
        Monomial next = standard.get(i).times(Monomial.variable(v));
        if (pairs.reducerOf(next).isEmpty()) {
          standard.add(next);
        }
      }
    }
    return standard;
  }

  /** The coordinates of each polynomial's normal form. */
  List<Twin[]> normalForms(List<TwinPolynomial> polynomials, List<Monomial> standard) {
    TwinMatrix matrix = matrix(polynomials);
    int[] places = standard.stream().mapToInt(matrix.free::indexOf).toArray();
    return IntStream.range(0, polynomials.size())
        .mapToObj(matrix::remainder)
        .map(
            rest ->
                IntStream.of(places)
                    .mapToObj(j -> j < 0 ? Twin.ZERO : rest[j])
                    .toArray(Twin[]::new))
        .toList();
  }
}
