package dev.staircase.compiler.closedform;

import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.formula.ParametricPolynomial;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.PolynomialForm;
import dev.staircase.compiler.lowering.Turn;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the steps of a small block: equations in one unknown, which it derives where there are
 * none.
 */
public final class Triangulation {
  private static final int MOST_DEGREE = 8;
  private static final int MOST_UNKNOWNS = 16;
  private static final int MOST_ROOTS = 64;
  private static final int MOST_ROUNDS = 100;

  private final PolynomialForm form;
  private final Graph s;
  private final Remainder rest;
  private final List<Step> steps = new ArrayList<>();

  /** From the parameter that stands for a root here to its input. */
  private final Map<Node, Node> inputs = new HashMap<>();

  private Triangulation(PolynomialForm form) {
    this.form = form;
    rest = new Remainder(form);
    s = rest.s;
  }

  /** Empty if the block has no closed form that these rules find. */
  public static Optional<ClosedForm> of(PolynomialForm form) {
    return form.unknowns().size() > MOST_UNKNOWNS
        ? Optional.empty()
        : new Triangulation(form).run();
  }

  /** Whether a block has at most one solution, as linear equations have. */
  public static boolean isLinear(FlatModel block) {
    PolynomialForm form = new PolynomialForm(block.copy());
    return form.equations().stream().allMatch(it -> form.algebra.expand(it).degree() <= 1);
  }

  private Optional<ClosedForm> run() {
    Consequences consequences = new Consequences(rest);
    for (int round = 0; !rest.turns.isEmpty() || !rest.lengths.isEmpty(); round++) {
      rest.equations.removeIf(f -> rest.reduced(f).degree() == 0);
      if (round > MOST_ROUNDS
          || !(substitutesOne()
              || solvesRotation()
              || solvesLength()
              || solvesHarmonic()
              || consequences.derive())) {
        return Optional.empty();
      }
    }
    double product = steps.stream().mapToDouble(Step::degree).reduce(1, (a, b) -> a * b);
    if (product > MOST_ROOTS) {
      return Optional.empty();
    }
    List<Step> found =
        steps.stream()
            .map(
                it ->
                    new Step(
                        it.kind(), it.root(), s.replace(it.coefficients(), inputs::get), List.of()))
            .toList();
    List<Node> values = s.replace(rest.values, inputs::get);
    int most =
        product == 2 && Sidedness.keepsOne(form, found.get(found.size() - 1), values)
            ? 1
            : (int) product;
    return Optional.of(
        new ClosedForm(form, found, values, null, most, List.copyOf(consequences.notes)));
  }

  /**
   * An unknown with a constant factor needs no step. Other unknowns may stand beside a helper only.
   */
  private boolean substitutesOne() {
    for (Node equation : rest.equations) {
      ParametricPolynomial f = rest.reduced(equation);
      boolean isAlone = rest.unknownsIn(f) == 1;
      for (Node x : rest.lengths) {
        if (f.has(x)
            && f.hasAtMostLinearly(x)
            && f.coefficient(x).isConstant()
            && (isAlone || !form.source.unknowns().contains(x))) {
          Node others =
              isAlone
                  ? f.coefficient(Monomial.ONE)
                  : s.replace(List.of(equation), it -> it.equals(x) ? s.of(0) : null).get(0);
          rest.equations.remove(equation);
          rest.substitute(Map.of(x, s.negate(s.divide(others, f.coefficient(x)))));
          return true;
        }
      }
    }
    return false;
  }

  private boolean solvesLength() {
    for (Node x : rest.lengths) {
      Optional<ParametricPolynomial> lowest =
          rest.equations.stream()
              .map(rest::reduced)
              .filter(f -> f.has(x) && rest.unknownsIn(f) == 1 && f.degree() <= MOST_DEGREE)
              .min(Comparator.comparingInt(ParametricPolynomial::degree));
      if (lowest.isPresent()) {
        List<Node> coefficients =
            Stream.iterate(Monomial.ONE, m -> m.times(Monomial.variable(x.unknown())))
                .limit(lowest.get().degree() + 1)
                .map(lowest.get()::coefficient)
                .toList();
        Root root = Root.ofLength(s, x.name());
        steps.add(new Step(ModelTables.POLYNOMIAL, root, coefficients, List.of()));
        Node known = s.parameter(x.name());
        inputs.put(known, root.first());
        rest.substitute(Map.of(x, known));
        return true;
      }
    }
    return false;
  }

  private boolean solvesRotation() {
    List<Remainder.Rotation> known =
        rest.rotations().stream()
            .filter(it -> it.coefficients().stream().noneMatch(Node::varies))
            .toList();
    if (!known.isEmpty()) {
      List<Remainder.Rotation> own =
          known.stream().filter(it -> it.turn().equals(known.get(0).turn())).toList();
      addAngle(
          own.get(0).turn(),
          root ->
              new Step(
                  ModelTables.ROTATION,
                  root,
                  own.size() == 1 ? own.get(0).coefficients() : pooled(own),
                  List.of()));
    }
    return !known.isEmpty();
  }

  /** By least squares, since each of the vectors may vanish where another does not. */
  private List<Node> pooled(List<Remainder.Rotation> rotations) {
    List<Node> from = rotations.stream().flatMap(it -> it.from().stream()).toList();
    List<Node> to = rotations.stream().flatMap(it -> it.to().stream()).toList();
    List<Node> across =
        rotations.stream()
            .flatMap(it -> Stream.of(s.negate(it.from().get(1)), it.from().get(0)))
            .toList();
    return List.of(
        rest.algebra.simplest(s.dot(from, from)), s.of(0), s.dot(from, to), s.dot(across, to));
  }

  private boolean solvesHarmonic() {
    for (Turn turn : rest.turns) {
      for (Remainder.Harmonic f : rest.harmonics(turn)) {
        if (Stream.of(f.a(), f.b(), f.c()).noneMatch(Node::varies)) {
          addAngle(turn, root -> Step.harmonic(s, root, f.a(), f.b(), f.c()));
          return true;
        }
      }
    }
    return false;
  }

  private void addAngle(Turn turn, Function<Root, Step> step) {
    Root root = Root.ofAngle(s, Remainder.nameOf(turn));
    steps.add(step.apply(root));
    // As the cosine and the sine of a parameter, the two stay tied.
    Node known = s.parameter(root.name());
    Turn tied = new Turn(s.apply(Operation.COS, known), s.apply(Operation.SIN, known));
    inputs.putAll(Map.of(tied.cos(), root.first(), tied.sin(), root.second()));
    rest.substitute(Map.of(turn.cos(), tied.cos(), turn.sin(), tied.sin()));
  }
}
