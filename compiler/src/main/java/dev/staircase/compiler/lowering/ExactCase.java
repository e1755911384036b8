package dev.staircase.compiler.lowering;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.RealPoint;
import dev.staircase.RealSolutions;
import dev.staircase.compiler.graph.DecimalEvaluator;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.DecimalArithmetic;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * One case of a model without parameters as polynomials over QQ, and the way back from their real
 * roots. Algebraic constants get helpers, and stay exact. Others, such as pi, are rounded far past
 * the digits wanted.
 */
final class ExactCase {
  /** Digits to work with beyond those wanted: when constants were rounded, and when none was. */
  private static final int SPARE_DIGITS = 50;

  private static final int SPARE_DIGITS_IF_EXACT = 150;

  /**
   * What became of a case.
   *
   * @param dimension of the polynomial system's complex solutions: -1 for none, 0 if finitely many
   * @param points the real solutions, each once and in any order; empty if the dimension is
   *     positive
   * @param proven whether the engine's answers are certain, rather than very probable
   */
  record Outcome(int dimension, List<ExactPoint> points, boolean proven) {}

  private final ModelEquations source;
  private final IntermediateSystem system;
  private final int digits;
  private final List<Polynomial> equations = new ArrayList<>();
  private final PolynomialRing ring;
  private final DecimalEvaluator constants;
  private final Map<List<?>, List<BigDecimal>> refined = new HashMap<>();
  private boolean rounded;

  /**
   * Takes a case without switches.
   *
   * @param simplifies whether declared unknowns other than angles may leave the ring
   */
  ExactCase(ModelEquations source, ModelAlgebra algebra, int digits, boolean simplifies) {
    this.source = source;
    this.digits = digits;
    system = Lowering.polynomials(source, algebra, List.of(), Lowering.Style.EXACT);
    if (simplifies) {
      Substitutions.apply(system);
    }
    system.saturate();
    constants =
        new DecimalEvaluator(digits + SPARE_DIGITS + DecimalArithmetic.NOISE_DIGITS, Map.of());
    ring = PolynomialRing.of(system.unknowns.stream().map(Node::name).toList(), "grevlex", "QQ");
    for (Node equation : system.equations) {
      equations.add(algebra.polynomial(ring, system.unknowns, equation, this::rational));
    }
  }

  /** A cosine and its sine are rounded together, to a point that is exactly on the circle. */
  private Rational rational(Node coefficient) {
    Graph s = system.s;
    List<Node> untied = system.algebra.relations.untie(List.of(coefficient));
    return s.replace(untied, node -> node.isConstant() || node.isRational() ? null : round(node))
        .get(0)
        .value();
  }

  private Node round(Node constant) {
    rounded = true;
    return system.s.of(Rational.of(constants.of(constant).orElseThrow()));
  }

  /** In the declared unknowns and the helpers. */
  PolynomialRing ring() {
    return ring;
  }

  List<Polynomial> equations() {
    return List.copyOf(equations);
  }

  /** Why each helper is there, and what else was done. */
  List<String> reasons() {
    return system.explanation();
  }

  Outcome solve(GroebnerOptions options) {
    GroebnerBasis basis = ring.groebnerBasis(equations, options);
    if (basis.isUnitIdeal() || !basis.hasFinitelyManySolutions()) {
      return new Outcome(basis.isUnitIdeal() ? -1 : basis.dimension(), List.of(), basis.isProven());
    }
    RealSolutions roots = basis.realSolutions(options);
    List<ExactPoint> points = new ArrayList<>();
    for (RealPoint root : roots.points()) {
      // Both signs of a zero give one point.
      Set<BigDecimal[]> seen = new TreeSet<>(Arrays::compare);
      for (int choice = 0; choice < 1 << system.branches.size(); choice++) {
        for (ExactPoint point : solutions(root, choice)) {
          if (seen.add(
              point.values(digits + DecimalArithmetic.NOISE_DIGITS).toArray(BigDecimal[]::new))) {
            points.add(point);
          }
        }
      }
    }
    return new Outcome(0, points, roots.isProven());
  }

  /** Those that a root stands for, given a bit for each sign that the way back chooses. */
  private List<ExactPoint> solutions(RealPoint root, int branches) {
    int precision = digits + (rounded ? SPARE_DIGITS : SPARE_DIGITS_IF_EXACT);
    DecimalEvaluator lowered = at(root, branches, precision);
    if (system.signs.stream().anyMatch(sign -> lowered.of(sign).orElseThrow().signum() < 0)) {
      return List.of();
    }
    List<ExactPoint> solutions = new ArrayList<>();
    for (List<Long> turns : ExactTurns.within(source.angles(), point(lowered, List.of()))) {
      DecimalEvaluator point = point(lowered, turns);
      if (source.formulas().stream().allMatch(it -> point.of(it).isPresent())
          && source.conditions().stream()
              .allMatch(it -> it.sign().admits(point.of(it.value()).orElseThrow().signum()))) {
        boolean isDoubtful =
            source.doubts().stream()
                .anyMatch(it -> point.of(it).map(BigDecimal::signum).orElse(0) == 0);
        solutions.add(new ExactPoint(wanted -> values(root, branches, turns, wanted), isDoubtful));
      }
    }
    return solutions;
  }

  private List<BigDecimal> values(RealPoint root, int branches, List<Long> turns, int wanted) {
    int precision = Math.max(wanted, digits) + SPARE_DIGITS;
    DecimalEvaluator point = point(at(root, branches, precision), turns);
    List<Node> columns = new ArrayList<>(Quantity.flat(source.model().unknowns()));
    Optional.ofNullable(source.model().objective()).ifPresent(columns::add);
    return columns.stream()
        .map(it -> point.of(it).orElseThrow().round(new MathContext(wanted)))
        .toList();
  }

  private DecimalEvaluator at(RealPoint root, int branches, int precision) {
    List<BigDecimal> coordinates =
        refined.computeIfAbsent(List.of(root, precision), unused -> root.toBigDecimals(precision));
    Map<Node, BigDecimal> values = new HashMap<>();
    system.unknowns.forEach(it -> values.put(it, coordinates.get(values.size())));
    for (int i = 0; i < system.branches.size(); i++) {
      values.put(system.branches.get(i), BigDecimal.valueOf(1 - 2L * (branches >> i & 1)));
    }
    return new DecimalEvaluator(precision, values);
  }

  private DecimalEvaluator point(DecimalEvaluator lowered, List<Long> turns) {
    Map<Node, BigDecimal> point = new HashMap<>();
    for (Node unknown : source.unknowns()) {
      point.put(unknown, lowered.of(system.recovered.get(point.size())).orElseThrow());
    }
    ExactTurns.turn(source.angles(), turns, point, lowered);
    return new DecimalEvaluator(lowered.arithmetic.precision.getPrecision(), point);
  }
}
