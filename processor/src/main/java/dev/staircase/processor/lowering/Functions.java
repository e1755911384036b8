package dev.staircase.processor.lowering;

import static dev.staircase.text.Spelling.quote;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.StaircaseException;
import dev.staircase.processor.model.Model;
import dev.staircase.processor.scalar.Infix;
import dev.staircase.processor.scalar.Memo;
import dev.staircase.processor.scalar.Node;
import dev.staircase.processor.scalar.Place;
import dev.staircase.processor.scalar.Scalars;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Replaces the functions of the unknowns by helpers, and clears the denominators. */
final class Functions {
  private final Draft draft;
  private final Scalars s;
  private final boolean liftsEveryRoot;
  private final boolean usesSwitches;
  private final Angles angles;
  private final Memo<Node> images = new Memo<>();
  private final Map<List<Long>, Node> roots = new HashMap<>();
  private final List<Node> definitions = new ArrayList<>();

  private Functions(Draft draft, Lowering.Style style) {
    this.draft = draft;
    liftsEveryRoot = style == Lowering.Style.EXACT;
    usesSwitches = style == Lowering.Style.SWITCHES;
    s = draft.s;
    angles = new Angles(draft);
  }

  static void lower(Draft draft, Lowering.Style style) {
    new Functions(draft, style).lower();
  }

  private void lower() {
    List<Node> rational = new ArrayList<>(draft.equations.stream().map(this::image).toList());
    rational.addAll(definitions);
    Fractions fractions = new Fractions(draft.algebra, Node::varies);
    rational.forEach(fractions::read);
    for (Model.Condition condition : draft.model().conditions()) {
      if (condition.sign() != Model.Sign.NOT_NEGATIVE && needsNoHelper(condition.value())) {
        fractions.exclude(image(condition.value()));
      }
    }
    draft.equations.clear();
    rational.forEach(f -> draft.equations.add(fractions.zeroSet(f)));
    draft.exclusions.addAll(fractions.exclusions());
    if (!rational.equals(draft.equations)) {
      draft.notes.add("Denominators are cleared.");
    }
  }

  private boolean needsNoHelper(Node formula) {
    return Scalars.reach(List.of(formula), it -> Relations.isRational(it) && isOpen(it)).stream()
        .allMatch(
            it ->
                images.has(it)
                    || Relations.isRational(it)
                    || (Angles.isCircular(it)
                        ? !liftsEveryRoot && angles.canExpand(it)
                        : !isOpen(it) && (!it.varies() || draft.unknowns.contains(it))));
  }

  private boolean isOpen(Node node) {
    return (node.varies() || liftsEveryRoot) && (Relations.isRational(node) || isRoot(node));
  }

  static boolean isRoot(Node node) {
    return node.is(Operation.ROOT) || node.is(Operation.ABS);
  }

  private Node image(Node formula) {
    return images.compute(formula, this::isOpen, this::replace);
  }

  private Node replace(Node node) {
    if (isOpen(node)) {
      return Relations.isRational(node) ? s.rebuilt(node, images) : root(node);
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
        List.of(draft.algebra.fingerprint(power), absolute ? 0L : index),
        unused -> {
          Node root;
          if (absolute && usesSwitches) {
            root = s.multiply(draft.switchFor(Infix.of(node.first())), base);
          } else {
            root = draft.helper("root", "is " + Infix.of(node) + ", and may not be negative");
            definitions.add(s.subtract(s.power(root, index), power));
          }
          draft.signs.add(root);
          return root;
        });
  }

  private StaircaseException mixed(Node angle) {
    Node function =
        Scalars.reach(draft.problem.equations()).stream()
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
      return "an angle must be an integer combination of unknowns, with factors of up to "
          + FormulaPolynomial.MOST_DEGREE
          + ", plus parameters; make the whole angle, or the fraction of it, the unknown";
    } else if (function.is(Operation.POWER)) {
      return "where an unknown takes part, an exponent must be a constant fraction with a"
          + " denominator of at most 64, such as 3/2; or make the whole power the unknown";
    }
    return "%s of an unknown cannot become a polynomial; make its value the unknown, and invert it after solving"
        .formatted(function.operation().name().toLowerCase(Locale.ROOT));
  }

  private static StaircaseException refusal(Node node, String reason) {
    Place place = node.place();
    return place == null ? new InvalidArgumentException(reason) : place.error(reason);
  }
}
