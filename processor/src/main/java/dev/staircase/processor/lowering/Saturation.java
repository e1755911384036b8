package dev.staircase.processor.lowering;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.processor.scalar.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps only those exclusions that remove a solution of a generic instance. Each costs a helper.
 */
final class Saturation {
  private Saturation() {}

  static void prune(Draft draft) {
    if (draft.exclusions.isEmpty()) {
      return;
    }
    GroebnerBasis plain = draft.algebra.basis(draft.unknowns, draft.equations);
    if (Algebra.count(plain) >= 0) {
      draft.exclusions.removeIf(exclusion -> !vanishesSomewhere(draft, plain, exclusion));
      if (draft.exclusions.size() < 2) {
        return;
      }
    }
    int count = draft.count();
    // Late factors tend to be the large ones, so they get the first chance to go.
    for (int i = draft.exclusions.size() - 1; i >= 0 && count > 0; i--) {
      Node exclusion = draft.exclusions.remove(i);
      if (draft.count() != count) {
        draft.exclusions.add(i, exclusion);
      }
    }
  }

  private static boolean vanishesSomewhere(Draft draft, GroebnerBasis basis, Node formula) {
    List<Polynomial> both = new ArrayList<>(basis.polynomials());
    both.add(draft.algebra.generic(basis.ring(), draft.unknowns, formula));
    return !basis.ring().groebnerBasis(both).isUnitIdeal();
  }
}
