package dev.staircase.processor.solver.fixed;

import dev.staircase.processor.solver.elimination.LearntAction;
import dev.staircase.processor.solver.elimination.LearntScheme;
import dev.staircase.processor.solver.elimination.Setting;
import dev.staircase.processor.solver.formula.Calculus;
import dev.staircase.processor.solver.formula.Graph;
import dev.staircase.processor.solver.formula.Program;
import dev.staircase.processor.solver.formula.Value;
import dev.staircase.solver.plan.Plan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The programs of the runtime's path with fixed pivots.
 *
 * @param bounded whether {@code eliminate} also bounds the errors of its polynomial
 */
public record FixedPlan(
    LearntScheme scheme,
    boolean bounded,
    int refinements,
    Program eliminate,
    Program refine,
    Program estimate) {

  /** The determinant costs twice as much with each chain. */
  private static final int MOST_CHAINS = 7;

  /** The signs of the polynomial's coefficients fit an int. */
  private static final int MOST_DEGREE = 30;

  /** Past this, the code would be slow to compile and to load. */
  private static final int MOST_COST = 24_000;

  /**
   * Two runs of a short program can share their one large error, so it gets a bound instead. For a
   * long one that would be too dear and too pessimistic.
   */
  private static final int MOST_BOUNDED_COST = 400;

  private static final int REFINEMENTS = 3;

  public static boolean suits(LearntScheme scheme) {
    return scheme.action().chainLengths().size() <= MOST_CHAINS
        && scheme.action().basis().size() <= MOST_DEGREE
        && scheme.cost() <= MOST_COST;
  }

  /** What ranks schemes before they are unrolled. */
  public static double estimateCost(LearntScheme scheme) {
    int chains = scheme.action().chainLengths().size();
    double degree = scheme.action().basis().size();
    return scheme.cost() + Math.scalb(degree * degree / 4, chains);
  }

  public static FixedPlan of(Setting setting, LearntScheme scheme) {
    Graph graph = setting.system().graph();
    graph.forgetProducts();
    List<Value> parameters = setting.system().parameters();
    LearntAction action = scheme.action();
    List<List<Value>> reduced = Unrolling.reducedRows(setting, scheme);
    List<Value> polynomial = RootFormulas.polynomial(graph, action, reduced);
    boolean bounded =
        new Program(graph, parameters, List.of(), polynomial).cost() <= MOST_BOUNDED_COST;
    List<Value> results = new ArrayList<>(polynomial);
    if (bounded) {
      results.addAll(Calculus.magnitudes(graph, polynomial));
    }

    Graph later = new Graph();
    List<Value> inputs = new ArrayList<>();
    results.forEach(result -> inputs.add(later.input("p" + inputs.size())));
    List<Value> monic = new ArrayList<>(inputs.subList(0, polynomial.size() - 1));
    monic.add(Value.ONE);
    Map<Integer, Value> carried = new LinkedHashMap<>();
    List<List<Value>> rows =
        reduced.stream()
            .map(row -> row.stream().map(it -> carry(it, later, carried)).toList())
            .toList();
    Value x = later.input("action");
    List<Value> point = RootFormulas.point(later, action, rows, x, setting.mirror());
    BitSet needed = later.needed(point.stream().mapToInt(later::nodeOf).toArray());
    carried.forEach(
        (node, input) -> {
          if (needed.get(later.nodeOf(input))) {
            results.add(Value.ofNode(node));
            inputs.add(input);
          }
        });
    boolean byFormula = polynomial.size() - 1 <= Plan.MOST_BY_FORMULA;
    Value refined = byFormula ? x : RootFormulas.refined(later, monic, x);
    return new FixedPlan(
        scheme,
        bounded,
        byFormula ? 0 : REFINEMENTS,
        new Program(graph, parameters, List.of(), results),
        new Program(later, inputs, List.of(x), List.of(refined)),
        new Program(later, inputs, List.of(x), point));
  }

  /** A constant as it is, or a multiple of a node as that multiple of an input. */
  private static Value carry(Value entry, Graph later, Map<Integer, Value> carried) {
    if (entry.isZero() || entry.isUnit()) {
      return entry;
    }
    Value.Term term = entry.terms().get(0);
    return carried
        .computeIfAbsent(term.left(), node -> later.input("m" + carried.size()))
        .times(term.factor());
  }

  /** In the order of the runtime's tables. */
  public List<Program> programs() {
    return List.of(eliminate, refine, estimate);
  }

  public int degree() {
    return scheme.action().basis().size();
  }

  /** About how many operations a call takes, apart from Newton's method. */
  public double cost() {
    double roots = Math.sqrt(degree()) + 1;
    return (bounded ? 1 : 2) * eliminate.cost()
        + roots * (refinements * refine.cost() + estimate.cost() + estimate.firstInputs());
  }
}
