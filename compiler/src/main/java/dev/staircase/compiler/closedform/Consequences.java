package dev.staircase.compiler.closedform;

import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.formula.ParametricPolynomial;
import dev.staircase.compiler.graph.FoldedConstants;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Minors;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.Turn;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Derives equations in fewer unknowns. Each rule tells whether it has changed anything. */
final class Consequences {
  /** Of a linear system in monomials. Those of a vector in space are enough. */
  private static final int MOST_MONOMIALS = 3;

  final List<String> notes = new ArrayList<>();

  private final Remainder rest;
  private final Graph s;

  Consequences(Remainder rest) {
    this.rest = rest;
    s = rest.s;
  }

  boolean derive() {
    return cancels() || inverts() || turnsBack() || keepsLength() || meetsQuadric();
  }

  /**
   * A multiple of one equation takes an unknown out of another, as a tool's direction takes the
   * wrist out of its place.
   */
  private boolean cancels() {
    List<ParametricPolynomial> all = rest.equations.stream().map(rest::reduced).toList();
    for (ParametricPolynomial g : all) {
      Monomial lead = g.monomials().iterator().next();
      Node pivot = g.coefficient(lead);
      for (int i = 0; i < all.size() && !Double.isNaN(FoldedConstants.valueOf(pivot)); i++) {
        ParametricPolynomial f = all.get(i);
        ParametricPolynomial difference =
            f.equals(g) ? f : f.plus(g.times(s.negate(s.divide(f.coefficient(lead), pivot))));
        if (rest.unknownsIn(difference) < rest.unknownsIn(f)) {
          rest.equations.set(i, difference.formula());
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Equations in as few monomials give each of those, if their matrix is a known rotation or the
   * like.
   */
  private boolean inverts() {
    Map<Set<Monomial>, List<Node>> groups = new LinkedHashMap<>();
    rest.equations.forEach(f -> groups.computeIfAbsent(monomials(f), unused -> new ArrayList<>()));
    groups.forEach(
        (monomials, group) ->
            rest.equations.stream()
                .filter(f -> monomials.containsAll(monomials(f)))
                .limit(monomials.size())
                .forEach(group::add));
    for (Map.Entry<Set<Monomial>, List<Node>> group : groups.entrySet()) {
      List<Monomial> monomials = List.copyOf(group.getKey());
      int n = monomials.size();
      if (n > 1 && n <= MOST_MONOMIALS && group.getValue().size() == n) {
        List<Node> solution =
            Minors.nullVector(
                s,
                group.getValue().stream()
                    .map(rest::reduced)
                    .map(
                        f ->
                            Stream.concat(monomials.stream(), Stream.of(Monomial.ONE))
                                .map(f::coefficient)
                                .toList())
                    .toList());
        Node determinant = rest.algebra.simplest(solution.get(n));
        if (determinant.isConstant() && !determinant.isZero()) {
          rest.equations.removeAll(group.getValue());
          IntStream.range(0, n)
              .forEach(
                  i ->
                      rest.equations.add(
                          s.subtract(
                              ParametricPolynomial.of(rest.algebra, monomials.get(i), determinant)
                                  .formula(),
                              solution.get(i))));
          return true;
        }
      }
    }
    return false;
  }

  private Set<Monomial> monomials(Node equation) {
    return rest.reduced(equation).without(Monomial.ONE).monomials();
  }

  /** Moving a turn to the other side may leave an equation in its angle alone. */
  private boolean turnsBack() {
    for (Remainder.Rotation rotation : rest.rotations()) {
      Turn back =
          new Turn(rotation.turn().cos(), s.negate(rotation.turn().sin()))
              .plus(s, new Turn(rotation.to().get(0), rotation.to().get(1)));
      List<Node> pair =
          List.of(
              s.subtract(rotation.from().get(0), back.cos()),
              s.subtract(rotation.from().get(1), back.sin()));
      if (rotation.to().stream().noneMatch(Node::varies)
          && pair.stream().anyMatch(this::hasOneUnknown)) {
        rest.equations.removeAll(rotation.equations());
        rest.equations.addAll(pair);
        notes.add(
            "The turn by "
                + Remainder.nameOf(rotation.turn())
                + " is moved to the other side of its equations.");
        return true;
      }
    }
    return false;
  }

  private boolean hasOneUnknown(Node equation) {
    return rest.unknownsIn(rest.reduced(equation)) == 1;
  }

  private boolean keepsLength() {
    for (Remainder.Rotation rotation : rest.rotations()) {
      Node equation =
          s.subtract(s.dot(rotation.from(), rotation.from()), s.dot(rotation.to(), rotation.to()));
      if (hasOneUnknown(equation) && !rest.equations.contains(equation)) {
        rest.equations.add(equation);
        notes.add(
            "The angle "
                + Remainder.nameOf(rotation.turn())
                + " turns a vector, whose length is free of it.");
        return true;
      }
    }
    return false;
  }

  private boolean meetsQuadric() {
    Optional<Quadrics.Parametrization> curve =
        rest.turns.isEmpty()
            ? new Quadrics(rest.algebra, rest.lengths, rest.equations).curve()
            : Optional.empty();
    curve.ifPresent(
        it -> {
          rest.substitute(it.point());
          rest.turns.addAll(it.turns());
          rest.lengths.addAll(it.lengths());
          notes.add(it.note());
        });
    return curve.isPresent();
  }
}
