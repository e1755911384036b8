package dev.staircase.compiler.lowering;

import static dev.staircase.text.Spelling.quote;

import dev.staircase.compiler.formula.ParametricPolynomial;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Infix;
import dev.staircase.compiler.graph.Memo;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.text.Place;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.StaircaseException;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;

/** Replaces the functions of the unknowns by helpers, and clears the denominators. */
final class AuxiliaryVariables {
  private final IntermediateSystem system;
  private final Graph s;
  private final boolean liftsEveryRoot;
  private final boolean usesSwitches;
  private final Angles angles;
  private final Memo<Node> images = new Memo<>();
  private final Map<List<Long>, Node> roots = new HashMap<>();
  private final List<Node> definitions = new ArrayList<>();

  /** A formula as the quotient of two polynomials. */
  record Fraction(Node numerator, Node denominator) {}

  /** What became of the angles, and of some formulas beside the equations. */
  record Lowered(Angles angles, List<Fraction> formulas) {}

  private AuxiliaryVariables(IntermediateSystem system, Lowering.Style style, boolean shifted) {
    this.system = system;
    liftsEveryRoot = style == Lowering.Style.EXACT;
    usesSwitches = style == Lowering.Style.SWITCHES;
    s = system.s;
    angles = new Angles(system, shifted);
  }

  static Angles lower(IntermediateSystem system, Lowering.Style style) {
    AuxiliaryVariables helpers = new AuxiliaryVariables(system, style, true);
    helpers.lower(List.of(), Fractions::zeroSet);
    return helpers.angles;
  }

  /**
   * Likewise with some further formulas. Each equation keeps its repeated factors, and each angle
   * has its own cosine and sine.
   */
  static Lowered lowerAsWritten(IntermediateSystem system, List<Node> formulas) {
    AuxiliaryVariables helpers = new AuxiliaryVariables(system, Lowering.Style.EXACT, false);
    return new Lowered(helpers.angles, helpers.lower(formulas, Fractions::numerator));
  }

  private List<Fraction> lower(List<Node> formulas, BiFunction<Fractions, Node, Node> cleared) {
    List<Node> rational = new ArrayList<>(system.equations.stream().map(this::image).toList());
    List<Node> further = formulas.stream().map(this::image).toList();
    rational.addAll(definitions);
    Fractions fractions = new Fractions(system.algebra, Node::varies);
    rational.forEach(fractions::read);
    further.forEach(fractions::read);
    for (FlatModel.Condition condition : system.source.conditions()) {
      if (condition.sign() != FlatModel.Sign.NOT_NEGATIVE && needsNoHelper(condition.value())) {
        fractions.exclude(image(condition.value()));
      }
    }
    system.equations.clear();
    rational.forEach(f -> system.equations.add(cleared.apply(fractions, f)));
    system.exclusions.addAll(fractions.exclusions());
    if (!rational.equals(system.equations)) {
      system.notes.add("Denominators are cleared.");
    }
    return further.stream()
        .map(f -> new Fraction(fractions.numerator(f), fractions.denominator(f)))
        .toList();
  }

  private boolean needsNoHelper(Node formula) {
    return Graph.reach(List.of(formula), it -> it.isRational() && isOpen(it)).stream()
        .allMatch(
            it ->
                images.has(it)
                    || it.isRational()
                    || (Angles.isCircular(it)
                        ? !liftsEveryRoot && angles.canExpand(it)
                        : !isOpen(it) && (!it.varies() || system.unknowns.contains(it))));
  }

  private boolean isOpen(Node node) {
    return (node.varies() || liftsEveryRoot) && (node.isRational() || isRoot(node));
  }

  static boolean isRoot(Node node) {
    return node.is(Operation.ROOT) || node.is(Operation.ABS);
  }

  private Node image(Node formula) {
    return images.compute(formula, this::isOpen, this::replace);
  }

  private Node replace(Node node) {
    if (isOpen(node)) {
      return node.isRational() ? s.rebuilt(node, images) : root(node);
    } else if (angles.isAngle(node)) {
      throw mixed(node);
    } else if (!node.varies() || node.isInput()) {
      return node;
    } else if (Angles.isCircular(node) && angles.canExpand(node)) {
      return angles.expand(node, this::image);
    }
    throw refusal(node, whyNot(node));
  }

  private Node root(Node node) {
    Node base = images.get(node.first());
    boolean absolute = node.is(Operation.ABS);
    int index = absolute ? 2 : node.last().value().numerator().intValueExact();
    Node power = absolute ? s.power(base, 2) : base;
    return roots.computeIfAbsent(
        List.of(system.algebra.fingerprint(power), absolute ? 0L : index),
        unused -> {
          Node root;
          if (absolute && usesSwitches) {
            root = s.multiply(system.switchFor(Infix.of(node.first())), base);
          } else {
            root = system.helper("root", "is " + Infix.of(node) + ", and may not be negative");
            definitions.add(s.subtract(s.power(root, index), power));
          }
          system.signs.add(root);
          return root;
        });
  }

  private StaircaseException mixed(Node angle) {
    Node function =
        Graph.reach(system.source.equations()).stream()
            .filter(it -> Angles.isCircular(it) && Relations.inputs(it).contains(angle))
            .findFirst()
            .orElseThrow();
    return refusal(
        function,
        angles.canExpand(function)
            ? "%s stands both inside this function and outside, which no polynomial can express; use it as an angle only, or replace the function by a polynomial that fits it"
                .formatted(quote(angle.name()))
            : whyNot(function));
  }

  private static String whyNot(Node function) {
    if (Angles.isCircular(function)) {
      return "an angle must be a sum of unknowns with constant factors, plus parameters, and each"
          + " unknown's factors must be multiples, up to "
          + ParametricPolynomial.MOST_DEGREE
          + ", of one constant; make the whole angle the unknown";
    } else if (function.is(Operation.POWER)) {
      return "where an unknown takes part, an exponent must be a constant fraction with a"
          + " denominator of at most 64, such as 3/2; or make the whole power the unknown";
    }
    return "%s of an unknown cannot become a polynomial; make its value the unknown, and invert it after solving"
        .formatted(function.operation().name().toLowerCase(Locale.ROOT));
  }

  private static StaircaseException refusal(Node node, String reason) {
    Place place = node.place();
    String whole = reason + ". " + Lowering.REFINE_ONLY;
    return place == null ? new InvalidArgumentException(whole) : place.error(whole);
  }
}
