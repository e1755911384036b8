package dev.staircase.compiler.model;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.List;

/**
 * Rotations and rigid motions as formulas. Their zeros and ones stay exact through products and
 * inverses, which keeps a long chain short.
 */
final class Motions {
  private final Graph s;
  private final Matrices matrices;
  private final Orthogonality orthogonality = new Orthogonality();

  Motions(Graph graph, Matrices matrices) {
    s = graph;
    this.matrices = matrices;
  }

  void declare(List<Quantity> quantities) {
    Quantity.rotations(quantities).forEach(it -> orthogonality.assume(it.value()));
  }

  /** In the plane. */
  Array rotation(Node angle) {
    return orthogonality.assume(about(2, angle).linearPart());
  }

  /** About a coordinate axis. */
  Array about(int axis, Node angle) {
    return about(matrices.identity(3).row(axis), angle);
  }

  /** Rodrigues' formula, for an axis of any length. */
  Array about(List<Node> axis, Node angle) {
    Node square = s.dot(axis, axis);
    if (square.isZero()) {
      throw new InvalidArgumentException("the axis is zero; give it a direction, as in [0, 0, 1]");
    }
    Node cos = s.apply(Operation.COS, angle);
    Node sin = s.multiply(s.apply(Operation.SIN, angle), s.divide(s.sqrt(square), square));
    Array skew = matrices.skew(axis);
    return orthogonality.assume(
        Array.of(
            Shape.matrix(3, 3),
            (i, j) -> {
              Node along = times(times(axis.get(i), axis.get(j)), s.invert(square));
              Node across = s.subtract(s.of(i.equals(j) ? 1 : 0), along);
              return s.add(s.add(along, times(across, cos)), times(skew.at(i, j), sin));
            }));
  }

  Array pose(Array rotation, List<Node> translation) {
    int last = translation.size();
    return Array.of(
        Shape.matrix(last + 1, last + 1),
        (i, j) ->
            i == last
                ? s.of(j == last ? 1 : 0)
                : j == last ? translation.get(i) : rotation.at(i, j));
  }

  /** Denavit and Hartenberg's link: a screw about z, and then one about the new x. */
  Array link(Node angle, Node offset, Node length, Node twist) {
    return multiply(
        pose(about(2, angle), List.of(s.of(0), s.of(0), offset)),
        pose(about(0, twist), List.of(length, s.of(0), s.of(0))));
  }

  /** The product of any two values, in which a pose moves a point of its space. */
  Array multiply(Array a, Array b) {
    if (isAffine(a) && b.shape().equals(Shape.vector(a.shape().rows() - 1))) {
      return matrices.add(matrices.multiply(a.linearPart(), b), a.translation());
    } else if (!a.shape().equals(b.shape())) {
      return matrices.multiply(a, b);
    }
    boolean turns = orthogonality.holds(a) && orthogonality.holds(b);
    boolean moves = isRigid(a) && isRigid(b);
    if (!turns && !moves && !(isAffine(a) && isAffine(b))) {
      return matrices.multiply(a, b);
    }
    matrices.spend((long) a.shape().rows() * b.shape().size());
    int last = a.shape().rows() - 1;
    Array product =
        Array.of(
            a.shape(),
            (i, j) ->
                turns || moves || i == last
                    ? dot(a.row(i), b.column(j))
                    : s.dot(a.row(i), b.column(j)));
    if (moves) {
      orthogonality.assume(product.linearPart());
    }
    return turns ? orthogonality.assume(product) : product;
  }

  Array transpose(Array a) {
    Array transposed = matrices.transpose(a);
    return orthogonality.holds(a) ? orthogonality.assume(transposed) : transposed;
  }

  /** Of any square matrix. */
  Array power(Array base, int exponent) {
    int size = Matrices.side(base, "a power");
    if (exponent < 0) {
      return power(inverse(base), -exponent);
    } else if (exponent < 2) {
      return exponent == 0 ? matrices.identity(size) : base;
    }
    Array half = power(base, exponent / 2);
    Array square = multiply(half, half);
    return exponent % 2 == 0 ? square : multiply(square, base);
  }

  private Array inverse(Array a) {
    if (orthogonality.holds(a)) {
      return transpose(a);
    } else if (!isAffine(a)) {
      return matrices.inverse(a);
    }
    Array block = a.linearPart();
    Array back = orthogonality.holds(block) ? transpose(block) : matrices.inverse(block);
    List<Node> translation = new ArrayList<>();
    for (int i = 0; i < back.shape().rows(); i++) {
      translation.add(s.negate(dot(back.row(i), a.translation().entries())));
    }
    return pose(back, translation);
  }

  /** Whether it is homogeneous, in the plane or in space. */
  private boolean isAffine(Array a) {
    int last = a.shape().rows() - 1;
    return (last == 2 || last == 3)
        && a.shape().columns() == last + 1
        && a.row(last).subList(0, last).stream().allMatch(Node::isZero)
        && a.at(last, last).equals(s.of(1));
  }

  private boolean isRigid(Array a) {
    return isAffine(a) && orthogonality.holds(a.linearPart());
  }

  private Node dot(List<Node> u, List<Node> v) {
    Node sum = s.of(0);
    for (int k = 0; k < u.size(); k++) {
      sum = s.add(sum, times(u.get(k), v.get(k)));
    }
    return sum;
  }

  /**
   * The graph keeps zero times a formula that may have no value. Here that formula stands in
   * another entry of the result too.
   */
  private Node times(Node a, Node b) {
    return a.isZero() || b.isZero() ? s.of(0) : s.multiply(a, b);
  }
}
