package dev.staircase.compiler.closedform;

import dev.staircase.compiler.graph.Derivatives;
import dev.staircase.compiler.graph.ErrorBounds;
import dev.staircase.compiler.graph.FoldedConstants;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.PolynomialForm;
import dev.staircase.compiler.lowering.StageRoutines;
import dev.staircase.compiler.tape.Program;
import dev.staircase.compiler.tape.TableWriter;
import dev.staircase.field.Rational;
import dev.staircase.solver.plan.Routine;
import dev.staircase.solver.plan.Slots;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The formulas of a closed form's steps, and of the check of its points, with their errors. */
public final class ClosedFormRoutines extends StageRoutines {
  private final ClosedForm closed;
  private final PolynomialForm form;
  private final FoldedConstants constants = new FoldedConstants();

  /** For each step, the value, the drift and the size of one coefficient after another. */
  private final List<List<Node>> coefficients = new ArrayList<>();

  /** How fast the parameters that earlier stages found move, and the roots. */
  private final Map<Node, Node> rates = new LinkedHashMap<>();

  /** The root of each cosine and sine. */
  private final Map<Node, Root> angular = new HashMap<>();

  private final Derivatives drifts;
  private final ErrorBounds rounding;

  /** Takes how many parameters, at the end, earlier stages have found. */
  public ClosedFormRoutines(ClosedForm closed, int drifting) {
    super(closed.form().source);
    this.closed = closed;
    form = closed.form();
    List<Node> parameters = list(Slots.PARAMETERS);
    parameters
        .subList(parameters.size() - drifting, parameters.size())
        .forEach(it -> rates.put(it, s.parameter("drift_" + it.name())));
    lists.put(Slots.PARAMETER_DRIFTS, List.copyOf(rates.values()));

    closed.roots().forEach(this::addRoot);
    drifts = new Derivatives(s, rates, false);
    rounding = new ErrorBounds(s, it -> angular.containsKey(it) ? s.of(1) : model.sizeOf(it));
    addPoint();
    closed.steps().forEach(this::addStep);
    addRecovery();
    addChecks();
    ClosedForm.JointLoop loop = closed.loop();
    if (loop != null) {
      lists.put(Slots.GEOMETRY, loop.geometry());
      lists.put(Slots.JOINTS, loop.joints().stream().flatMap(it -> it.places().stream()).toList());
    }
    finish();
  }

  private void addRoot(Root root) {
    if (root.isAngle()) {
      angular.putAll(Map.of(root.first(), root, root.second(), root));
      rates.put(root.first(), s.negate(s.multiply(root.second(), root.drift())));
      rates.put(root.second(), s.multiply(root.first(), root.drift()));
    } else {
      rates.put(root.first(), root.drift());
    }
  }

  private void addStep(Step step) {
    boolean hasSizes = !step.sizes().isEmpty();

    List<Node> own = new ArrayList<>();
    for (Node value : constants.in(s, step.coefficients())) {
      s.named(value, step.root().name() + "_k" + own.size() / 3);
      own.addAll(
          List.of(
              value,
              drifts.of(value),
              hasSizes ? step.sizes().get(own.size() / 3) : rounding.of(value)));
    }
    coefficients.add(own);
  }

  private List<Node> inRoots(List<Node> formulas, Map<Node, Node> others) {
    Map<Node, Node> images = new HashMap<>();
    List<Node> unknowns = form.unknowns();
    IntStream.range(0, unknowns.size())
        .forEach(i -> images.put(unknowns.get(i), closed.values().get(i)));
    images.putAll(others);
    return constants.in(s, s.replace(formulas, images::get));
  }

  private void addRecovery() {
    List<Node> recovered = inRoots(form.recovered(), Map.of());
    lists.put(Slots.RECOVERED, recovered);
    name(recovered, j -> list(Slots.POINT).get(j).name());
    lists.put(
        Slots.DRIFTS,
        IntStream.range(0, recovered.size()).mapToObj(j -> drift(recovered.get(j), j)).toList());
  }

  /**
   * A coordinate that is computed from the roots adds its own rounding, each with another weight.
   */
  private Node drift(Node coordinate, int index) {
    Root root = angular.get(coordinate.first());
    if (coordinate.is(Operation.ATAN2) && root != null && root.first().equals(coordinate.last())) {
      return root.drift();
    }
    Node weight = s.of(Rational.of((index % 2 == 0 ? 1 : -1) * (16 + index * 7L % 13), 32));
    return coordinate.isInput()
        ? drifts.of(coordinate)
        : s.add(drifts.of(coordinate), s.multiply(weight, rounding.of(coordinate)));
  }

  /** The point has inputs of its own here, so that no value is shared with a polished one. */
  private void addChecks() {
    Map<Node, Node> point = new LinkedHashMap<>();
    Map<Node, Node> errors = new HashMap<>(rates);
    for (Node unknown : list(Slots.POINT)) {
      Node own = s.unknown(unknown.name());
      errors.put(own, list(Slots.DRIFTS).get(point.size()));
      point.put(unknown, own);
    }
    lists.put(Slots.ROOT, List.copyOf(point.values()));
    ErrorBounds inherited =
        new ErrorBounds(
            s,
            it ->
                angular.containsKey(it)
                    ? s.add(s.of(1), s.abs(Objects.requireNonNull(angular.get(it)).drift()))
                    : s.add(model.sizeOf(it), s.abs(errors.getOrDefault(it, s.of(0)))));
    lists.put(Slots.CHECKS, pairs(atRoots(point, Slots.EQUATIONS), rounding));
    List<Node> signs =
        pairs(atRoots(point, Slots.POSITIVE, Slots.NOT_NEGATIVE, Slots.NOT_ZERO), inherited);
    lists.put(Slots.SIGNS, signs);
    lists.put(Slots.POLES, signs.subList(2 * form.source.conditions().size(), signs.size()));
  }

  private Stream<Node> atRoots(Map<Node, Node> point, Slots... kinds) {
    List<Node> pairs = list(kinds);
    return inRoots(
        form.withTurns(
            IntStream.range(0, pairs.size() / 2).mapToObj(i -> pairs.get(2 * i)).toList()),
        point)
        .stream();
  }

  private void finish() {
    clampParameters();
    lists.replaceAll((slots, formulas) -> constants.in(s, formulas));
    lists.put(Slots.DEFINED, list(Slots.DEFINED).stream().filter(it -> !it.isConstant()).toList());
    coefficients.replaceAll(it -> constants.in(s, clamped(it)));
    List<Node> inputs =
        new ArrayList<>(list(Slots.PARAMETERS, Slots.PARAMETER_DRIFTS, Slots.ROOT, Slots.POINT));
    closed.roots().forEach(it -> inputs.addAll(it.places().stream().distinct().toList()));
    List<Node> prepared =
        new ArrayList<>(
            list(
                Slots.DEFINED,
                Slots.GIVEN,
                Slots.CLAMPED,
                Slots.UNITS,
                Slots.BOUNDS,
                Slots.GEOMETRY));
    coefficients.stream().limit(1).forEach(prepared::addAll);
    List<List<Node>> results = new ArrayList<>(List.of(prepared));
    results.addAll(coefficients.stream().skip(1).toList());
    results.addAll(
        List.of(
            list(Slots.RECOVERED, Slots.DRIFTS),
            list(Slots.SIGNS, Slots.CHECKS),
            evaluated(),
            list(Slots.JACOBIAN)));
    assemble(inputs, results);
  }

  /** The steps after the first, whose coefficients are prepared with the parameters. */
  public int laterSteps() {
    return Math.max(0, coefficients.size() - 1);
  }

  /** They are assembled in the order in which they run, and stored in that of {@link Routine}. */
  @Override
  @SuppressWarnings("EnumOrdinal")
  protected int position(int routine) {
    int named = Routine.values().length;
    return routine >= named
        ? routine - named + 1
        : switch (Routine.values()[routine]) {
          case PREPARE -> 0;
          case RECOVER -> laterSteps() + 1;
          case SCREEN -> laterSteps() + 2;
          case EVALUATE, DIFFERENTIATE -> laterSteps() + routine;
        };
  }

  /** Counted from 1, for the second step. */
  public Program step(int number) {
    return program(Routine.values().length + number - 1);
  }

  public List<TableWriter.Part> tables() {
    List<int[]> rows = new ArrayList<>();
    for (Step step : closed.steps()) {
      List<Node> places = new ArrayList<>(step.root().places());
      places.addAll(coefficients.get(rows.size()));
      rows.add(IntStream.concat(IntStream.of(step.kind()), IntStream.of(places(places))).toArray());
    }
    ClosedForm.JointLoop loop = closed.loop();
    int[] cuts = loop == null ? new int[0] : loop.cuts().stream().mapToInt(it -> it).toArray();
    return tables(false, rows, cuts, closed.mostRoots()).flag(false).parts();
  }
}
