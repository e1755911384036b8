package dev.staircase.compiler.lowering;

import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.DecimalArithmetic;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One instance of a model, which is solved exactly. */
public final class ExactModel {
  /** The end of the message on equations that have no solution, and outnumber the unknowns. */
  public static final String SURPLUS =
      ". There are more equations than unknowns; for the best fit, put the sum of their squared"
          + " errors under 'minimize'";

  /**
   * What an instance comes to.
   *
   * @param points in the order of a solver; empty if they are not finitely many
   * @param remark what to say if there are no points, or they are not all
   * @param proven whether the engine's answers are certain, rather than very probable
   */
  public record Solutions(
      List<ExactPoint> points, boolean isFinite, String remark, boolean proven) {
    /** Whether some points may stand for infinitely many. */
    public boolean isDegenerate() {
      return points.stream().anyMatch(it -> it.isDoubtful);
    }
  }

  /**
   * A witness beats the first solution in this many digits, or in twice as many if its value is 0.
   */
  private static final int WITNESS_DIGITS = 15;

  private static final Rational WITNESS_MARGIN = Rational.ONE.divide(Rational.of(10).pow(40));

  private final FlatModel model;
  private final ModelAlgebra algebra;
  private final boolean simplifies;
  private final int digits;
  private @Nullable ExactCase shown;

  private ExactModel(FlatModel instance, int digits, boolean simplifies) {
    model = instance;
    this.digits = digits;
    algebra = new ModelAlgebra(model);
    this.simplifies = simplifies;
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

  /** The only case; or with an objective, that of the stationary points. */
  private ExactCase system() {
    if (shown == null) {
      shown = new ExactCase(ModelEquations.of(model, algebra), algebra, digits, simplifies);
    }
    return shown;
  }

  /** In the declared unknowns and the helpers. */
  public PolynomialRing ring() {
    return system().ring();
  }

  public List<Polynomial> equations() {
    return system().equations();
  }

  /** Why each helper is there, and what else was done. */
  public List<String> reasons() {
    return system().reasons();
  }

  public Solutions solve(GroebnerOptions options) {
    List<ExactCase.Outcome> outcomes = new ArrayList<>();
    List<ExactCase.Outcome> cases =
        model.objective() == null ? List.of(system().solve(options)) : optimize(options, outcomes);
    boolean proven =
        Stream.concat(cases.stream(), outcomes.stream()).allMatch(ExactCase.Outcome::proven);
    int dimension = cases.stream().mapToInt(ExactCase.Outcome::dimension).max().orElse(-1);
    if (dimension > 0) {
      return new Solutions(List.of(), false, infinitelyMany(dimension), proven);
    }
    List<ExactPoint> points = merged(cases);
    return new Solutions(points, true, points.isEmpty() ? whyNone(dimension < 0) : flat(), proven);
  }

  /** The outcomes of the cases that count. The list takes those of all that were tried. */
  private List<ExactCase.Outcome> optimize(GroebnerOptions options, List<ExactCase.Outcome> tried) {
    IdentityHashMap<ModelEquations, ExactCase.Outcome> known = new IdentityHashMap<>();
    Function<ModelEquations, ExactCase.Outcome> outcome =
        each ->
            known.computeIfAbsent(
                each, it -> new ExactCase(it, algebra, digits, true).solve(options));
    List<ModelEquations> cases =
        OptimalCases.of(
            model,
            algebra,
            it -> {
              int dimension = outcome.apply(it).dimension();
              return dimension > 0 ? -1 : dimension + 1;
            });
    tried.addAll(known.values());
    return cases.stream().map(outcome).toList();
  }

  /** In order. Points that agree in all these digits are two, unless two cases found them. */
  private List<ExactPoint> merged(List<ExactCase.Outcome> cases) {
    SortedMap<BigDecimal[], List<ExactPoint>> sorted = new TreeMap<>(Arrays::compare);
    for (ExactCase.Outcome outcome : cases) {
      SortedMap<BigDecimal[], List<ExactPoint>> own = new TreeMap<>(Arrays::compare);
      outcome
          .points()
          .forEach(it -> own.computeIfAbsent(key(it), unused -> new ArrayList<>()).add(it));
      own.forEach(
          (key, points) -> sorted.merge(key, points, (a, b) -> a.get(0).isDoubtful ? a : b));
    }
    return sorted.values().stream().flatMap(List::stream).toList();
  }

  private BigDecimal[] key(ExactPoint point) {
    List<BigDecimal> key = new ArrayList<>(point.values(digits + DecimalArithmetic.NOISE_DIGITS));
    if (model.objective() != null) {
      BigDecimal value = key.remove(key.size() - 1);
      key.add(0, model.maximizes() ? value.negate() : value);
    }
    return key.toArray(BigDecimal[]::new);
  }

  private String flat() {
    return "some of these points may stand for infinitely many with the same value; the %s value, if there is one, comes first"
        .formatted(model.maximizes() ? "greatest" : "least");
  }

  /**
   * Whether the model has an objective, and it takes a search to tell that its best is attained.
   */
  public boolean needsWitness() {
    return model.objective() != null
        && !new Witness(model).isNeedless(it -> Angle.valueOf(model.graph(), it));
  }

  /**
   * Looks for a feasible point that beats the first solution. That is a model, and may be refused.
   */
  public Witness.Verdict seekWitness(List<ExactPoint> solutions, GroebnerOptions options) {
    FlatModel own = model.copy();
    Optional<FlatModel> relaxed =
        solutions.isEmpty() ? Optional.empty() : new Witness(own).relaxed();
    if (relaxed.isPresent()) {
      List<ExactPoint> wider = new ExactModel(relaxed.get(), digits, true).solve(options).points();
      if (!wider.isEmpty() && key(wider.get(0))[0].compareTo(key(solutions.get(0))[0]) == 0) {
        return Witness.Verdict.ATTAINED;
      }
    }
    Node level = solutions.isEmpty() ? null : own.graph().of(Rational.of(beyond(solutions.get(0))));
    FlatModel search = new Witness(own).search(level, WITNESS_MARGIN, List.of());
    Solutions found = new ExactModel(search, WITNESS_DIGITS, true).solve(options);
    return !found.isFinite()
        ? Witness.Verdict.UNCHECKED
        : found.points().isEmpty() ? Witness.Verdict.ATTAINED : Witness.Verdict.UNATTAINED;
  }

  private BigDecimal beyond(ExactPoint first) {
    List<BigDecimal> values = first.values(WITNESS_DIGITS + 2);
    BigDecimal value = values.get(values.size() - 1);
    BigDecimal size =
        value.signum() == 0 ? BigDecimal.ONE.movePointLeft(WITNESS_DIGITS) : value.abs();
    BigDecimal step =
        BigDecimal.ONE.scaleByPowerOfTen(size.precision() - size.scale() - WITNESS_DIGITS);
    return model.maximizes() ? value.add(step) : value.subtract(step);
  }

  private String whyNone(boolean contradictory) {
    boolean surplus = model.objective() == null && equations().size() > ring().variables().size();
    if (contradictory && model.objective() == null) {
      return "The equations contradict each other" + (surplus ? SURPLUS : "");
    }
    return (model.objective() == null ? "No real solution" : "No real stationary point")
        + (model.conditions().isEmpty() ? " exists" : " satisfies 'where'")
        + (surplus ? SURPLUS : "");
  }

  static String infinitelyMany(int dimension) {
    return "the model has infinitely many solutions (dimension %s), counting complex ones; add an equation, or exclude the unwanted ones with != under 'where'"
        .formatted(dimension);
  }
}
