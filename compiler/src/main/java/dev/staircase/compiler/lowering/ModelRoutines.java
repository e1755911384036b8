package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.DecimalEvaluator;
import dev.staircase.compiler.graph.Derivatives;
import dev.staircase.compiler.graph.ErrorBounds;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.tape.Assembler;
import dev.staircase.compiler.tape.Program;
import dev.staircase.compiler.tape.TableWriter;
import dev.staircase.field.Rational;
import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.Routine;
import dev.staircase.solver.plan.Slots;
import dev.staircase.solver.tape.DecimalArithmetic;
import dev.staircase.solver.tape.Operation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that a model's solver computes beside the roots, as routines on one array of values. */
public final class ModelRoutines {

  private static final int CHEAP_STEPS = 8;

  private final IntermediateSystem system;
  private final FlatModel model;
  private final Graph s;
  private final List<Angle> angles;

  private final ErrorBounds sizes;
  private final Clamps clamps;
  private final Map<Slots, List<Node>> lists = new EnumMap<>(Slots.class);
  private final Assembler assembler;

  public ModelRoutines(LoweredSystem lowered) {
    system = lowered.system;
    model = system.source.model();
    s = model.graph();
    angles = system.source.angles();

    sizes = new ErrorBounds(s, this::sizeOf);
    clamps = new Clamps(model, sizes);
    addAngles();
    addParameters(lowered.map);
    addPoint(system.source);
    addBackSubstitution();
    lists.replaceAll((slots, formulas) -> formulas.stream().map(clamps::onParameters).toList());
    lists.put(Slots.CLAMPED, clamps.moves());
    assembler = assemble();
  }

  /** An angle is known to a part of a radian, however small it is. */
  private Node sizeOf(Node input) {
    return angles.stream()
        .filter(it -> it.unknown().equals(input))
        .map(
            it ->
                s.of(
                    Rational.of(
                        BigDecimal.valueOf(1 / Angle.valueOf(s, it.unit()))
                            .round(new MathContext(2)))))
        .map(radian -> s.add(s.abs(input), radian))
        .findFirst()
        .orElseGet(() -> model.sizeOf(input));
  }

  private void addAngles() {
    lists.put(Slots.ANGLES, angles.stream().map(Angle::unknown).toList());
    lists.put(Slots.UNITS, angles.stream().map(Angle::unit).toList());
    lists.put(
        Slots.TURNING,
        angles.stream().filter(it -> it.bounds() != null).map(Angle::unknown).toList());
    lists.put(
        Slots.BOUNDS,
        angles.stream()
            .flatMap(it -> Stream.ofNullable(it.bounds()))
            .flatMap(it -> Stream.of(it.low(), it.high()))
            .toList());
  }

  private void addParameters(CoefficientMap map) {
    lists.put(Slots.PARAMETERS, Quantity.flat(model.parameters()));
    lists.put(Slots.ROTATIONS, Quantity.flat(Quantity.rotations(model.parameters())));
    lists.put(Slots.CHART, system.chart);
    lists.put(Slots.SWITCHES, system.switches);
    lists.put(Slots.DEFINED, model.partialFunctions());
    lists.put(Slots.GIVEN, pairs(model.relations().stream().map(FlatModel.Given::value), sizes));
    lists.put(Slots.PIVOTS, Stream.concat(system.pivots.stream(), map.pivots().stream()).toList());
    lists.put(Slots.COEFFICIENTS, map.values());
    name(map.values(), i -> map.parameters().get(i).name());

    lists.put(
        Slots.COEFFICIENT_SIZES, map.values().stream().map(system.algebra.bounds::of).toList());
  }

  /** A root's coordinates get inputs of their own, as a declared unknown may have another unit. */
  private void addBackSubstitution() {
    Map<Node, Node> inputs = new LinkedHashMap<>();
    system.unknowns.forEach(it -> inputs.put(it, s.unknown(it.name())));
    Node largest = s.unknown("largest");
    Set<Node> coordinates = new HashSet<>(inputs.values());
    ErrorBounds rough =
        new ErrorBounds(
            s, it -> coordinates.contains(it) ? largest : s.abs(it), system.algebra.bounds);
    lists.put(Slots.ROOT, Stream.concat(inputs.values().stream(), Stream.of(largest)).toList());
    lists.put(Slots.BRANCHES, system.branches);
    lists.put(Slots.SIGNS, pairs(s.replace(system.signs, inputs::get).stream(), rough));
    lists.put(Slots.RECOVERED, s.replace(system.recovered, inputs::get));
    name(list(Slots.RECOVERED), i -> list(Slots.POINT).get(i).name());
    lists.put(Slots.CANCELLING, pairs(cancelling(), rough));
    lists.put(Slots.EARLY, pairs(earlyConditions(), rough));
  }

  /**
   * The unknowns that are sums in the root, if a condition has them or their bounds are cheap. An
   * angle is judged by the radian, and needs none.
   */
  private Stream<Node> cancelling() {
    List<Node> involved =
        Graph.reach(system.source.conditions().stream().map(FlatModel.Condition::value).toList());
    List<Node> point = list(Slots.POINT);
    List<Node> recovered = list(Slots.RECOVERED);
    return IntStream.range(0, point.size())
        .filter(j -> !list(Slots.ANGLES).contains(point.get(j)))
        .filter(
            j -> {
              List<Node> steps =
                  Graph.reach(List.of(recovered.get(j)), Node::varies).stream()
                      .filter(Node::varies)
                      .toList();
              return steps.stream().anyMatch(Node::isSum)
                  && (involved.contains(point.get(j)) || steps.size() <= CHEAP_STEPS);
            })
        .mapToObj(recovered::get);
  }

  /** Those that are polynomials in the root, and so have no jump or pole for an error to cross. */
  private Stream<Node> earlyConditions() {
    Map<Node, Node> images = new LinkedHashMap<>();
    list(Slots.POINT).forEach(it -> images.put(it, list(Slots.RECOVERED).get(images.size())));
    List<Node> conditions =
        Stream.concat(conditions(FlatModel.Sign.POSITIVE), conditions(FlatModel.Sign.NOT_NEGATIVE))
            .toList();
    return s.replace(conditions, images::get).stream()
        .filter(
            f ->
                Graph.reach(List.of(f)).stream()
                    .allMatch(it -> !it.varies() || !it.isStep() || it.isArithmetic()));
  }

  private void addPoint(ModelEquations source) {
    List<Node> equations = source.equations().stream().map(clamps::onUnknowns).toList();
    name(equations, i -> "equation" + i);
    lists.put(Slots.POINT, source.unknowns());
    lists.put(Slots.EQUATIONS, pairs(equations.stream(), sizes));
    lists.put(Slots.POSITIVE, pairs(conditions(FlatModel.Sign.POSITIVE), sizes));
    lists.put(Slots.NOT_NEGATIVE, pairs(conditions(FlatModel.Sign.NOT_NEGATIVE), sizes));
    Stream<Node> denominators =
        Graph.reach(source.formulas()).stream()
            .filter(it -> it.varies() && it.is(Operation.INVERT))
            .map(it -> clamps.onUnknowns(it.first()));
    lists.put(
        Slots.NOT_ZERO,
        pairs(Stream.concat(conditions(FlatModel.Sign.NOT_ZERO), denominators), sizes));
    lists.put(Slots.DOUBTS, pairs(source.doubts().stream().map(clamps::onUnknowns), sizes));
    lists.put(
        Slots.OBJECTIVE, Stream.ofNullable(model.objective()).map(clamps::onUnknowns).toList());
    List<Derivatives> columns = source.unknowns().stream().map(x -> Derivatives.by(s, x)).toList();
    lists.put(
        Slots.JACOBIAN,
        Stream.concat(equations.stream(), conditions(FlatModel.Sign.NOT_NEGATIVE))
            .flatMap(f -> columns.stream().map(by -> by.of(f)))
            .toList());
  }

  private void name(List<Node> formulas, IntFunction<String> names) {
    IntStream.range(0, formulas.size()).forEach(i -> s.named(formulas.get(i), names.apply(i)));
  }

  private Stream<Node> conditions(FlatModel.Sign sign) {
    return system.source.conditions().stream()
        .filter(it -> it.sign() == sign)
        .map(it -> clamps.onUnknowns(it.value()));
  }

  private static List<Node> pairs(Stream<Node> values, ErrorBounds of) {
    return values.toList().stream().flatMap(it -> Stream.of(it, of.of(it))).toList();
  }

  private Assembler assemble() {
    List<Node> inputs =
        list(
            Slots.PARAMETERS, Slots.CHART, Slots.SWITCHES, Slots.ROOT, Slots.BRANCHES, Slots.POINT);
    return new Assembler(s, inputs, Stream.of(Routine.values()).map(this::results).toList());
  }

  private List<Node> results(Routine routine) {
    return switch (routine) {
      case PREPARE ->
          list(
              Slots.DEFINED,
              Slots.GIVEN,
              Slots.PIVOTS,
              Slots.COEFFICIENTS,
              Slots.COEFFICIENT_SIZES,
              Slots.UNITS,
              Slots.BOUNDS,
              Slots.CLAMPED);
      case SCREEN -> list(Slots.SIGNS, Slots.EARLY);
      case RECOVER -> list(Slots.RECOVERED, Slots.CANCELLING);
      case EVALUATE ->
          list(
              Slots.EQUATIONS,
              Slots.POSITIVE,
              Slots.NOT_NEGATIVE,
              Slots.NOT_ZERO,
              Slots.DOUBTS,
              Slots.OBJECTIVE);
      case DIFFERENTIATE -> list(Slots.JACOBIAN);
    };
  }

  private List<Node> list(Slots... names) {
    return Stream.of(names).flatMap(it -> lists.getOrDefault(it, List.of()).stream()).toList();
  }

  @SuppressWarnings("EnumOrdinal") // The assembler has them in this order.
  public Program program(Routine routine) {
    return assembler.routine(routine.ordinal());
  }

  /**
   * As {@link ModelTables} reads them.
   *
   * @param isTrial whether the solver is only to be rated. Its functions then give the same bits on
   *     every machine, and it never turns to more digits
   */
  public List<TableWriter.Part> tables(Wiring wiring, boolean isTrial) {
    TableWriter tables =
        new TableWriter()
            .part(
                "The format, the stage, and the places of its parameters and unknowns in the model")
            .number(ModelTables.FORMAT)
            .flag(isTrial)
            .number(wiring.stage())
            .numbers(wiring.sources().stream().mapToInt(it -> it).toArray())
            .numbers(wiring.targets().stream().mapToInt(it -> it).toArray())
            .part(
                "Which way to sort, whether this is a reserve, the periods of the angles, and their turns")
            .flag(model.maximizes())
            .flag(system.source.isReserve())
            .doubles(angles.stream().mapToDouble(this::period).toArray())
            .number((long) AngleBounds.mostTurns(angles, model))
            .part(
                "Where parameters, coefficients, roots, equations and conditions stand in the values")
            .rows(
                Stream.of(Slots.values())
                    .map(it -> list(it).stream().mapToInt(assembler::slot).toArray())
                    .toList());
    for (Routine routine : Routine.values()) {
      tables.part("The tape of " + routine.name().toLowerCase(Locale.ROOT)).tape(program(routine));
    }
    if (!isTrial) {
      TableWriter constants = new TableWriter();
      Stream.of(Routine.values()).forEach(it -> constants.rationals(program(it).constants()));
      tables
          .part("For hard instances: the exact constants of those tapes")
          .section(constants.toString());
    }
    return tables.parts();
  }

  private double period(Angle angle) {
    return new DecimalEvaluator(2 * DecimalArithmetic.NOISE_DIGITS, Map.of())
        .of(angle.period())
        .orElseThrow()
        .doubleValue();
  }
}
