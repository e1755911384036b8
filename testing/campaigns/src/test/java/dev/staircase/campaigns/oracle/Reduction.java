package dev.staircase.campaigns.oracle;

import dev.staircase.campaigns.oracle.Elimination.Point;
import dev.staircase.campaigns.oracle.Parser.Relation;
import dev.staircase.campaigns.oracle.Sections.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The steps from a model's parameters to candidates, among which are all of its solutions. */
final class Reduction {
  /** The values found so far. */
  record Branch(Scope scope, boolean onCurve) {}

  private interface Step {
    List<Branch> from(Branch branch, Elimination elimination);
  }

  /** The bounds of the campaign's angles lie within two turns of zero. */
  private static final int TURNS = 2;

  private final List<Step> steps;

  Reduction(Sections sections) {
    steps =
        sections.named("solve", "then", "turns", "five_point").stream()
            .map(Reduction::step)
            .toList();
  }

  private static Step step(Section section) {
    return switch (section.key()) {
      case "solve" -> solving(section.text().split(":", 2));
      case "turns" -> turning(section.text().split("by", 2));
      case "five_point" -> FivePoint::solve;
      default -> {
        UnaryOperator<Scope> assignments = section.assignments();
        yield (branch, unused) ->
            List.of(new Branch(assignments.apply(branch.scope), branch.onCurve));
      }
    };
  }

  List<Branch> candidates(Scope parameters, Elimination elimination) {
    List<Branch> branches = List.of(new Branch(parameters, false));
    for (Step step : steps) {
      List<Branch> next = new ArrayList<>();
      for (Branch branch : branches) {
        try {
          next.addAll(step.from(branch, elimination));
        } catch (Undefined e) {
          elimination.giveUp();
        }
      }
      branches = next;
    }
    return branches;
  }

  private static Step turning(String[] nameAndPeriod) {
    String name = nameAndPeriod[0].strip();
    Relation period = new Parser(nameAndPeriod[1]).relations().get(0);
    return (branch, unused) -> {
      Real angle = (Real) branch.scope.get(name);
      Real turn = (Real) period.difference().at(branch.scope);
      return IntStream.rangeClosed(-TURNS, TURNS)
          .mapToObj(k -> branch.scope.with(name, angle.plus(turn.times(Real.of(k)))))
          .map(scope -> new Branch(scope, branch.onCurve))
          .toList();
    };
  }

  private static Step solving(String[] unknownsAndEquations) {
    List<Symbol> unknowns = new Parser(unknownsAndEquations[0]).symbols();
    List<Relation> relations = new Parser(unknownsAndEquations[1]).relations();
    int count = unknowns.stream().mapToInt(it -> isAngle(it) ? 2 : it.size()).sum();
    return (branch, elimination) -> {
      Iterator<Term> variables = IntStream.range(0, count).mapToObj(Polynomial::unknown).iterator();
      List<Term> equations = new ArrayList<>();
      Scope scope = branch.scope;
      for (Symbol unknown : unknowns) {
        if (isAngle(unknown)) {
          Angle angle = new Angle(variables.next(), variables.next());
          Array unit = new Array(List.of(angle.cos(), angle.sin()));
          equations.add((Term) Value.subtract(unit.dot(unit), Real.ONE));
          scope = scope.with(unknown.name(), angle);
        } else {
          scope = scope.with(unknown.name(), unknown.fill(variables::next));
        }
      }
      for (Relation relation : relations) {
        relation.difference().at(scope).scalars().forEach(equations::add);
      }
      return elimination.solve(equations, count, branch.onCurve).stream()
          .map(point -> bind(unknowns, point, branch.scope))
          .toList();
    };
  }

  private static Branch bind(List<Symbol> unknowns, Point point, Scope known) {
    Iterator<Real> values = Arrays.asList(point.values()).iterator();
    Scope scope = known;
    for (Symbol unknown : unknowns) {
      if (isAngle(unknown)) {
        Real cos = values.next();
        scope = scope.with(unknown.name(), Angle.atan2(values.next(), cos));
      } else {
        scope = scope.with(unknown.name(), unknown.fill(values::next));
      }
    }
    return new Branch(scope, point.onCurve());
  }

  private static boolean isAngle(Symbol symbol) {
    return symbol.type().equals("angle");
  }
}
