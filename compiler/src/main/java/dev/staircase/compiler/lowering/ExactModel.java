package dev.staircase.compiler.lowering;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.RealPoint;
import dev.staircase.compiler.graph.DecimalEvaluator;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * One instance of a model as polynomials over QQ, and the way back from their real roots. Algebraic
 * constants get helpers, and stay exact. Others, such as pi, are rounded far past the digits
 * wanted.
 */
public final class ExactModel {
  /** The end of the message on equations that have no solution, and outnumber the unknowns. */
  public static final String SURPLUS =
      ". There are more equations than unknowns; for the best fit, put the sum of their squared"
          + " errors under 'minimize'";

  /** Digits to work with beyond those wanted: when constants were rounded, and when none was. */
  private static final int SPARE_DIGITS = 50;

  private static final int SPARE_DIGITS_IF_EXACT = 150;

  /** A real root, and a bit for each sign that the way back chooses. */
  public record Solution(RealPoint root, int branches) {}

  private final FlatModel model;
  private final IntermediateSystem system;
  private final int digits;
  private final List<Polynomial> equations = new ArrayList<>();
  private final PolynomialRing ring;
  private final DecimalEvaluator constants;
  private final Map<List<?>, List<BigDecimal>> refined = new HashMap<>();
  private boolean rounded;

  private ExactModel(FlatModel instance, int digits, boolean simplifies) {
    model = instance;
    this.digits = digits;
    ModelAlgebra algebra = new ModelAlgebra(model);
    system =
        Lowering.polynomials(
            ModelEquations.of(model, algebra), algebra, List.of(), Lowering.Style.EXACT);
    if (simplifies) {
      Substitutions.apply(system);
    }
    system.saturate();
    constants =
        new DecimalEvaluator(digits + SPARE_DIGITS + DecimalEvaluator.NOISE_DIGITS, Map.of());
    ring = PolynomialRing.of(system.unknowns.stream().map(Node::name).toList(), "grevlex", "QQ");
    for (Node equation : system.equations) {
      equations.add(algebra.polynomial(ring, system.unknowns, equation, this::rational));
    }
  }

  /**
   * Takes a value for each flat parameter.
   *
   * @throws UndefinedOperationException if the values are no valid instance
   */
  public static ExactModel of(FlatModel model, List<Rational> values, int digits) {
    return new ExactModel(Instantiation.of(model.copy(), values), digits, true);
  }

  /** Likewise, but every declared unknown other than an angle stays in the ring. */
  public static ExactModel inAllUnknowns(FlatModel model, List<Rational> values, int digits) {
    return new ExactModel(Instantiation.of(model.copy(), values), digits, false);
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
  public PolynomialRing ring() {
    return ring;
  }

  public List<Polynomial> equations() {
    return List.copyOf(equations);
  }

  /** Why each helper is there, and what else was done. */
  public List<String> reasons() {
    return system.explanation();
  }

  /** What to say if the basis of the equations leads to no solution. */
  public String whyNone(GroebnerBasis basis) {
    boolean surplus = model.objective() == null && equations.size() > system.unknowns.size();
    if (basis.isUnitIdeal() && model.objective() == null) {
      return "The equations contradict each other"
          + (rounded ? ", once constants such as pi are rounded" : "")
          + (surplus ? SURPLUS : "");
    }
    return (model.objective() == null ? "No real solution" : "No real stationary point")
        + (model.conditions().isEmpty() ? " exists" : " satisfies 'where'")
        + (surplus ? SURPLUS : "");
  }

  public static String infinitelyMany(GroebnerBasis basis) {
    return "the model has infinitely many solutions (dimension %s), counting complex ones; add an equation, or exclude the unwanted ones with != under 'where'"
        .formatted(basis.dimension());
  }

  /** Those real roots that are solutions of the model, in the order of a solver. */
  public List<Solution> solutions(List<RealPoint> roots) {
    List<Solution> solutions = new ArrayList<>();
    Map<Solution, BigDecimal[]> keys = new HashMap<>();
    for (RealPoint root : roots) {
      // Both signs of a zero give one point.
      Set<BigDecimal[]> seen = new TreeSet<>(Arrays::compare);
      for (int choice = 0; choice < 1 << system.branches.size(); choice++) {
        Solution candidate = new Solution(root, choice);
        if (isSolution(candidate)) {
          List<BigDecimal> key =
              new ArrayList<>(values(candidate, digits + DecimalEvaluator.NOISE_DIGITS));
          Collections.rotate(key, model.objective() == null ? 0 : 1);
          keys.put(candidate, key.toArray(BigDecimal[]::new));
          if (seen.add(key.toArray(BigDecimal[]::new))) {
            solutions.add(candidate);
          }
        }
      }
    }
    solutions.sort(
        Comparator.comparing(it -> Objects.requireNonNull(keys.get(it)), Arrays::compare));
    return solutions;
  }

  private boolean isSolution(Solution root) {
    int precision = digits + (rounded ? SPARE_DIGITS : SPARE_DIGITS_IF_EXACT);
    DecimalEvaluator lowered = at(root, precision);
    if (system.signs.stream().anyMatch(sign -> lowered.of(sign).orElseThrow().signum() < 0)) {
      return false;
    }
    DecimalEvaluator point = new DecimalEvaluator(precision, point(lowered));
    return model.formulas().stream().allMatch(it -> point.of(it).isPresent())
        && model.conditions().stream()
            .allMatch(it -> it.sign().admits(point.of(it.value()).orElseThrow().signum()));
  }

  /** The declared unknowns at a solution, and then the objective if there is one. */
  public List<BigDecimal> values(Solution solution, int wanted) {
    int precision = Math.max(wanted, digits) + SPARE_DIGITS;
    DecimalEvaluator point = new DecimalEvaluator(precision, point(at(solution, precision)));
    List<Node> columns = new ArrayList<>(Quantity.flat(model.unknowns()));
    Optional.ofNullable(model.objective()).ifPresent(columns::add);
    return columns.stream()
        .map(it -> point.of(it).orElseThrow().round(new MathContext(wanted)))
        .toList();
  }

  private DecimalEvaluator at(Solution solution, int precision) {
    List<BigDecimal> coordinates =
        refined.computeIfAbsent(
            List.of(solution.root, precision), unused -> solution.root.toBigDecimals(precision));
    Map<Node, BigDecimal> values = new HashMap<>();
    system.unknowns.forEach(it -> values.put(it, coordinates.get(values.size())));
    for (int i = 0; i < system.branches.size(); i++) {
      values.put(system.branches.get(i), BigDecimal.valueOf(1 - 2L * (solution.branches >> i & 1)));
    }
    return new DecimalEvaluator(precision, values);
  }

  private Map<Node, BigDecimal> point(DecimalEvaluator lowered) {
    List<Node> angles = system.source.angles();
    Map<Node, BigDecimal> point = new HashMap<>();
    for (Node unknown : system.source.unknowns()) {
      BigDecimal value = lowered.of(system.recovered.get(point.size())).orElseThrow();
      point.put(unknown, angles.contains(unknown) ? lowered.principal(value) : value);
    }
    return point;
  }
}
