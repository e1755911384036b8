package dev.staircase.processor.solver.plan;

import dev.staircase.field.Rational;
import dev.staircase.processor.solver.formula.Equations;
import dev.staircase.processor.solver.formula.Graph;
import dev.staircase.processor.solver.formula.LeastSquares;
import dev.staircase.processor.solver.formula.Monomial;
import dev.staircase.processor.solver.formula.Program;
import dev.staircase.processor.solver.formula.Value;
import dev.staircase.processor.solver.template.Action;
import dev.staircase.processor.solver.template.Scheme;
import dev.staircase.processor.solver.template.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A scheme with the programs that go before and after its eliminations.
 *
 * @param actionWeights the action variable as a combination of the unknowns
 * @param coefficients for each template, from the parameters and all earlier templates' results
 * @param recovery has no outputs if the scheme is not for the fast path
 */
public record Candidate(
    Scheme scheme, List<Rational> actionWeights, List<Program> coefficients, Program recovery) {

  static Candidate of(Scheme scheme, List<Rational> weights, Equations system, boolean fast) {
    List<Program> coefficients = new ArrayList<>();
    List<Value> derived = new ArrayList<>();
    for (Scheme.Stage stage : scheme.stages()) {
      coefficients.add(
          new Program(
              system.graph(), system.parameters(), derived, stage.template().coefficients()));
      derived.addAll(stage.results());
    }
    coefficients.add(
        new Program(system.graph(), system.parameters(), derived, scheme.last().coefficients()));
    Program recovery =
        fast
            ? recovery(scheme.action(), weights.size())
            : new Program(new Graph(), List.of(), List.of(), List.of());
    return new Candidate(scheme, weights, coefficients, recovery);
  }

  public boolean hasFastPath() {
    return recovery.outputs().length > 0;
  }

  /** Once the eigenvalue is known, each chain's relation is linear in the feet of the chains. */
  private static Program recovery(Action action, int unknowns) {
    Graph graph = new Graph();
    int size = action.goal().basis().size();
    int chains = action.chainLengths().size();
    List<Value> reduced =
        IntStream.range(0, action.goal().reducible().size() * size)
            .mapToObj(i -> graph.input("m" + i / size + "_" + i % size))
            .toList();
    Value eigenvalue = graph.input("lambda");
    List<Value> powers = new ArrayList<>(List.of(Value.ONE));
    for (int power = 1; power <= size; power++) {
      powers.add(graph.named(graph.multiply(powers.get(power - 1), eigenvalue), "lambda" + power));
    }
    List<Value> descending = new ArrayList<>();
    List<List<Value>> columns = new ArrayList<>();
    for (int chain = 0; chain < chains; chain++) {
      int start = descending.size();
      int length = action.chainLengths().get(chain);
      IntStream.range(0, length).forEach(i -> descending.add(powers.get(length - 1 - i)));
      List<Value> column = new ArrayList<>();
      for (int row = 0; row < chains; row++) {
        List<Value> part = reduced.subList(row * size + start, row * size + start + length);
        Value entry = graph.dot(part, descending.subList(start, start + length));
        Value whole = row == chain ? entry.minus(powers.get(length)) : entry;
        column.add(graph.named(whole, "relation" + row + "_" + chain));
      }
      columns.add(column);
    }
    List<Value> feet = new ArrayList<>();
    LeastSquares.solve(graph, columns.subList(0, chains - 1), columns.get(chains - 1))
        .solution()
        .forEach(foot -> feet.add(foot.negate()));
    feet.add(Value.ONE);
    List<Value> monomials = new ArrayList<>();
    for (int chain = 0; chain < chains; chain++) {
      for (int i = 0; i < action.chainLengths().get(chain); i++) {
        monomials.add(graph.multiply(feet.get(chain), descending.get(monomials.size())));
      }
    }
    List<Value> point = new ArrayList<>();
    for (int column : unknownColumns(action, unknowns)) {
      point.add(
          column < action.goal().reducible().size()
              ? graph.dot(reduced.subList(column * size, (column + 1) * size), monomials)
              : monomials.get(column - action.goal().reducible().size()));
    }
    return new Program(graph, reduced, List.of(eigenvalue), point);
  }

  private static int[] unknownColumns(Action action, int unknowns) {
    return IntStream.range(0, unknowns)
        .map(v -> action.goal().columns().indexOf(Monomial.variable(v)))
        .toArray();
  }

  void write(TableWriter tables) {
    List<Template> templates = scheme.templates();
    tables.number(templates.size());
    for (int i = 0; i < templates.size(); i++) {
      tables.tape(coefficients.get(i)).template(templates.get(i));
    }
    tables
        .numbers(scheme.action().chainLengths().stream().mapToInt(length -> length).toArray())
        .numbers(unknownColumns(scheme.action(), actionWeights.size()))
        .doubles(actionWeights.stream().mapToDouble(Rational::doubleValue).toArray());
  }
}
