package dev.staircase.compiler.lowering;

import dev.staircase.compiler.formula.Algebra;
import dev.staircase.compiler.formula.ParametricPolynomial;
import dev.staircase.compiler.graph.Derivatives;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.tape.Program;
import dev.staircase.field.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An unknown that stands inside a sine or a cosine.
 *
 * @param unit the constant that turns it into radians
 * @param period the constant after which the model's equations repeat
 * @param bounds null if only the value within half a period of zero counts
 */
public record Angle(Node unknown, Node unit, Node period, AngleBounds.@Nullable Range bounds) {
  /** Of the fractions that relate one angle's factors to each other, and to pi. */
  private static final long LARGEST_DENOMINATOR = 1_000_000;

  /** In declared order. */
  static List<Angle> of(FlatModel model, Algebra algebra) {
    return of(model, algebra, List.of());
  }

  /** Likewise, where further formulas are to become polynomials too. */
  static List<Angle> of(FlatModel model, Algebra algebra, List<Node> further) {
    List<Node> formulas = new ArrayList<>(model.equations());
    Optional.ofNullable(model.objective()).ifPresent(formulas::add);
    formulas.addAll(further);
    List<Node> elsewhere = Graph.reach(formulas);
    // The edge of a condition is an equation, where a best value is sought on it.
    List<Node> searched = model.objective() == null ? formulas : model.formulas();
    List<Angle> angles = new ArrayList<>();
    for (Node unknown : Quantity.flat(model.unknowns())) {
      Derivatives by = Derivatives.by(model.graph(), unknown);
      List<Node> factors =
          Graph.reach(elsewhere.contains(unknown) ? formulas : searched).stream()
              .filter(it -> Angles.isCircular(it) && Relations.inputs(it).contains(unknown))
              .map(it -> by.of(it.first()))
              .toList();
      if (!factors.isEmpty()) {
        angles.add(inUnit(unknown, unit(factors, algebra), algebra));
      }
    }
    return AngleBounds.addTo(angles, model);
  }

  private static Angle inUnit(Node unknown, Node unit, Algebra algebra) {
    Graph s = algebra.graph;
    return ratio(unit, s.pi(), algebra)
        .map(s::of)
        .map(it -> new Angle(unknown, s.multiply(it, s.pi()), s.divide(s.of(2), it), null))
        .orElseGet(
            () -> new Angle(unknown, unit, s.divide(s.multiply(s.of(2), s.pi()), unit), null));
  }

  /** The largest of which all factors are multiples. Whole factors leave the angle in radians. */
  private static Node unit(List<Node> all, Algebra algebra) {
    Graph s = algebra.graph;
    List<Node> factors = all.stream().filter(it -> !algebra.vanishes(it)).toList();
    if (factors.stream().allMatch(it -> it.isConstant() && it.value().isInteger())) {
      return s.of(1);
    }
    BigInteger denominator = BigInteger.ONE;
    for (Node factor : factors) {
      Optional<Rational> ratio = ratio(factor, factors.get(0), algebra);
      if (ratio.isEmpty()) {
        return s.of(1);
      }
      BigInteger own = ratio.get().denominator();
      denominator = denominator.multiply(own).divide(denominator.gcd(own));
    }
    Node unit = s.divide(factors.get(0), s.of(Rational.of(denominator)));
    return valueOf(s, unit) < 0 ? s.negate(unit) : unit;
  }

  /** NaN for a formula that is no constant. */
  static double valueOf(Graph s, Node formula) {
    return Relations.inputs(formula).isEmpty()
        ? Program.of(s, List.of(), List.of(formula)).at()[0]
        : Double.NaN;
  }

  /** The quotient of two constants, if it is rational. A continued fraction proposes it. */
  static Optional<Rational> ratio(Node a, Node b, Algebra algebra) {
    Graph s = algebra.graph;
    if (a.isConstant() && b.isConstant()) {
      return Optional.of(a.value().divide(b.value()));
    }
    double rest = valueOf(s, a) / valueOf(s, b);
    long[] numerators = {0, 1};
    long[] denominators = {1, 0};
    while (Math.abs(rest) < 1e9 && Math.abs(denominators[1]) < LARGEST_DENOMINATOR) {
      long whole = Math.round(rest);
      numerators = new long[] {numerators[1], whole * numerators[1] + numerators[0]};
      denominators = new long[] {denominators[1], whole * denominators[1] + denominators[0]};
      Rational guess = Rational.of(numerators[1], denominators[1]);
      if (algebra.vanishes(s.subtract(a, s.multiply(s.of(guess), b)))) {
        return Optional.of(guess);
      }
      rest = 1 / (rest - whole);
    }
    return Optional.empty();
  }

  /** How many times the angle, in radians, stands in a formula; empty if no whole number does. */
  Optional<Integer> multipleIn(Node formula, Algebra algebra) {
    return ratio(Derivatives.by(algebra.graph, unknown).of(formula), unit, algebra)
        .filter(Rational::isInteger)
        .filter(it -> it.abs().compareTo(Rational.of(ParametricPolynomial.MOST_DEGREE)) <= 0)
        .map(it -> it.numerator().intValueExact());
  }
}
