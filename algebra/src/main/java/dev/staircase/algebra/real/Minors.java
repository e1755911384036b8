package dev.staircase.algebra.real;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.error.LimitExceededException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The minors of a Jacobian matrix, modulo an ideal. */
final class Minors {
  private static final int MOST = 20_000;

  private final GroebnerBasis modulus;
  private final List<List<Polynomial>> rows;
  private final Map<List<List<Integer>>, Polynomial> known = new HashMap<>();

  private Minors(GroebnerBasis modulus, List<List<Polynomial>> rows) {
    this.modulus = modulus;
    this.rows = rows;
  }

  /**
   * Those of one size that are not zero, for the derivatives of the equations by some variables.
   */
  static List<Polynomial> of(
      List<Polynomial> equations, List<String> variables, int size, GroebnerBasis modulus) {
    if (count(equations.size(), size) * count(variables.size(), size) > MOST) {
      throw new LimitExceededException(
          "the singular points of a component take more than "
              + MOST
              + " minors of its Jacobian matrix");
    }
    Minors minors =
        new Minors(
            modulus,
            equations.stream().map(f -> variables.stream().map(f::derivative).toList()).toList());
    List<List<Integer>> columns = subsets(variables.size(), size);
    return subsets(equations.size(), size).stream()
        .flatMap(rows -> columns.stream().map(it -> minors.at(rows, it)))
        .filter(it -> !it.isZero())
        .map(Polynomial::monic)
        .distinct()
        .toList();
  }

  private static double count(int among, int size) {
    return IntStream.range(0, size)
        .mapToDouble(i -> (among - i) / (i + 1.0))
        .reduce(1, (a, b) -> a * b);
  }

  private static List<List<Integer>> subsets(int among, int size) {
    if (size == 0) {
      return List.of(List.of());
    }
    return IntStream.range(size - 1, among)
        .boxed()
        .flatMap(
            last ->
                subsets(last, size - 1).stream().map(it -> AuxiliaryRing.concat(it, List.of(last))))
        .toList();
  }

  /** By Laplace's expansion along the first row. */
  private Polynomial at(List<Integer> chosen, List<Integer> columns) {
    Polynomial minor =
        chosen.isEmpty() ? modulus.ring().one() : known.get(List.of(chosen, columns));
    if (minor == null) {
      minor = modulus.ring().zero();
      for (int j = 0; j < columns.size(); j++) {
        Polynomial entry = rows.get(chosen.get(0)).get(columns.get(j));
        if (!entry.isZero()) {
          List<Integer> others = new ArrayList<>(columns);
          others.remove(j);
          minor =
              minor.add(
                  entry
                      .multiply(j % 2 == 0 ? 1 : -1)
                      .multiply(at(chosen.subList(1, chosen.size()), others)));
        }
      }
      minor = modulus.normalForm(minor);
      known.put(List.of(chosen, columns), minor);
    }
    return minor;
  }
}
