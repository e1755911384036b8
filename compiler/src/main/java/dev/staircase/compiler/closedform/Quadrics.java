package dev.staircase.compiler.closedform;

import dev.staircase.compiler.formula.Algebra;
import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.formula.ParametricPolynomial;
import dev.staircase.compiler.graph.Derivatives;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Minors;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.Turn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * As many equations as unknowns, of which all but one are linear or differ from that one by linear
 * terms, as circles and spheres do. Their solutions lie on a line or a circle, which leaves one
 * equation in one unknown.
 */
final class Quadrics {
  /** Determinants cost twice as much with each. */
  private static final int MOST_UNKNOWNS = 4;

  /** The old unknowns in a new one, which is an angle or a length. */
  record Parametrization(
      Map<Node, Node> point, List<Turn> turns, List<Node> lengths, String note) {}

  private final Algebra algebra;
  private final Graph s;
  private final List<Node> unknowns;
  private final List<Node> equations;

  Quadrics(Algebra algebra, List<Node> unknowns, List<Node> equations) {
    this.algebra = algebra;
    s = algebra.graph;
    this.unknowns = List.copyOf(unknowns);
    this.equations = List.copyOf(equations);
  }

  Optional<Parametrization> curve() {
    if (unknowns.size() < 2
        || unknowns.size() > MOST_UNKNOWNS
        || equations.size() != unknowns.size()) {
      return Optional.empty();
    }
    Node last = Collections.max(equations, Comparator.comparingInt(this::degree));
    ParametricPolynomial f = algebra.expand(last);
    Monomial lead = f.monomials().iterator().next();
    List<Node> planes = new ArrayList<>(equations);
    planes.remove(last);
    planes.replaceAll(
        g ->
            degree(g) == 1
                ? g
                : s.subtract(
                    s.multiply(f.coefficient(lead), g),
                    s.multiply(algebra.expand(g).coefficient(lead), last)));
    if (planes.stream().anyMatch(g -> degree(g) != 1)) {
      return Optional.empty();
    }
    if (!isSphere(f)) {
      return line(planes, Collections.nCopies(unknowns.size(), s.of(0)));
    }
    List<Node> written = Graph.reach(List.of(last)).stream().filter(it -> !it.varies()).toList();
    List<Node> centre =
        unknowns.stream()
            .map(
                x ->
                    asWritten(
                        s.divide(f.coefficient(x), s.multiply(s.of(-2), f.coefficient(lead))),
                        written))
            .toList();
    Node square = s.negate(s.divide(at(centre, last), f.coefficient(lead)));
    Optional<Node> radius =
        square.isConstant() && square.value().signum() > 0
            ? Optional.of(s.sqrt(square))
            : written.stream()
                .filter(it -> algebra.vanishes(s.subtract(s.multiply(it, it), square)))
                .findFirst();
    return unknowns.size() == 2 && radius.isPresent()
        ? Optional.of(circle(centre, radius.get()))
        : line(planes, centre);
  }

  private int degree(Node formula) {
    return algebra.expand(formula).degree();
  }

  /** Whether its terms of degree 2 are the squares, with one constant factor. */
  private boolean isSphere(ParametricPolynomial f) {
    Node factor = f.coefficient(f.monomials().iterator().next());
    return f.degree() == 2
        && factor.isConstant()
        && f.monomials().stream().filter(m -> m.degree() == 2).count() == unknowns.size()
        && unknowns.stream()
            .map(x -> Monomial.variable(x.unknown()))
            .allMatch(x -> f.coefficient(x.times(x)).equals(factor));
  }

  /** An equal formula that the user wrote is shorter, and cancels against itself. */
  private Node asWritten(Node formula, List<Node> written) {
    return written.stream()
        .flatMap(it -> Stream.of(it, s.negate(it)))
        .filter(it -> algebra.fingerprint(it) == algebra.fingerprint(formula))
        .findFirst()
        .orElse(formula);
  }

  private Node at(List<Node> point, Node formula) {
    return s.replace(List.of(formula), images(point)::get).get(0);
  }

  private Map<Node, Node> images(List<Node> point) {
    Map<Node, Node> images = new HashMap<>();
    unknowns.forEach(x -> images.put(x, point.get(images.size())));
    return images;
  }

  /** Unlike a line, it is there also if two circles have one centre. */
  private Parametrization circle(List<Node> centre, Node radius) {
    Turn turn = new Turn(s.unknown("cos_bearing"), s.unknown("sin_bearing"));
    List<Node> point =
        List.of(
            s.add(centre.get(0), s.multiply(radius, turn.cos())),
            s.add(centre.get(1), s.multiply(radius, turn.sin())));
    return new Parametrization(
        images(point),
        List.of(turn),
        List.of(),
        "The point is on a circle, and bearing is its direction from the centre.");
  }

  /** It starts at its point that is nearest to the origin, which no choice of pivots can miss. */
  private Optional<Parametrization> line(List<Node> planes, List<Node> origin) {
    int n = unknowns.size();
    List<List<Node>> normals =
        planes.stream()
            .map(g -> unknowns.stream().map(x -> at(origin, Derivatives.by(s, x).of(g))).toList())
            .toList();
    List<Node> direction = Minors.nullVector(s, normals);
    if (direction.stream().allMatch(algebra::vanishes)) {
      return Optional.empty();
    }
    List<List<Node>> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      rows.add(
          Stream.concat(
                  (i < n - 1 ? normals.get(i) : direction).stream(),
                  Stream.of(i < n - 1 ? at(origin, planes.get(i)) : s.of(0)))
              .toList());
    }
    List<Node> foot = Minors.nullVector(s, rows);
    Node scale = s.invert(s.dot(direction, direction));
    Node way = s.unknown("way");
    List<Node> point =
        IntStream.range(0, n)
            .mapToObj(
                j ->
                    s.add(
                        origin.get(j),
                        s.add(s.multiply(scale, foot.get(j)), s.multiply(way, direction.get(j)))))
            .toList();
    assert planes.stream().allMatch(g -> algebra.vanishes(at(point, g)))
        : "the line is in every plane";
    return Optional.of(
        new Parametrization(
            images(point),
            List.of(),
            List.of(way),
            "The linear equations, or differences of equations, leave a line, and way is a place on it."));
  }
}
