package dev.staircase.campaigns.oracle;

import dev.staircase.campaigns.oracle.Parser.Relation;
import dev.staircase.campaigns.oracle.Reduction.Branch;
import dev.staircase.campaigns.oracle.Sections.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A model as written, with its reduction. The reduction proposes points, and the model's own
 * formulas decide which are roots. The resource {@code structured/README.md} has the notation.
 */
public final class Oracle {
  /**
   * How a point stands to the conditions of {@code where}.
   *
   * @param open whether all of {@code <}, {@code >} and {@code !=} hold
   * @param closed whether all of {@code <=} and {@code >=} hold
   * @param onEdge whether one of the latter holds as an equation
   */
  public record Standing(boolean open, boolean closed, boolean onEdge) {
    public boolean isInside() {
      return open && closed;
    }
  }

  /** A real point at which the equations hold. It is a solution if it is also inside. */
  public record Root(List<Real> point, Standing standing) {}

  /**
   * The isolated real roots of one instance.
   *
   * @param complete whether the list holds every solution
   * @param curve whether the solutions were shown to fill a curve, of which the list has no sample
   */
  public record Roots(List<Root> list, boolean complete, boolean curve) {}

  private final List<Symbol> unknowns;
  private final List<Symbol> parameters;
  private final Scope definitions;
  private final List<Relation> equations = new ArrayList<>();
  private final List<Relation> conditions;
  private final List<Relation> given;
  private final UnaryOperator<Scope> repair;
  private final Reduction reduction;

  public Oracle(Sections sections) {
    unknowns = sections.joined("variables").symbols();
    parameters = sections.joined("parameters").symbols();
    Scope scope = new Scope(null, "pi", (caller, arguments) -> Angle.PI);
    for (Section definition : sections.named("let")) {
      scope = new Parser(definition.text()).definition(scope);
    }
    definitions = scope;
    equations.addAll(new Parser(sections.joined("equations", "stationary").text()).relations());
    for (Symbol it : unknowns) {
      if (it.type().equals("rotation")) {
        String text = "%1$s'*%1$s = identity(%2$d), det(%1$s) = 1";
        equations.addAll(new Parser(text.formatted(it.name(), it.shape().get(0))).relations());
      }
    }
    conditions = new Parser(sections.joined("where").text()).relations();
    given = new Parser(sections.joined("given").text()).relations();
    repair = sections.joined("repair").assignments();
    reduction = new Reduction(sections);
  }

  public List<Symbol> unknowns() {
    return unknowns;
  }

  public List<Symbol> parameters() {
    return parameters;
  }

  /** The model's {@code let}s. */
  public Scope definitions() {
    return definitions;
  }

  public boolean obeysGiven(List<Real> values) {
    return vanish(given, definitions.with(parameters, values));
  }

  /** The unit is a typical length, near which a curve is looked for. */
  public Roots roots(List<Real> values, double unit) {
    Scope known = repaired(definitions.with(parameters, values));
    Elimination elimination = new Elimination(unit);
    List<Root> roots = new ArrayList<>();
    boolean curve = false;
    for (Branch branch : reduction.candidates(known, elimination)) {
      List<Real> point = branch.scope().values(unknowns);
      if (branch.onCurve() ? curve : roots.stream().anyMatch(it -> same(it.point, point))) {
        continue;
      }
      Optional<Standing> standing = standing(known.with(unknowns, point));
      if (branch.onCurve()) {
        curve = standing.filter(Standing::isInside).isPresent();
      } else {
        standing.ifPresent(it -> roots.add(new Root(point, it)));
      }
    }
    return new Roots(roots, elimination.isComplete(), curve);
  }

  private Scope repaired(Scope scope) {
    try {
      return repair.apply(scope);
    } catch (Undefined zeroLength) {
      return scope;
    }
  }

  private static boolean same(List<Real> a, List<Real> b) {
    return IntStream.range(0, a.size()).allMatch(j -> a.get(j).minus(b.get(j)).isZero());
  }

  /** Empty unless the formulas have values all over the balls, and the equations may hold there. */
  public Optional<Standing> standing(List<Real> values, List<Real> point) {
    return standing(definitions.with(parameters, values).with(unknowns, point));
  }

  private Optional<Standing> standing(Scope scope) {
    try {
      return vanish(equations, scope) ? Optional.of(conditions(scope)) : Optional.empty();
    } catch (Undefined e) {
      return Optional.empty();
    }
  }

  /** The equations alone. */
  public boolean isRoot(List<Real> values, List<Real> point) {
    try {
      return vanish(equations, definitions.with(parameters, values).with(unknowns, point));
    } catch (Undefined e) {
      return false;
    }
  }

  /** The conditions alone, whether the point is a root or not. Empty if one has no value. */
  public Optional<Standing> conditions(List<Real> values, List<Real> point) {
    try {
      return Optional.of(conditions(definitions.with(parameters, values).with(unknowns, point)));
    } catch (Undefined e) {
      return Optional.empty();
    }
  }

  private Standing conditions(Scope scope) {
    boolean open = true;
    boolean closed = true;
    boolean onEdge = false;
    for (Relation condition : conditions) {
      for (Real margin : condition.difference().at(scope).numbers()) {
        switch (condition.operator()) {
          case "!=" -> open &= margin.sign() != 0;
          case ">" -> open &= margin.sign() > 0;
          default -> {
            closed &= margin.sign() >= 0;
            onEdge |= margin.isZero();
          }
        }
      }
    }
    return new Standing(open, closed, onEdge);
  }

  private static boolean vanish(List<Relation> relations, Scope scope) {
    return relations.stream()
        .allMatch(it -> it.difference().at(scope).scalars().allMatch(Term::isZero));
  }
}
