package dev.staircase.compiler.lowering;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.compiler.graph.Ball;
import dev.staircase.compiler.graph.Enclosures;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Infix;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.PolynomialModel.Comparison;
import dev.staircase.compiler.lowering.PolynomialModel.Quotient;
import dev.staircase.compiler.lowering.PolynomialModel.Reading;
import dev.staircase.compiler.lowering.PolynomialModel.Turning;
import dev.staircase.compiler.lowering.PolynomialModel.Value;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.FlatModel.Condition;
import dev.staircase.compiler.model.FlatModel.Sign;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Makes the {@link PolynomialModel} of a model. */
final class ModelPolynomials {
  private static final int DIGITS = 17;

  private final FlatModel model;
  private final ModelAlgebra algebra;
  private final List<Angle> angles;
  private final List<Condition> conditions;
  private final Arcs arcs;
  private final IntermediateSystem system;
  private final AuxiliaryVariables.Lowered lowered;
  private final List<Fraction> fractions = new ArrayList<>();
  private PolynomialRing ring;

  private record Fraction(Node numerator, Node denominator) {}

  ModelPolynomials(FlatModel model, List<Node> formulas, boolean withConditions) {
    this.model = model;
    algebra = new ModelAlgebra(model);
    List<Node> all = new ArrayList<>(formulas);
    if (withConditions) {
      model.conditions().forEach(it -> all.add(it.value()));
    }
    angles = Angle.of(model, algebra, all);
    arcs = new Arcs(withConditions ? model : model.where(List.of()), angles);
    conditions = arcs.conditions;

    List<Node> unknowns = Quantity.flat(model.unknowns());
    system =
        new IntermediateSystem(
            new ModelEquations(
                model,
                angles,
                unknowns,
                model.equations(),
                model.conditions(),
                List.of(),
                List.of(),
                false,
                List.of(),
                null),
            algebra);
    system.unknowns.addAll(unknowns);
    system.recovered.addAll(unknowns);
    system.equations.addAll(model.equations());
    lowered =
        AuxiliaryVariables.lowerAsWritten(
            system, Stratum.concat(conditions.stream().map(Condition::value).toList(), formulas));
    // Each angle's helpers take its place, and the other helpers come first.
    List<Node> declared = unknowns.stream().flatMap(this::inRing).toList();
    system.unknowns.removeAll(declared);
    system.unknowns.addAll(declared);
    lowered.formulas().forEach(it -> fractions.add(new Fraction(it.numerator(), it.denominator())));
    ring = ring();
  }

  private PolynomialRing ring() {
    return PolynomialRing.of(system.unknowns.stream().map(Node::name).toList(), "grevlex", "QQ");
  }

  /** Gives each formula that divides by an unknown a helper for its value. */
  ModelPolynomials withoutDenominators() {
    Graph s = algebra.graph;
    for (int i = conditions.size(); i < fractions.size(); i++) {
      Fraction fraction = fractions.get(i);
      if (!fraction.denominator.equals(s.of(1))) {
        String name = "value" + i;
        while (ring.variables().contains(name)) {
          name += "_";
        }
        Node value = s.unknown(name);
        system.unknowns.add(0, value);
        system.equations.add(
            s.subtract(s.multiply(value, fraction.denominator), fraction.numerator));
        fractions.set(i, new Fraction(value, s.of(1)));
      }
    }
    ring = ring();
    return this;
  }

  private Stream<Node> inRing(Node unknown) {
    Angles turns = lowered.angles();
    return turns.isAngle(unknown)
        ? Stream.of(turns.turnOf(unknown).cos(), turns.turnOf(unknown).sin())
        : Stream.of(unknown);
  }

  PolynomialModel result() {
    List<Quotient> quotients =
        fractions.stream()
            .map(it -> new Quotient(polynomial(it.numerator()), polynomial(it.denominator())))
            .toList();
    List<Comparison> comparisons = new ArrayList<>();
    for (Condition condition : conditions) {
      Quotient value = quotients.get(comparisons.size());
      comparisons.add(
          new Comparison(value.numerator().multiply(value.denominator()), condition.sign()));
    }
    system.signs.forEach(it -> comparisons.add(new Comparison(polynomial(it), Sign.NOT_NEGATIVE)));
    system.exclusions.forEach(it -> comparisons.add(new Comparison(polynomial(it), Sign.NOT_ZERO)));
    Map<String, Reading> declared = new LinkedHashMap<>();
    Quantity.flat(model.unknowns()).forEach(it -> declared.put(it.name(), reading(it)));
    Enclosures enclosures = new Enclosures(DIGITS);
    enclosures.note(system.source.formulas());
    ExactPoints back = new ExactPoints(system, enclosures, DIGITS);
    return new PolynomialModel(
        ring,
        system.equations.stream().map(this::polynomial).toList(),
        comparisons,
        quotients.subList(conditions.size(), quotients.size()),
        declared,
        List.copyOf(arcs.narrowed),
        arcs.spanTurns,
        point -> back.of(bits -> balls(point, bits)));
  }

  private static List<Ball> balls(IntFunction<List<BigDecimal>> point, int bits) {
    return point.apply(bits * 31 / 100 + 3).stream()
        .map(it -> Ball.of(it, bits))
        .map(it -> it.add(it.hull().scaled(-bits)))
        .toList();
  }

  private Reading reading(Node unknown) {
    Angle angle =
        angles.stream().filter(it -> it.unknown().equals(unknown)).findFirst().orElse(null);
    if (angle == null) {
      return new Value(polynomial(unknown));
    }
    Turn turn = lowered.angles().turnOf(unknown);
    Graph s = algebra.graph;
    boolean timesPi = !angle.period().isConstant();
    Rational period =
        Angle.ratio(angle.period(), timesPi ? s.pi() : s.of(1), algebra)
            .orElseThrow(() -> irrational(angle.unit()));
    return new Turning(
        polynomial(turn.cos()), polynomial(turn.sin()), period.divide(Rational.of(2)), timesPi);
  }

  private Polynomial polynomial(Node formula) {
    return algebra.polynomial(ring, system.unknowns, formula, this::rational);
  }

  private Rational rational(Node coefficient) {
    if (!coefficient.isConstant()) {
      throw irrational(
          Graph.reach(List.of(coefficient), Node::isRational).stream()
              .filter(it -> it.isStep() && !it.isRational())
              .findFirst()
              .orElse(coefficient));
    }
    return coefficient.value();
  }

  private static UndefinedOperationException irrational(Node constant) {
    return new UndefinedOperationException(
        "this question needs coefficients that are fractions or their roots, unlike "
            + Infix.of(constant)
            + "; write a decimal in its place, or an angle as a fraction of pi");
  }
}
