package dev.staircase.processor.solver.model;

import dev.staircase.error.LimitExceededException;
import dev.staircase.processor.lowering.Lowered;
import dev.staircase.processor.lowering.Problem;
import dev.staircase.processor.model.Model;
import dev.staircase.processor.model.Quantity;
import dev.staircase.processor.scalar.Derivatives;
import dev.staircase.processor.scalar.Memo;
import dev.staircase.processor.scalar.Node;
import dev.staircase.processor.scalar.Scalars;
import dev.staircase.processor.scalar.Sizes;
import dev.staircase.solver.tape.Operation;
import dev.staircase.solver.tape.Routine;
import dev.staircase.solver.tape.Slots;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** All that a model's solver computes beside the roots, as routines on one array of values. */
final class ModelProgram {
  /** A base that is negative by this power of two of its size is zero with rounding on it. */
  private static final int ROUNDING = -47;

  private final Lowered lowered;
  private final Model model;
  private final Scalars s;
  private final Sizes sizes;
  private final Memo<Node> clamped = new Memo<>();
  private final Map<Slots, List<Node>> lists = new EnumMap<>(Slots.class);
  private final Map<Routine, List<Node>> routines = new EnumMap<>(Routine.class);
  private final Map<Node, Integer> slots = new LinkedHashMap<>();

  ModelProgram(Lowered lowered) {
    this.lowered = lowered;
    model = lowered.problem().model();
    s = model.scalars();
    List<Node> angles = lowered.problem().angles();
    sizes = new Sizes(s, it -> angles.contains(it) ? s.add(s.abs(it), s.of(1)) : model.sizeOf(it));
    lists.put(Slots.ANGLES, angles);
    addParameters();
    addPoint(lowered.problem());
    addWayBack();
    schedule();
  }

  private void addParameters() {
    lists.put(Slots.PARAMETERS, Quantity.flat(model.parameters()));
    lists.put(Slots.CHART, lowered.chart());
    lists.put(Slots.SWITCHES, lowered.switches());
    lists.put(Slots.DEFINED, model.partialFunctions());
    lists.put(Slots.GIVEN, pairs(model.relations().stream().map(Model.Given::value), sizes));
    lists.put(Slots.PIVOTS, lowered.pivots());
    lists.put(Slots.COEFFICIENTS, lowered.coefficients());
  }

  /** A root's coordinates get inputs of their own, as a declared unknown may have another unit. */
  private void addWayBack() {
    Map<Node, Node> inputs = new LinkedHashMap<>();
    lowered.unknowns().forEach(it -> inputs.put(it, s.unknown(it.name())));
    Node largest = s.unknown("largest");
    Set<Node> coordinates = new HashSet<>(inputs.values());
    Sizes rough = new Sizes(s, it -> coordinates.contains(it) ? largest : s.abs(it));
    lists.put(Slots.ROOT, Stream.concat(inputs.values().stream(), Stream.of(largest)).toList());
    lists.put(Slots.BRANCHES, lowered.branches());
    lists.put(Slots.SIGNS, pairs(s.replace(lowered.signs(), inputs::get).stream(), rough));
    lists.put(Slots.RECOVERED, s.replace(lowered.wayBack(), inputs::get));
    lists.put(Slots.EARLY, pairs(earlyConditions(), rough));
  }

  /** Those that are polynomials in the root, and so have no jump or pole for an error to cross. */
  private Stream<Node> earlyConditions() {
    Map<Node, Node> images = new LinkedHashMap<>();
    list(Slots.POINT).forEach(it -> images.put(it, list(Slots.RECOVERED).get(images.size())));
    List<Node> conditions =
        Stream.concat(conditions(Model.Sign.POSITIVE), conditions(Model.Sign.NOT_NEGATIVE))
            .toList();
    return s.replace(conditions, images::get).stream()
        .filter(
            f ->
                Scalars.reach(List.of(f)).stream()
                    .allMatch(it -> !it.varies() || !it.isStep() || it.isArithmetic()));
  }

  private void addPoint(Problem problem) {
    List<Node> equations = problem.equations().stream().map(this::clamp).toList();
    lists.put(Slots.POINT, problem.unknowns());
    lists.put(Slots.EQUATIONS, pairs(equations.stream(), sizes));
    lists.put(Slots.POSITIVE, pairs(conditions(Model.Sign.POSITIVE), sizes));
    lists.put(Slots.NOT_NEGATIVE, pairs(conditions(Model.Sign.NOT_NEGATIVE), sizes));
    Stream<Node> denominators =
        Scalars.reach(
                Stream.concat(model.formulas().stream(), problem.equations().stream()).toList())
            .stream()
            .filter(it -> it.varies() && it.is(Operation.INVERT))
            .map(it -> clamp(it.first()));
    lists.put(
        Slots.NOT_ZERO, pairs(Stream.concat(conditions(Model.Sign.NOT_ZERO), denominators), sizes));
    lists.put(Slots.OBJECTIVE, Stream.ofNullable(model.objective()).map(this::clamp).toList());
    List<Derivatives> columns = problem.unknowns().stream().map(x -> Derivatives.by(s, x)).toList();
    lists.put(
        Slots.JACOBIAN,
        Stream.concat(equations.stream(), conditions(Model.Sign.NOT_NEGATIVE))
            .flatMap(f -> columns.stream().map(by -> by.of(f)))
            .toList());
  }

  private Stream<Node> conditions(Model.Sign sign) {
    return model.conditions().stream().filter(it -> it.sign() == sign).map(it -> clamp(it.value()));
  }

  private static List<Node> pairs(Stream<Node> values, Sizes of) {
    return values.toList().stream().flatMap(it -> Stream.of(it, of.of(it))).toList();
  }

  /** Keeps rounding from taking away the value of a root whose base is zero. */
  private Node clamp(Node formula) {
    return clamped.compute(
        formula,
        Node::varies,
        node -> {
          if (!node.varies() || !node.is(Operation.ROOT)) {
            return node.varies() ? s.rebuilt(node, clamped) : node;
          }
          Node base = clamped.get(node.first());
          Node rounding = s.multiply(s.powerOfTwo(ROUNDING), sizes.of(base));
          Node safe = s.abs(base).equals(base) ? base : s.apply(Operation.CLAMP, base, rounding);
          return s.apply(Operation.ROOT, safe, node.last());
        });
  }

  private void schedule() {
    List<Node> all = Scalars.reach(lists.values().stream().flatMap(List::stream).toList());
    all.forEach(node -> slots.put(node, slots.size()));
    routines.put(Routine.PREPARE, all.stream().filter(it -> it.isStep() && !it.varies()).toList());
    Set<Node> done = new HashSet<>();
    add(Routine.SCREEN, done, Slots.SIGNS, Slots.EARLY);
    add(Routine.RECOVER, done, Slots.RECOVERED);
    add(
        Routine.EVALUATE,
        done,
        Slots.EQUATIONS,
        Slots.POSITIVE,
        Slots.NOT_NEGATIVE,
        Slots.NOT_ZERO,
        Slots.OBJECTIVE);
    add(Routine.DIFFERENTIATE, done, Slots.JACOBIAN);
  }

  private void add(Routine routine, Set<Node> done, Slots... results) {
    List<Node> steps = new ArrayList<>();
    for (Node node : Scalars.reach(Stream.of(results).flatMap(it -> list(it).stream()).toList())) {
      if (node.isStep() && node.varies() && done.add(node)) {
        steps.add(node);
      }
    }
    routines.put(routine, steps);
  }

  List<Node> list(Slots list) {
    return lists.getOrDefault(list, List.of());
  }

  /** Operands first. */
  List<Node> steps(Routine routine) {
    return routines.getOrDefault(routine, List.of());
  }

  int slot(Node node) {
    return slots.getOrDefault(node, -1);
  }

  static double value(Node constant) {
    double value = constant.value().doubleValue();
    if (!Double.isFinite(value) || (value == 0 && !constant.isZero())) {
      throw new LimitExceededException(
          "a constant in the model is outside the range of double; rescale the equation");
    }
    return value;
  }

  /** As {@link dev.staircase.solver.tape.ModelTape} reads them. */
  @SuppressWarnings("EnumOrdinal")
  String tables() {
    StringJoiner text = new StringJoiner(" ");
    List<Node> constants = slots.keySet().stream().filter(Node::isConstant).toList();
    text.add(Quantity.flat(model.unknowns()).size() + " " + slots.size() + " " + constants.size());
    constants.forEach(it -> text.add(slot(it) + " " + Double.toHexString(value(it))));
    for (Slots list : Slots.values()) {
      text.add(Integer.toString(list(list).size()));
      list(list).forEach(it -> text.add(Integer.toString(slot(it))));
    }
    for (Routine routine : Routine.values()) {
      text.add(Integer.toString(4 * steps(routine).size()));
      for (Node step : steps(routine)) {
        text.add(step.operation().ordinal() + " " + slot(step));
        text.add(slot(step.first()) + " " + slot(step.last()));
      }
    }
    return text.toString();
  }
}
