package dev.staircase.compiler.elimination;

import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.graph.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;

/** Sign symmetries: sets of unknowns that may all change sign (Larsson and Åström 2016). */
final class SignSymmetries {
  private SignSymmetries() {}

  /** A basis of those sets over GF(2), after the sum of all its members. */
  static List<BitSet> of(List<SortedMap<Monomial, Node>> equations, int unknowns) {
    List<BitSet> basis = new ArrayList<>();
    for (int v = 0; v < unknowns; v++) {
      basis.add(new BitSet());
      basis.get(v).set(v);
    }
    for (SortedMap<Monomial, Node> equation : equations) {
      for (Monomial monomial : equation.keySet()) {
        Monomial product = monomial.times(equation.firstKey());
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
