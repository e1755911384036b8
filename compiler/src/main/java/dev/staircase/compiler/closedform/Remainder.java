package dev.staircase.compiler.closedform;

import dev.staircase.compiler.formula.Algebra;
import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.formula.ParametricPolynomial;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.PolynomialForm;
import dev.staircase.compiler.lowering.Turn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The equations of a block that are still to be solved. What a step has found counts as a parameter
 * from then on, so only what is left varies.
 */
final class Remainder {
  final Algebra algebra;
  final Graph s;
  final List<Turn> turns;
  final List<Node> lengths;
  final List<Node> equations;

  /** Of the unknowns of the polynomial form. */
  final List<Node> values;

  /** An equation, as a cos + b sin + c = 0 in one angle. */
  record Harmonic(Node equation, Node a, Node b, Node c) {}

  /** Two equations, which say that an angle turns one vector of the plane into another. */
  record Rotation(List<Node> equations, Turn turn, List<Node> from, List<Node> to) {
    List<Node> coefficients() {
      return Stream.concat(from.stream(), to.stream()).toList();
    }
  }

  Remainder(PolynomialForm form) {
    algebra = form.algebra;
    s = algebra.graph;
    turns = new ArrayList<>(form.turns());
    lengths = new ArrayList<>(form.lengths());
    equations = new ArrayList<>(form.equations());
    values = new ArrayList<>(form.unknowns());
  }

  static String nameOf(Turn turn) {
    return turn.cos().name().substring("cos_".length());
  }

  void substitute(Map<Node, Node> images) {
    lengths.removeIf(images::containsKey);
    turns.removeIf(it -> images.containsKey(it.cos()));
    Collections.copy(equations, s.replace(equations, images::get));
    Collections.copy(values, s.replace(values, images::get));
  }

  /** With no sine squared. */
  ParametricPolynomial reduced(Node formula) {
    ParametricPolynomial f = algebra.expand(formula);
    for (Turn turn : turns) {
      Monomial square =
          Monomial.variable(turn.sin().unknown()).times(Monomial.variable(turn.sin().unknown()));
      ParametricPolynomial circle =
          algebra.expand(
              s.subtract(s.of(1), s.add(s.power(turn.cos(), 2), s.power(turn.sin(), 2))));
      for (Optional<Monomial> term = firstMultiple(f, square);
          term.isPresent();
          term = firstMultiple(f, square)) {
        f =
            f.plus(
                circle.times(
                    ParametricPolynomial.of(
                        algebra, term.get().over(square), f.coefficient(term.get()))));
      }
    }
    return f;
  }

  private static Optional<Monomial> firstMultiple(ParametricPolynomial f, Monomial divisor) {
    return f.monomials().stream().filter(divisor::divides).findFirst();
  }

  /** An angle counts once. */
  long unknownsIn(ParametricPolynomial f) {
    return lengths.stream().filter(f::has).count()
        + turns.stream().filter(it -> f.has(it.cos()) || f.has(it.sin())).count();
  }

  /**
   * The equations that are linear in the cosine and the sine, whichever other unknowns they have.
   */
  List<Harmonic> harmonics(Turn turn) {
    Monomial cos = Monomial.variable(turn.cos().unknown());
    Monomial sin = Monomial.variable(turn.sin().unknown());
    List<Harmonic> harmonics = new ArrayList<>();
    for (Node equation : equations) {
      ParametricPolynomial f = reduced(equation);
      int degree =
          f.monomials().stream()
              .mapToInt(m -> m.exponent(turn.cos().unknown()) + m.exponent(turn.sin().unknown()))
              .max()
              .orElse(0);
      if (degree == 1) {
        harmonics.add(
            new Harmonic(
                equation,
                part(f, cos, cos::divides),
                part(f, sin, sin::divides),
                part(f, Monomial.ONE, m -> !cos.divides(m) && !sin.divides(m))));
      }
    }
    return harmonics;
  }

  private Node part(ParametricPolynomial f, Monomial factor, Predicate<Monomial> belongs) {
    return s.sum(
        f.monomials().stream()
            .filter(belongs)
            .map(m -> ParametricPolynomial.of(algebra, m.over(factor), f.coefficient(m)).formula())
            .toList());
  }

  List<Rotation> rotations() {
    List<Rotation> rotations = new ArrayList<>();
    for (Turn turn : turns) {
      List<Harmonic> harmonics = harmonics(turn);
      for (int i = 0; i < harmonics.size(); i++) {
        Harmonic f = harmonics.get(i);
        for (Harmonic g : harmonics.subList(i + 1, harmonics.size())) {
          Stream.of(s.of(1), s.of(-1))
              .filter(
                  sign ->
                      algebra.vanishes(s.add(f.b, s.multiply(sign, g.a)))
                          && algebra.vanishes(s.subtract(f.a, s.multiply(sign, g.b))))
              .forEach(
                  sign ->
                      rotations.add(
                          new Rotation(
                              List.of(f.equation, g.equation),
                              turn,
                              List.of(f.a, s.negate(f.b)),
                              List.of(s.negate(f.c), s.negate(s.multiply(sign, g.c))))));
        }
      }
    }
    return rotations;
  }
}
