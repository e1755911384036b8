package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.LinearForm;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.model.Rotations;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * Parameters that are tied to each other, as rational functions of free values: a sine and its
 * cosine, the entries of a rotation, and those of a vector of given length. Each of these sets is
 * irreducible, so what vanishes for random free values vanishes for every valid instance.
 */
final class Relations {
  /** Pairs of a denominator and its usual size. It is small only near an arbitrary blind spot. */
  final List<Node> pivots = new ArrayList<>();

  /** The other equations of {@code given}. */
  final List<Node> others = new ArrayList<>();

  private final Graph s;
  private final Map<Node, Node> images = new HashMap<>();
  private final Random random = new Random(3);

  Relations(FlatModel model) {
    s = model.graph();
    model.parameters().forEach(it -> images.putAll(it.fixedEntries(s)));
    for (Quantity parameter : Quantity.rotations(model.parameters())) {
      List<Node> r = parameter.entries();
      if (r.size() == 9) {
        addRotation(r);
      } else {
        addSphere(List.of(r.get(0), r.get(2)), s.of(1));
        images.put(r.get(3), image(r.get(0)));
        images.put(r.get(1), s.negate(image(r.get(2))));
      }
    }
    List<Node> given = model.given().stream().map(FlatModel.Given::value).toList();
    Map<Node, Integer> uses = new HashMap<>();
    given.forEach(zero -> inputs(zero).forEach(it -> uses.merge(it, 1, Integer::sum)));
    for (Node zero : given) {
      boolean alone =
          inputs(zero).stream().allMatch(it -> uses.getOrDefault(it, 0) == 1 && !ties(it));
      if (!(alone && addIfSphere(zero))) {
        others.add(zero);
      }
    }
  }

  static List<Node> inputs(Node formula) {
    return Graph.reach(List.of(formula)).stream().filter(Node::isInput).toList();
  }

  boolean ties(Node node) {
    return images.containsKey(node)
        || (!node.varies() && (node.is(Operation.SIN) || node.is(Operation.COS)));
  }

  /** The same value, in free ones. */
  Node image(Node node) {
    if (!node.isStep() || !ties(node)) {
      return images.getOrDefault(node, node);
    }
    Node half = s.divide(node.first(), s.of(2));
    Node u = free(s.apply(Operation.COS, half));
    Node v = free(s.apply(Operation.SIN, half));
    Node top =
        node.is(Operation.COS)
            ? s.subtract(s.power(u, 2), s.power(v, 2))
            : s.multiply(s.of(2), s.multiply(u, v));
    return s.divide(top, s.add(s.power(u, 2), s.power(v, 2)));
  }

  /** The formulas in free values. The argument of a function stays as it is. */
  List<Node> untie(List<Node> formulas) {
    return s.replace(formulas, node -> node.isRational() ? null : image(node));
  }

  private Node free(Node value) {
    return s.apply(Operation.FREE, value);
  }

  /** Any combination of the rows of q q' is a multiple of q. */
  private void addRotation(List<Node> entries) {
    List<Node> weights = arbitrary(4);
    List<Node> q =
        Rotations.quaternionSquare(s, entries).stream()
            .map(row -> free(s.dot(row, weights)))
            .toList();
    Node length = s.dot(q, q);
    List<Node> matrix = Rotations.ofQuaternion(s, q);
    for (int i = 0; i < entries.size(); i++) {
      images.put(entries.get(i), s.divide(matrix.get(i), length));
    }
    pivots.addAll(List.of(length, s.of(1)));
  }

  /** Knows a sum of squares of parameters, or its root, that equals a constant. */
  private boolean addIfSphere(Node zero) {
    SortedMap<Node, Rational> form = LinearForm.of(s, zero);
    Rational constant = form.remove(s.of(1));
    if (constant == null || form.values().stream().distinct().count() != 1) {
      return false;
    }
    Node value = s.of(constant.negate().divide(form.values().iterator().next()));
    Node first = form.firstKey();
    if (value.value().signum() <= 0) {
      return false;
    } else if (form.size() == 1 && first.is(Operation.ROOT) && first.last().equals(s.of(2))) {
      return addIfSphere(s.subtract(first.first(), s.power(value, 2)));
    }
    boolean squares =
        form.keySet().stream()
            .allMatch(
                it ->
                    it.is(Operation.MULTIPLY)
                        && it.first().isInput()
                        && it.first().equals(it.last()));
    if (!squares || form.size() < 2 || !s.sqrt(value).isConstant()) {
      return false;
    }
    addSphere(form.keySet().stream().map(Node::first).toList(), s.sqrt(value));
    return true;
  }

  /** A point of a sphere is the mirror image of a pole, in the line halfway between the two. */
  private void addSphere(List<Node> point, Node radius) {
    List<Node> axis = new ArrayList<>(List.of(radius));
    point.stream().skip(1).forEach(unused -> axis.add(s.of(0)));
    List<Node> pole = mirror(axis, arbitrary(point.size()));
    List<Node> halfway =
        IntStream.range(0, point.size())
            .mapToObj(i -> free(s.add(point.get(i), pole.get(i))))
            .toList();
    List<Node> image = mirror(pole, halfway);
    for (int i = 0; i < point.size(); i++) {
      images.put(point.get(i), image.get(i));
    }
    pivots.addAll(List.of(s.dot(halfway, halfway), s.power(radius, 2)));
  }

  private List<Node> mirror(List<Node> point, List<Node> line) {
    Node twice = s.multiply(s.of(2), s.divide(s.dot(point, line), s.dot(line, line)));
    return IntStream.range(0, point.size())
        .mapToObj(i -> s.subtract(s.multiply(twice, line.get(i)), point.get(i)))
        .toList();
  }

  private List<Node> arbitrary(int count) {
    return random.ints(count, 200, 1024).mapToObj(it -> s.of(Rational.of(it, 1024))).toList();
  }
}
