package dev.staircase.algebra.modules;

import dev.staircase.PolynomialRing;
import dev.staircase.algebra.resolution.Column;
import dev.staircase.algebra.resolution.Minimization;
import dev.staircase.algebra.resolution.SchreyerComplex;
import dev.staircase.algebra.resolution.Term;
import dev.staircase.control.Watchdog;
import dev.staircase.polynomial.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Free resolutions: Schreyer's, from a Gröbner basis, with its constant entries cancelled.
 *
 * <p>A basis that is not homogeneous is homogenised first, and the new variable is set to 1 in the
 * end. That keeps the sequence exact, and no longer than the number of variables.
 */
final class Resolver {
  private Resolver() {}

  static FreeResolution minimal(Submodule relations, Grading grading) {
    return Watchdog.current().guard(() -> resolve(relations, grading, true));
  }

  static FreeResolution ungraded(Submodule relations) {
    FreeModule ambient = relations.ambient();
    return Watchdog.current()
        .guard(() -> resolve(relations, Grading.standard(ambient.ring(), ambient.rank()), false));
  }

  private static FreeResolution resolve(Submodule relations, Grading grading, boolean graded) {
    if (KoszulComplex.isExact(relations)) {
      return KoszulComplex.resolution(relations, grading, graded);
    }
    PolynomialRing ring = relations.ambient().ring();
    ModuleBasis basis =
        grading.equals(relations.workingGrading())
            ? relations.gradedBasis()
            : ModuleBasis.reduced(Encoding.graded(ring, grading, 0), relations.generators());
    int lowest = grading.degrees().stream().min(Integer::compare).orElse(0);
    List<Integer> weights = new ArrayList<>(grading.weights());
    if (!graded) {
      weights.add(1);
    }
    SchreyerComplex complex =
        new SchreyerComplex(
            ring.field(),
            weights,
            grading.degrees().stream().map(degree -> degree - lowest).toList(),
            basis.elements().stream()
                .map(f -> homogenized(f, basis.encoding(), grading, graded))
                .toList());
    List<List<Integer>> degrees = new ArrayList<>();
    List<PolynomialMatrix> differentials = new ArrayList<>();
    for (List<Column> columns : Minimization.of(complex, !graded)) {
      if (!degrees.isEmpty()) {
        FreeModule target = FreeModule.of(ring, degrees.get(degrees.size() - 1).size());
        differentials.add(
            PolynomialMatrix.ofColumns(
                target, columns.stream().map(column -> vector(target, column)).toList()));
      }
      degrees.add(columns.stream().map(column -> column.degree() + lowest).toList());
    }
    return new FreeResolution(ring, degrees, differentials, graded);
  }

  private static List<Term> homogenized(
      Terms f, Encoding encoding, Grading grading, boolean graded) {
    int degree = grading.degree(encoding.exponents(f, 0), encoding.position(f, 0));
    List<Term> terms = new ArrayList<>();
    for (int term = 0; term < f.size(); term++) {
      int position = encoding.position(f, term);
      int[] exponents = encoding.exponents(f, term);
      if (!graded) {
        int missing = degree - grading.degree(exponents, position);
        exponents = Arrays.copyOf(exponents, exponents.length + 1);
        exponents[exponents.length - 1] = missing;
      }
      terms.add(new Term(f.coefficient(term), exponents, position));
    }
    return terms;
  }

  private static ModuleVector vector(FreeModule target, Column column) {
    int variableCount = target.ring().variables().size();
    VectorBuilder vector = new VectorBuilder(target.ring(), target.rank());
    for (Term term : column.terms()) {
      vector.add(
          term.position(), term.coefficient(), Arrays.copyOf(term.exponents(), variableCount));
    }
    return vector.build();
  }
}
