package dev.staircase.compiler.elimination;

import dev.staircase.compiler.formula.Monomial;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One matrix of an elimination.
 *
 * @param reducers multiples of rules, largest lead first, which rewrite the rows
 * @param pivots a column for each row, those of the results last. Empty in the last step, whose
 *     results are its rows as the reducers leave them.
 */
public record EliminationStep(
    List<Multiple> reducers, List<Multiple> rows, List<Monomial> pivots, List<Relation> results) {

  /** The monomials of the results. */
  public List<Monomial> tail() {
    return results.stream()
        .flatMap(result -> result.monomials().stream())
        .distinct()
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  public int rowCount() {
    return reducers.size() + rows.size();
  }

  public int columnCount() {
    return reducers.size() + pivots.size() + tail().size();
  }

  /** For each reducer and each row, the columns in which it is not zero. */
  public List<BitSet> patterns() {
    List<Monomial> columns =
        Stream.of(reducers.stream().map(Multiple::lead).toList(), pivots, tail())
            .flatMap(List::stream)
            .toList();
    List<BitSet> patterns = new ArrayList<>();
    for (Multiple row : Stream.concat(reducers.stream(), rows.stream()).toList()) {
      Set<Monomial> monomials = new HashSet<>(row.monomials());
      if (row.relation().isRule()) {
        monomials.add(row.lead());
      }
      BitSet pattern = new BitSet();
      for (int j = 0; j < columns.size(); j++) {
        pattern.set(j, monomials.contains(columns.get(j)));
      }
      patterns.add(pattern);
    }
    return patterns;
  }

  /** About how many multiplications the step takes. */
  long cost() {
    long terms = reducers.stream().mapToLong(row -> row.relation().monomials().size()).sum();
    long size = pivots.size();
    long wanted = size == 0 ? 0 : results.size();
    long dense = size * size * (size / 3 + tail().size() / 2) + wanted * wanted * tail().size() / 2;
    return rows.size() * (terms + columnCount()) + dense;
  }
}
