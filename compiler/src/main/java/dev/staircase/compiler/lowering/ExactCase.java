package dev.staircase.compiler.lowering;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.RealPoint;
import dev.staircase.RealSolutions;
import dev.staircase.compiler.graph.Ball;
import dev.staircase.compiler.graph.Enclosures;
import dev.staircase.compiler.graph.Evaluation;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Memo;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.irrational.IrrationalSystem;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One case of a model without parameters as polynomials, and its solutions. No constant is rounded
 * on the way to them: a few roots get helpers, which leave a system over QQ, and any other
 * irrational coefficients make an {@link IrrationalSystem}.
 */
final class ExactCase {
  /** Helpers multiply the solutions by their conjugates: up to so many, if they are to be found. */
  private static final int MOST_CONJUGATES = 4;

  /** Likewise, if the system is only to be shown. */
  private static final int MOST_CONJUGATES_SHOWN = 64;

  private static final int HIGHEST_DEGREE = 32;

  /** Of the constants in {@link #equations}, beyond those wanted. */
  private static final int SPARE_DIGITS = 70;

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
  private final ModelAlgebra algebra;
  private final int digits;
  private final boolean simplifies;
  private final Enclosures enclosures;
  private final Memo<Double> degrees = new Memo<>();
  private final IntermediateSystem system;
  private final PolynomialRing ring;

  /** The system whose coefficients keep their roots, if the other has helpers for them. */
  private @Nullable IntermediateSystem withRoots;

  /**
   * Takes a case without switches.
   *
   * @param simplifies whether declared unknowns other than angles may leave the ring
   */
  ExactCase(ModelEquations source, ModelAlgebra algebra, int digits, boolean simplifies) {
    this.source = source;
    this.algebra = algebra;
    this.digits = digits;
    this.simplifies = simplifies;
    enclosures = new Enclosures(digits);
    enclosures.note(source.formulas());
    system = chosenSystem();
    ring = PolynomialRing.of(system.unknowns.stream().map(Node::name).toList(), "grevlex", "QQ");
  }

  private IntermediateSystem chosenSystem() {
    if (irrationals(source.equations()).isEmpty()) {
      return lowered(Lowering.Style.EXACT);
    }
    IntermediateSystem plain = lowered(Lowering.Style.HELPERS);
    List<Node> constants = irrationals(plain.equations);
    double conjugates =
        constants.stream()
            .filter(AuxiliaryVariables::isRoot)
            .mapToDouble(it -> it.is(Operation.ABS) ? 2 : it.last().value().doubleValue())
            .reduce(1, (a, b) -> a * b);
    boolean areAlgebraic = constants.stream().allMatch(AuxiliaryVariables::isRoot);
    boolean areFew =
        simplifies
            ? areAlgebraic && conjugates <= MOST_CONJUGATES
            : conjugates <= MOST_CONJUGATES_SHOWN;
    if (!areFew || Graph.reach(plain.equations).stream().anyMatch(this::isHighPower)) {
      return plain;
    }
    withRoots = conjugates > 1 ? plain : null;
    return lowered(Lowering.Style.EXACT);
  }

  private IntermediateSystem lowered(Lowering.Style style) {
    IntermediateSystem lowered = Lowering.polynomials(source, algebra, List.of(), style);
    if (simplifies) {
      Substitutions.apply(lowered);
    }
    lowered.saturate();
    return lowered;
  }

  /** The values of functions at constants. */
  private static List<Node> irrationals(List<Node> formulas) {
    return Graph.reach(formulas).stream()
        .filter(it -> it.isStep() && !it.varies() && !it.isRational())
        .toList();
  }

  /** As 10^6.35 is of the 20th root of 10. It is best taken as one number. */
  private boolean isHighPower(Node node) {
    return !node.varies() && degrees.compute(node, Node::isRational, this::degree) > HIGHEST_DEGREE;
  }

  /** In the values of functions. */
  private double degree(Node node) {
    if (!node.isRational()) {
      return node.isConstant() ? 0 : 1;
    }
    double a = degrees.get(node.first());
    double b = degrees.get(node.last());
    return node.is(Operation.MULTIPLY) ? a + b : Math.max(a, b);
  }

  private static List<Node> coefficients(IntermediateSystem system) {
    List<Node> coefficients = new ArrayList<>();
    system
        .expanded()
        .forEach(f -> f.forEach((monomial, coefficient) -> coefficients.add(coefficient)));
    return coefficients;
  }

  private boolean isRational() {
    return coefficients(system).stream().allMatch(Node::isConstant);
  }

  /** In the declared unknowns and the helpers. */
  PolynomialRing ring() {
    return ring;
  }

  /**
   * With irrational coefficients rounded far past the digits wanted. Those in all the unknowns are
   * meant for a basis, and are refused if rounding changes its leading monomials.
   */
  List<Polynomial> equations() {
    List<Polynomial> equations =
        system.equations.stream()
            .map(f -> algebra.polynomial(ring, system.unknowns, f, this::rational))
            .toList();
    if (simplifies || isRational()) {
      return equations;
    }
    PolynomialRing modular =
        PolynomialRing.of(ring.variables(), "grevlex", algebra.residues.field.toString());
    Set<Polynomial> leads =
        hasValues(system) ? irrational(system).leads(modular) : Set.of(modular.one());
    if (leads.contains(modular.one())) {
      return List.of(ring.one());
    }
    GroebnerBasis rounded =
        modular.groebnerBasis(equations.stream().map(modular::convert).toList());
    if (!leads.equals(
        rounded.polynomials().stream()
            .map(Polynomial::leadingMonomial)
            .collect(Collectors.toSet()))) {
      throw new UndefinedOperationException(
          "a basis over QQ needs the irrational constants rounded, and that breaks an identity among them on which the basis hangs; simplify the constants, or ask for the solutions, which need no rounding");
    }
    return equations;
  }

  /**
   * For a basis, a cosine and its sine are rounded together, to a point that is exactly on the
   * circle.
   */
  private Rational rational(Node coefficient) {
    Graph s = algebra.graph;
    Rational whole = coefficient.isConstant() ? coefficient.value() : rounded(coefficient);
    if (simplifies || whole.isZero() || isHighPower(coefficient)) {
      return whole;
    }
    List<Node> untied = algebra.relations.untie(List.of(coefficient));
    return s.replace(
            untied, node -> node.isConstant() || node.isRational() ? null : s.of(rounded(node)))
        .get(0)
        .value();
  }

  private Rational rounded(Node constant) {
    int wanted = digits + SPARE_DIGITS;
    return enclosures.decide(
        Evaluation.bitsToRound(wanted),
        values ->
            values
                .of(constant)
                .map(it -> Rational.of(values.rounded(it, wanted)))
                .orElse(Rational.ZERO));
  }

  /** Why each helper is there, and what else was done. */
  List<String> reasons() {
    List<String> reasons = new ArrayList<>(system.explanation());
    if (!isRational()) {
      reasons.add("Irrational constants are rounded here, but not on the way to the solutions.");
    }
    return reasons;
  }

  Outcome solve(GroebnerOptions options) {
    return options.run(() -> isRational() ? overRationals(options) : overReals(system));
  }

  private Outcome overRationals(GroebnerOptions options) {
    GroebnerBasis basis = ring.groebnerBasis(equations(), options);
    if (basis.isUnitIdeal()) {
      return new Outcome(-1, List.of(), basis.isProven());
    } else if (!basis.hasFinitelyManySolutions()) {
      // They may belong to a conjugate of the model.
      return withRoots == null
          ? new Outcome(basis.dimension(), List.of(), basis.isProven())
          : overReals(withRoots);
    }
    RealSolutions roots = basis.realSolutions(options);
    return new Outcome(
        0,
        points(system, roots.points().stream().map(ExactCase::balls).toList()),
        roots.isProven());
  }

  private static IntFunction<List<Ball>> balls(RealPoint root) {
    Map<Integer, List<Ball>> known = new HashMap<>();
    return bits -> known.computeIfAbsent(bits, unused -> balls(root.refine(bits), bits));
  }

  private static List<Ball> balls(RealPoint root, int bits) {
    return root.lower().stream()
        .map(corner -> Ball.of(corner, bits))
        .map(corner -> corner.add(corner.hull().scaled(-bits)))
        .toList();
  }

  private Outcome overReals(IntermediateSystem lowered) {
    if (!hasValues(lowered)) {
      return new Outcome(-1, List.of(), true);
    }
    IrrationalSystem solved = irrational(lowered);
    return new Outcome(solved.dimension(), points(lowered, solved.realSolutions()), true);
  }

  /** Not if a constant factor of a denominator is zero. */
  private boolean hasValues(IntermediateSystem lowered) {
    List<Node> coefficients = coefficients(lowered);
    return enclosures.decide(
        1, values -> coefficients.stream().allMatch(it -> values.of(it).isPresent()));
  }

  private IrrationalSystem irrational(IntermediateSystem lowered) {
    return new IrrationalSystem(algebra, lowered.unknowns, lowered.equations, enclosures);
  }

  private List<ExactPoint> points(IntermediateSystem lowered, List<IntFunction<List<Ball>>> roots) {
    ExactPoints back = new ExactPoints(lowered, enclosures, digits);
    return roots.stream().flatMap(root -> back.of(root).stream()).toList();
  }
}
