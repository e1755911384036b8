package dev.staircase.compiler.lowering;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.compiler.formula.Algebra;
import dev.staircase.compiler.graph.Node;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps only those exclusions that remove a solution of a generic instance. Each costs a helper.
 */
final class Saturation {
  private Saturation() {}

  static void prune(IntermediateSystem system) {
    if (system.exclusions.isEmpty()) {
      return;
    }
    GroebnerBasis plain = system.algebra.basis(system.unknowns, system.equations);
    if (Algebra.count(plain) >= 0) {
      system.exclusions.removeIf(exclusion -> !vanishesSomewhere(system, plain, exclusion));
      if (system.exclusions.size() < 2) {
        return;
      }
    }
    int count = system.count();
    // Late factors tend to be the large ones, so they get the first chance to go.
    for (int i = system.exclusions.size() - 1; i >= 0 && count > 0; i--) {
      Node exclusion = system.exclusions.remove(i);
      if (system.count() != count) {
        system.exclusions.add(i, exclusion);
      }
    }
  }

  private static boolean vanishesSomewhere(
      IntermediateSystem system, GroebnerBasis basis, Node formula) {
    Algebra algebra = system.algebra;
    List<Polynomial> both = new ArrayList<>(basis.polynomials());
    both.add(
        algebra.polynomial(
            basis.ring(), system.unknowns, formula, it -> Rational.of(algebra.residues.of(it))));
    return !basis.ring().groebnerBasis(both).isUnitIdeal();
  }
}
