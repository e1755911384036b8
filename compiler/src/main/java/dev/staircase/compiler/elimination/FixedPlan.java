package dev.staircase.compiler.elimination;

import dev.staircase.compiler.graph.ErrorBounds;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.tape.Program;
import dev.staircase.solver.plan.TemplatePlan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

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

  public static FixedPlan of(GenericStructure structure, LearntScheme scheme) {
    Graph graph = structure.system().graph().copy();
    List<Node> parameters = structure.system().parameters();
    LearntAction action = scheme.action();
    List<List<Node>> reduced = Unrolling.reducedRows(graph, structure, scheme);
    List<Node> polynomial = RootFormulas.polynomial(graph, action, reduced);
    // A term is made of at most four steps, so a long program shows without being assembled.
    boolean bounded =
        Graph.reach(polynomial).stream().filter(Node::isStep).count() <= 4 * MOST_BOUNDED_COST
            && Program.of(graph, parameters, polynomial).cost() <= MOST_BOUNDED_COST;
    List<Node> results = new ArrayList<>(polynomial);
    if (bounded) {
      polynomial.stream().map(new ErrorBounds(graph, graph::abs)::of).forEach(results::add);
    }

    Graph later = Graph.ofRationalFunctions();
    List<Node> inputs = new ArrayList<>();
    results.forEach(result -> inputs.add(later.parameter("p" + inputs.size())));
    List<Node> monic = new ArrayList<>(inputs.subList(0, polynomial.size() - 1));
    monic.add(later.of(1));
    Map<Node, Node> carried = new LinkedHashMap<>();
    List<List<Node>> rows =
        reduced.stream()
            .map(row -> row.stream().map(it -> carry(it, later, carried)).toList())
            .toList();
    Node x = later.unknown("action");
    List<Node> point = RootFormulas.point(later, action, rows, x, structure.mirror());
    Set<Node> needed = new HashSet<>(Graph.reach(point));
    carried.forEach(
        (node, input) -> {
          if (needed.contains(input)) {
            results.add(node);
            inputs.add(input);
          }
        });
    boolean byFormula = polynomial.size() - 1 <= TemplatePlan.MOST_BY_FORMULA;
    Node refined = byFormula ? x : RootFormulas.refined(later, monic, x);
    return new FixedPlan(
        scheme,
        bounded,
        byFormula ? 0 : REFINEMENTS,
        Program.of(graph, parameters, results),
        Program.of(later, inputs, List.of(x), List.of(refined)),
        Program.of(later, inputs, List.of(x), point));
  }

  /** A constant as it is, or a multiple of a node as that multiple of an input. */
  private static Node carry(Node entry, Graph later, Map<Node, Node> carried) {
    if (entry.isConstant()) {
      return later.of(entry.value());
    }
    return entry.isMultiple()
        ? later.multiply(later.of(entry.factor()), carry(entry.last(), later, carried))
        : carried.computeIfAbsent(entry, node -> later.parameter("m" + carried.size()));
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
        + roots * (refinements * refine.cost() + estimate.cost() + estimate.tape().firstInputs);
  }
}
