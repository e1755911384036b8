package dev.staircase.compiler.model;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Minors;
import dev.staircase.compiler.graph.Node;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.text.Limits;
import java.util.List;
import java.util.stream.IntStream;

/** Linear algebra on formulas, within a budget. Shapes that do not fit are refused. */
final class Matrices {
  /** Steps that repeat add no node, so the work has a bound of its own. */
  private static final long MOST_WORK = 3L * Limits.MODEL_OPERATIONS;

  private final Graph s;
  private final int sizeAtStart;
  private long work;

  Matrices(Graph graph) {
    s = graph;
    sizeAtStart = graph.size();
  }

  /** Pays for operations before they are done. */
  void spend(long operations) {
    work += operations;
    admit(operations > Limits.MODEL_OPERATIONS ? Double.POSITIVE_INFINITY : load());
  }

  /** The share of the budget that is spent. */
  double load() {
    return Math.max(
        work / (double) MOST_WORK, (s.size() - sizeAtStart) / (double) Limits.MODEL_OPERATIONS);
  }

  static double admit(double load) {
    if (load > 1) {
      throw new LimitExceededException(
          "written out, the model has more than "
              + Limits.MODEL_OPERATIONS
              + " operations; use shorter ranges or smaller matrices");
    }
    return load;
  }

  Array add(Array a, Array b) {
    if (!a.shape().fits(b.shape())) {
      throw new InvalidArgumentException(
          "cannot add %s and %s; give both terms one shape%s"
              .formatted(a.shape(), b.shape(), a.isScalar() || b.isScalar() ? SPREAD : ""));
    }
    spend(a.shape().size());
    return Array.of(a.shape(), (i, j) -> s.add(a.at(i, j), b.at(i, j)));
  }

  private static final String SPREAD = ", as in k*[1, 1] or k*identity(2)";

  Array multiply(Array a, Array b) {
    if (a.isScalar() || b.isScalar()) {
      spend((long) a.shape().size() * b.shape().size());
      return a.isScalar()
          ? b.map(it -> s.multiply(a.at(0, 0), it))
          : a.map(it -> s.multiply(it, b.at(0, 0)));
    }
    if (a.shape().columns() != b.shape().rows()) {
      throw new InvalidArgumentException(
          "cannot multiply %s by %s; %s"
              .formatted(
                  a.shape(),
                  b.shape(),
                  a.shape().rank() == 1 && b.shape().rank() == 1
                      ? "write dot(u, v), cross(u, v) or u*v'"
                      : "the left needs as many columns as the right has rows, and ' transposes"));
    }
    int rows = a.shape().rows();
    int columns = b.shape().columns();
    spend((long) rows * b.shape().size());
    Shape shape = rows * columns == 1 ? Shape.SCALAR : new Shape(b.shape().rank(), rows, columns);
    return Array.of(shape, (i, j) -> s.dot(a.row(i), b.column(j)));
  }

  Array transpose(Array a) {
    if (a.isScalar()) {
      throw new InvalidArgumentException(
          "' transposes a vector or a matrix, not a scalar; for a derivative write diff(e, x)");
    }
    spend(a.shape().size());
    Shape from = a.shape();
    Shape to =
        from.rows() == 1 ? Shape.vector(from.columns()) : Shape.matrix(from.columns(), from.rows());
    return Array.of(to, (i, j) -> a.at(j, i));
  }

  Array identity(int size) {
    spend((long) size * size);
    return Array.of(Shape.matrix(size, size), (i, j) -> s.of(i.equals(j) ? 1 : 0));
  }

  Node trace(Array a) {
    return s.sum(IntStream.range(0, side(a, "trace")).mapToObj(i -> a.at(i, i)).toList());
  }

  List<Node> cross(List<Node> u, List<Node> v) {
    return multiply(skew(u), Array.vector(v)).entries();
  }

  Array skew(List<Node> v) {
    return Array.of(
        Shape.matrix(3, 3),
        (i, j) ->
            i.equals(j)
                ? s.of(0)
                : j == (i + 1) % 3 ? s.negate(v.get(3 - i - j)) : v.get(3 - i - j));
  }

  Node determinant(Array a) {
    admitMinors(a, 1);
    return s.dot(a.row(0), cofactors(a, 0));
  }

  Array inverse(Array a) {
    admitMinors(a, a.shape().rows());
    List<List<Node>> cofactors =
        IntStream.range(0, a.shape().rows()).mapToObj(row -> cofactors(a, row)).toList();
    Node factor = s.invert(s.dot(a.row(0), cofactors.get(0)));
    return Array.of(a.shape(), (i, j) -> s.multiply(factor, cofactors.get(j).get(i)));
  }

  private List<Node> cofactors(Array a, int row) {
    List<List<Node>> others =
        IntStream.range(0, a.shape().rows()).filter(i -> i != row).mapToObj(a::row).toList();
    List<Node> orthogonal = Minors.nullVector(s, others);
    return (others.size() - row) % 2 == 0
        ? orthogonal
        : orthogonal.stream().map(s::negate).toList();
  }

  /** Pays for the cofactors of so many rows. */
  private void admitMinors(Array a, int rows) {
    int size = side(a, "det");
    if (size > Limits.DETERMINANT) {
      throw new LimitExceededException(
          "a determinant or an inverse has at most "
              + Limits.DETERMINANT
              + " rows; declare a vector v, and write A*v = 0 or A*v = b");
    }
    spend(((long) rows * size) << (size - 1));
  }

  static int side(Array a, String what) {
    if (a.shape().rows() != a.shape().columns()) {
      throw new InvalidArgumentException(
          what
              + " needs a square matrix, not "
              + a.shape()
              + (a.shape().rank() == 1 ? "; the square of a vector is dot(v, v)" : ""));
    }
    return a.shape().rows();
  }
}
