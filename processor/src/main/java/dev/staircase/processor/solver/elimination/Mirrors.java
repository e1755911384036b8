package dev.staircase.processor.solver.elimination;

import dev.staircase.processor.solver.formula.Expanded;
import dev.staircase.processor.solver.formula.Monomial;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Sign symmetries: sets of unknowns that may all change sign (Larsson and Åström 2016). */
final class Mirrors {
  private Mirrors() {}

  /** A basis of those sets over GF(2), after the sum of all its members. */
  static List<BitSet> of(List<Expanded> equations, int unknowns) {
    List<BitSet> basis = new ArrayList<>();
    for (int v = 0; v < unknowns; v++) {
      basis.add(new BitSet());
      basis.get(v).set(v);
    }
    for (Expanded equation : equations) {
      for (Monomial monomial : equation.terms().keySet()) {
        Monomial product = monomial.times(equation.terms().firstKey());
        List<BitSet> breaking = basis.stream().filter(it -> isOdd(product, it)).toList();
        if (!breaking.isEmpty()) {
          basis.remove(breaking.get(0));
          breaking.stream().skip(1).forEach(other -> other.xor(breaking.get(0)));
        }
      }
    }
    if (basis.size() > 1) {
      BitSet sum = new BitSet();
      basis.forEach(sum::xor);
      basis.add(0, sum);
    }
    return basis;
  }

  static boolean isOdd(Monomial monomial, BitSet mirror) {
    return mirror.stream().map(monomial::exponent).sum() % 2 == 1;
  }
}
