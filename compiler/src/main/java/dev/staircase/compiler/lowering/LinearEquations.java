package dev.staircase.compiler.lowering;

import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.formula.ParametricPolynomial;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Solves the linear equations in the entries of one vector or matrix, whose new unknowns are its
 * coordinates in an orthonormal basis of what is left. Entries share a unit, so mixing them is
 * safe.
 */
final class LinearEquations {
  /** With fewer, a template does the same work no worse. */
  private static final int LEAST_EQUATIONS = 3;

  private record Turn(int first, int second, Node cos, Node sin) {}

  private final IntermediateSystem system;
  private final Graph s;
  private final List<Node> entries;
  private final List<Turn> turns = new ArrayList<>();

  /** The coordinates that the equations fix. */
  private final List<Node> fixed = new ArrayList<>();

  /**
   * Plane rotations keep the error of each equation. Over its pivot, that of its row tilts a unit
   * vector, and that of its constant shifts the solutions.
   */
  private Node tilt;

  private Node shift;

  private LinearEquations(IntermediateSystem system, List<Node> entries) {
    this.system = system;
    this.entries = entries;
    s = system.s;
    tilt = s.of(0);
    shift = s.of(0);
  }

  static void solve(IntermediateSystem system) {
    for (Quantity quantity : Quantity.parts(system.model().unknowns())) {
      if (!quantity.isRotation() && system.unknowns.containsAll(quantity.entries())) {
        new LinearEquations(system, quantity.entries()).solve(quantity.name());
      }
    }
  }

  private void solve(String name) {
    List<Node> linear = system.equations.stream().filter(this::isLinearInEntries).toList();
    if (linear.size() < LEAST_EQUATIONS || linear.size() >= entries.size()) {
      return;
    }
    linear.forEach(this::absorb);
    Node[] images = original(fixed, 0);
    Node length = s.sum(fixed.stream().map(s::abs).toList());
    for (Node offset : images) {
      system.algebra.bounds.assume(offset, s.add(shift, s.multiply(tilt, length)));
    }
    for (int k = fixed.size(); k < entries.size(); k++) {
      Node coordinate =
          system.helper(
              name + "_free",
              "is a coordinate of " + name + " among the solutions of its linear equations");
      Node[] direction = original(List.of(s.of(1)), k);
      for (int j = 0; j < images.length; j++) {
        system.algebra.bounds.assume(direction[j], tilt);
        images[j] = s.add(images[j], s.multiply(direction[j], coordinate));
      }
    }
    Map<Node, Node> substitution = new HashMap<>();
    entries.forEach(entry -> substitution.put(entry, images[substitution.size()]));
    system.substitute(substitution);
    system.tidy();
  }

  private boolean isLinearInEntries(Node equation) {
    ParametricPolynomial f = system.algebra.expand(equation);
    return f.degree() == 1
        && system.unknowns.stream().allMatch(x -> entries.contains(x) || !f.has(x));
  }

  /** Turns the coordinates until the equation has one free coordinate only, and fixes that. */
  private void absorb(Node equation) {
    ParametricPolynomial f = system.algebra.expand(equation);
    Node[] row = entries.stream().map(f::coefficient).toArray(Node[]::new);
    Node size = system.algebra.bounds.ofAll(Arrays.stream(row));
    turns.forEach(turn -> apply(turn, row, false));
    int k = fixed.size();
    for (int j = k + 1; j < row.length; j++) {
      if (!system.algebra.vanishes(row[j])) {
        Node cos = s.apply(Operation.UNIT_X, row[k], row[j]);
        Node sin = s.apply(Operation.UNIT_Y, row[k], row[j]);
        turns.add(new Turn(k, j, cos, sin));
        apply(turns.get(turns.size() - 1), row, false);
      }
    }
    if (!system.algebra.vanishes(row[k])) {
      Node known = s.add(f.coefficient(Monomial.ONE), s.dot(fixed, Arrays.asList(row)));
      fixed.add(known.isZero() ? known : s.negate(s.divide(known, row[k])));
      fixed.replaceAll(system.algebra::simplest);
      system.pivots.addAll(List.of(row[k], size));
      tilt = s.add(tilt, s.divide(size, s.abs(row[k])));
      shift =
          s.add(
              shift,
              s.divide(system.algebra.bounds.of(f.coefficient(Monomial.ONE)), s.abs(row[k])));
      system.equations.remove(equation);
    }
  }

  /** The entries at which the coordinates from {@code first} on are these, and the others zero. */
  private Node[] original(List<Node> coordinates, int first) {
    Node[] vector = new Node[entries.size()];
    Arrays.setAll(
        vector,
        j -> j >= first && j < first + coordinates.size() ? coordinates.get(j - first) : s.of(0));
    for (int i = turns.size() - 1; i >= 0; i--) {
      apply(turns.get(i), vector, true);
    }
    return vector;
  }

  private void apply(Turn turn, Node[] vector, boolean backwards) {
    Node sin = backwards ? s.negate(turn.sin) : turn.sin;
    Node a = vector[turn.first];
    Node b = vector[turn.second];
    vector[turn.first] = s.add(times(turn.cos, a), times(sin, b));
    vector[turn.second] = s.subtract(times(turn.cos, b), times(sin, a));
  }

  private Node times(Node factor, Node value) {
    return value.isZero() ? value : s.multiply(factor, value);
  }
}
