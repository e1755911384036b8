package dev.staircase.compiler.lowering;

import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.formula.ParametricPolynomial;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.model.Rotations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Removes a rotation that only takes two known vectors to their images. It exists if the triangle
 * that they span keeps the lengths of its sides, and is then a formula in the images.
 */
final class RigidMotions {
  /** A vector in the parameters, and the coordinates of its image that the equations give. */
  private record Arrow(List<Node> known, SortedMap<Integer, ParametricPolynomial> image) {
    List<Node> turned() {
      return image.values().stream().map(ParametricPolynomial::formula).toList();
    }
  }

  private final IntermediateSystem system;
  private final ModelAlgebra algebra;
  private final Graph s;
  private final Quantity rotation;
  private final boolean inverse;
  private final Map<List<Long>, Arrow> arrows = new LinkedHashMap<>();

  private RigidMotions(IntermediateSystem system, Quantity rotation, boolean inverse) {
    this.system = system;
    this.rotation = rotation;
    this.inverse = inverse;
    algebra = system.algebra;
    s = system.s;
  }

  /**
   * The system without such rotations and their translations, or the same system if it has none.
   */
  static IntermediateSystem of(IntermediateSystem system) {
    if (system.rotations().isEmpty()) {
      return system;
    }
    IntermediateSystem rigid = system.copy();
    LinearUnknowns.eliminateOffsets(rigid);
    boolean changed = false;
    for (Quantity rotation : rigid.rotations()) {
      changed |=
          new RigidMotions(rigid, rotation, false).remove()
              || new RigidMotions(rigid, rotation, true).remove();
    }
    return changed ? rigid : system;
  }

  private Node entry(int row, int column) {
    return rotation.entries().get(inverse ? 3 * column + row : 3 * row + column);
  }

  private boolean isUsedIn(Node formula) {
    return rotation.entries().stream().anyMatch(algebra.expand(formula)::has);
  }

  private boolean remove() {
    List<Node> using = new ArrayList<>(system.equations.stream().filter(this::isUsedIn).toList());
    using.removeAll(Rotations.equations(s, rotation));
    if (using.size() != 6
        || system.unknowns.size() == rotation.entries().size()
        || system.exclusions.stream().anyMatch(this::isUsedIn)
        || !using.stream().map(algebra::expand).allMatch(this::read)
        || arrows.size() != 2) {
      return false;
    }
    List<Arrow> both = List.copyOf(arrows.values());
    List<Node> normal = Rotations.cross(s, both.get(0).known, both.get(1).known);
    if (algebra.vanishes(square(normal))) {
      return false;
    }
    system.equations.removeIf(this::isUsedIn);
    keepSides(both.get(0), both.get(1));
    guard(both.get(0), both.get(1), normal);
    system.substitute(entries(both.get(0), both.get(1), normal));
    system.tidy();
    system.notes.add(rotation.name() + " is eliminated, as it only has to keep three distances.");
    return true;
  }

  /** Takes the equation for a new coordinate of an image, if it has that form. */
  private boolean read(ParametricPolynomial equation) {
    int[] rows =
        IntStream.range(0, 3)
            .filter(i -> IntStream.range(0, 3).anyMatch(j -> equation.has(entry(i, j))))
            .toArray();
    if (rows.length != 1 || !rotation.entries().stream().allMatch(equation::hasAtMostLinearly)) {
      return false;
    }
    List<Node> row = IntStream.range(0, 3).mapToObj(j -> entry(rows[0], j)).toList();
    ParametricPolynomial opposite = equation.times(s.of(-1));
    ParametricPolynomial f = arrows.containsKey(key(opposite, row)) ? opposite : equation;
    ParametricPolynomial image = f.times(s.of(-1));
    for (Node entry : row) {
      image = image.without(Monomial.variable(entry.unknown()));
    }
    List<Node> known = row.stream().map(f::coefficient).toList();
    Arrow arrow = arrows.computeIfAbsent(key(f, row), unused -> new Arrow(known, new TreeMap<>()));
    return arrow.image.put(rows[0], image) == null;
  }

  private List<Long> key(ParametricPolynomial f, List<Node> row) {
    return row.stream().map(f::coefficient).map(algebra::fingerprint).toList();
  }

  private void keepSides(Arrow a, Arrow b) {
    keepLength(a.known, a.turned());
    keepLength(b.known, b.turned());
    keepLength(difference(a.known, b.known), difference(a.turned(), b.turned()));
  }

  private void keepLength(List<Node> known, List<Node> turned) {
    system.equations.add(algebra.expand(s.subtract(square(turned), square(known))).formula());
  }

  /**
   * Squaring costs twice the digits that a thin triangle does, or unknowns that move the images in
   * nearly one direction, as depths along the rays of a long lens.
   */
  private void guard(Arrow a, Arrow b, List<Node> normal) {
    List<List<Node>> directions = new ArrayList<>(directions(a));
    directions.addAll(directions(b));
    Node spread = s.of(0);
    Node most = s.of(0);
    for (int i = 0; i < directions.size(); i++) {
      for (List<Node> other : directions.subList(0, i)) {
        Node area = square(Rotations.cross(s, directions.get(i), other));
        if (!algebra.vanishes(area)) {
          spread = s.add(spread, area);
          most = s.add(most, s.multiply(square(directions.get(i)), square(other)));
        }
      }
    }
    Node size = s.power(s.add(square(a.known), square(b.known)), 2);
    system.pivots.addAll(
        most.isZero()
            ? List.of(square(normal), size)
            : List.of(s.multiply(square(normal), spread), s.multiply(size, most)));
  }

  private static List<List<Node>> directions(Arrow arrow) {
    TreeSet<Monomial> monomials = new TreeSet<>();
    arrow.image.values().forEach(it -> monomials.addAll(it.monomials()));
    monomials.remove(Monomial.ONE);
    return monomials.stream()
        .map(m -> arrow.image.values().stream().map(it -> it.coefficient(m)).toList())
        .toList();
  }

  /** The images of the two vectors and of their normal, times the dual basis. */
  private Map<Node, Node> entries(Arrow a, Arrow b, List<Node> normal) {
    List<Node> dualNormal = normal.stream().map(it -> s.divide(it, square(normal))).toList();
    List<List<Node>> duals =
        List.of(
            Rotations.cross(s, b.known, dualNormal),
            Rotations.cross(s, dualNormal, a.known),
            dualNormal);
    List<List<Node>> images =
        List.of(a.turned(), b.turned(), Rotations.cross(s, a.turned(), b.turned()));
    Map<Node, Node> entries = new HashMap<>();
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        entries.put(entry(i, j), s.dot(column(images, i), column(duals, j)));
      }
    }
    return entries;
  }

  private static List<Node> column(List<List<Node>> rows, int index) {
    return rows.stream().map(row -> row.get(index)).toList();
  }

  private List<Node> difference(List<Node> u, List<Node> v) {
    return IntStream.range(0, 3).mapToObj(i -> s.subtract(u.get(i), v.get(i))).toList();
  }

  private Node square(List<Node> vector) {
    return s.dot(vector, vector);
  }
}
