package dev.staircase.compiler.lowering;

import dev.staircase.GroebnerBasis;
import dev.staircase.compiler.formula.Algebra;
import dev.staircase.compiler.formula.ParametricPolynomial;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Infix;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A system between two steps of the lowering. Throughout, the model's solutions are the points
 * {@code recovered}, taken at each real root and choice of branches where no sign is negative and
 * no exclusion is zero.
 */
final class IntermediateSystem {
  final ModelEquations source;
  final ModelAlgebra algebra;
  final Graph s;

  final List<Node> unknowns = new ArrayList<>();
  final List<Node> equations = new ArrayList<>();
  final List<Node> exclusions = new ArrayList<>();
  final List<Node> signs = new ArrayList<>();
  final List<Node> recovered = new ArrayList<>();

  /** Inputs that the way back takes as 1 and as -1. */
  final List<Node> branches = new ArrayList<>();

  /** Inputs that a solver gives arbitrary values. */
  final List<Node> chart = new ArrayList<>();

  /** Inputs that a solver takes as 1 and as -1, and solves for each. */
  final List<Node> switches = new ArrayList<>();

  /** Pairs of a divisor in the parameters, and its usual size. */
  final List<Node> pivots = new ArrayList<>();

  /** Why each helper is there, including those that are gone again. */
  final Map<Node, String> reasons = new LinkedHashMap<>();

  /** What else was done, a sentence a step. */
  final List<String> notes = new ArrayList<>();

  IntermediateSystem(ModelEquations source, ModelAlgebra algebra) {
    this.source = source;
    this.algebra = algebra;
    s = algebra.graph;
  }

  IntermediateSystem copy() {
    IntermediateSystem copy = new IntermediateSystem(source, algebra);
    for (int i = 0; i < lists().size(); i++) {
      copy.lists().get(i).addAll(lists().get(i));
    }
    copy.reasons.putAll(reasons);
    copy.notes.addAll(notes);
    return copy;
  }

  private List<List<Node>> lists() {
    return List.of(
        unknowns, equations, exclusions, signs, recovered, branches, chart, switches, pivots);
  }

  FlatModel model() {
    return source.model();
  }

  Node helper(String name, String reason) {
    Node helper = s.unknown(model().unusedName(name, reasons.keySet()));
    unknowns.add(helper);
    reasons.put(helper, reason);
    return helper;
  }

  Node branch() {
    branches.add(s.unknown("branch" + (branches.size() + 1)));
    return branches.get(branches.size() - 1);
  }

  Node switchFor(String value) {
    Node sign = s.parameter(model().unusedName("sign", reasons.keySet()));
    switches.add(sign);
    reasons.put(sign, "is the sign of " + value + ", and is tried both ways");
    return sign;
  }

  Node chartValue() {
    chart.add(s.parameter("chart" + (chart.size() + 1)));
    return chart.get(chart.size() - 1);
  }

  /** The unknown rotations in space whose entries are still unknowns. */
  List<Quantity> rotations() {
    return Quantity.rotations(model().unknowns()).stream()
        .filter(it -> it.shape().rows() == 3)
        .filter(it -> unknowns.containsAll(it.entries()))
        .toList();
  }

  boolean isInRotation(Node unknown) {
    return rotations().stream().anyMatch(it -> it.entries().contains(unknown));
  }

  /** Replaces unknowns by formulas, everywhere. */
  void substitute(Map<Node, Node> images) {
    unknowns.removeIf(images::containsKey);
    List.of(equations, exclusions, signs, recovered).forEach(list -> replaceIn(list, images));
  }

  void replaceIn(List<Node> formulas, Map<Node, Node> images) {
    Collections.copy(formulas, s.replace(formulas, images::get));
  }

  /** Drops the equations that say nothing, or nothing new. */
  void tidy() {
    List<Long> seen = new ArrayList<>(List.of(0L));
    equations.removeIf(
        f -> {
          boolean known = seen.contains(algebra.fingerprint(f));
          seen.addAll(List.of(algebra.fingerprint(f), algebra.fingerprint(s.negate(f))));
          return known;
        });
  }

  List<ParametricPolynomial> expanded() {
    return equations.stream().map(algebra::expand).toList();
  }

  /** Turns each exclusion into an equation, by Rabinowitsch's trick. */
  void saturate() {
    for (Node exclusion : exclusions) {
      Node inverse =
          helper(
              "inverse", "keeps out the false roots at which " + Infix.of(exclusion) + " is zero");
      equations.add(s.subtract(s.multiply(inverse, exclusion), s.of(1)));
    }
    exclusions.clear();
  }

  /** The basis of a generic instance, without the excluded points. */
  GroebnerBasis basis() {
    IntermediateSystem whole = copy();
    whole.saturate();
    return algebra.basis(whole.unknowns, whole.equations);
  }

  List<String> explanation() {
    List<String> lines = new ArrayList<>();
    reasons.forEach((helper, reason) -> lines.add(helper.name() + " " + reason + "."));
    lines.addAll(notes);
    return lines;
  }

  int count() {
    return Algebra.count(basis());
  }
}
