package dev.staircase.quotient;

import dev.staircase.field.Modulus;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * FGLM modulo a word-size prime, on an LU decomposition that grows by rows: independent vector k is
 * row k plus the earlier rows times a triangle of scales, and row k is zero at the earlier pivots.
 */
final class DenseFglm extends Fglm {
  private final ResidueAlgebra algebra;
  private final Modulus modulus;
  private final List<long[]> elements;
  private final Multiplier[] multipliers;
  private final long[][] vectors;
  private final long[][] rows;
  private final int[] pivots;
  private final long[] pivotInverses;

  /** For each pivot, the entries there of the earlier rows. */
  private final long[][] pivotColumns;

  /** For each row, its scales in the later vectors. */
  private final long[][] laterScales;

  private DenseFglm(ResidueAlgebra algebra, Ring target, List<long[]> elements) {
    super(target);
    this.algebra = algebra;
    this.elements = elements;
    modulus = algebra.modulus();
    multipliers = new Multiplier[elements.size()];
    vectors = new long[algebra.size()][];
    rows = new long[algebra.size()][];
    laterScales = new long[algebra.size()][];
    pivotColumns = new long[algebra.size()][];
    pivots = new int[algebra.size()];
    pivotInverses = new long[algebra.size()];
  }

  /** The reduced basis of the relations among the elements, one for each variable of the target. */
  static List<Terms> relations(ResidueAlgebra algebra, Ring target, List<long[]> elements) {
    DenseFglm fglm = new DenseFglm(algebra, target, elements);
    List<Terms> shape = eliminatesAllButLast(target) ? fglm.inShapePosition() : List.of();
    return shape.isEmpty() ? fglm.basis() : shape;
  }

  private List<Terms> inShapePosition() {
    int last = elements.size() - 1;
    return PowerSequences.of(
            algebra,
            multiplier(last),
            PowerSequences.randomFunctional(modulus, algebra.size()),
            elements.subList(0, last))
        .inShapePosition(target);
  }

  private Multiplier multiplier(int variable) {
    if (multipliers[variable] == null) {
      multipliers[variable] = algebra.by(elements.get(variable));
    }
    return multipliers[variable];
  }

  @Override
  @Nullable Terms relation(Candidate candidate) {
    int size = algebra.size();
    int rank = independent.size();
    long[] vector =
        switch (candidate.parent()) {
          case -1 -> Residues.unit(size, 0);
          case 0 -> elements.get(candidate.variable());
          default -> multiplier(candidate.variable()).times(vectors[candidate.parent()]);
        };
    long[] scales = new long[rank];
    for (int k = 0; k < rank; k++) {
      long entry =
          modulus.subtract(vector[pivots[k]], Residues.dot(modulus, scales, pivotColumns[k], k));
      scales[k] = modulus.multiply(entry, pivotInverses[k]);
    }
    long[] row = Residues.combine(modulus, scales, rows, rank, size);
    int pivot = -1;
    for (int b = 0; b < size; b++) {
      row[b] = modulus.subtract(vector[b], row[b]);
      pivot = row[b] == 0 ? pivot : b;
    }
    if (pivot < 0) {
      return substituteBack(candidate, scales);
    }
    algebra.reserve(3);
    vectors[rank] = vector;
    rows[rank] = row;
    laterScales[rank] = new long[size - rank - 1];
    pivots[rank] = pivot;
    pivotInverses[rank] = modulus.inverse(row[pivot]);
    pivotColumns[rank] = new long[rank];
    for (int k = 0; k < rank; k++) {
      pivotColumns[rank][k] = rows[k][pivot];
      laterScales[k][rank - k - 1] = scales[k];
    }
    return null;
  }

  /** Turns a combination of rows into one of independent monomials. */
  private Terms substituteBack(Candidate candidate, long[] scales) {
    TermsBuilder relation = new TermsBuilder(target).add(candidate.monomial());
    for (int k = scales.length - 1; k >= 0; k--) {
      int later = scales.length - k - 1;
      scales[k] =
          modulus.subtract(
              scales[k], Residues.dot(modulus, scales, k + 1, laterScales[k], 0, 1, later));
      if (scales[k] != 0) {
        relation.addResidue(modulus.negate(scales[k]), independent.get(k));
      }
    }
    return relation.build();
  }
}
