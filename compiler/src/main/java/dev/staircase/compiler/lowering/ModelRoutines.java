package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.ErrorBounds;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.tape.TableWriter;
import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.Routine;
import dev.staircase.solver.plan.Slots;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The formulas that lead from a block to the coefficients of its polynomial system, and from a root
 * back.
 */
public final class ModelRoutines extends StageRoutines {
  private static final int CHEAP_STEPS = 8;

  private final IntermediateSystem system;

  public ModelRoutines(LoweredSystem lowered) {
    super(lowered.system.source);
    system = lowered.system;
    addCoefficients(lowered.map);
    addPoint();
    addBackSubstitution();
    clampParameters();
    assemble(
        list(
            Slots.PARAMETERS, Slots.CHART, Slots.SWITCHES, Slots.ROOT, Slots.BRANCHES, Slots.POINT),
        Stream.of(Routine.values()).map(this::results).toList());
  }

  /**
   * As {@link ModelTables} reads them.
   *
   * @param isTrial whether the solver is only to be rated. Its functions then give the same bits on
   *     every machine, and it never turns to more digits
   */
  public List<TableWriter.Part> tables(boolean isTrial) {
    TableWriter tables = tables(isTrial, List.of(), new int[0], 0).flag(!isTrial);
    if (!isTrial) {
      TableWriter constants = new TableWriter();
      Stream.of(Routine.values()).forEach(it -> constants.rationals(program(it).constants()));
      tables
          .part("For hard instances: the exact constants of those tapes")
          .section(constants.toString());
    }
    return tables.parts();
  }

  private void addCoefficients(CoefficientMap map) {
    lists.put(Slots.CHART, system.chart);
    lists.put(Slots.SWITCHES, system.switches);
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
      case EVALUATE -> evaluated();
      case DIFFERENTIATE -> list(Slots.JACOBIAN);
    };
  }
}
