package dev.staircase.compiler.elimination;

import dev.staircase.compiler.formula.Algebra;
import dev.staircase.compiler.formula.Equations;
import dev.staircase.compiler.formula.ModularInstance;
import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The generic structure of a system: how many solutions it has, their symmetry, and what can serve
 * as an action variable. One more unknown is always on offer, which equals a combination of the
 * others, and so tells solutions apart that agree in a coordinate.
 */
public final class GenericStructure {
  final ModularInstance instance;
  final ModularInstance secondInstance;

  private final Equations system;
  private final ModularQuotient quotient;
  private final int unknowns;
  private final List<SortedMap<Monomial, Node>> equations = new ArrayList<>();
  private final List<Integer> actionVariables = new ArrayList<>();
  private final BitSet mirror;
  private final List<Rational> combination;

  /** Refuses a system for which there can be no solver. */
  public GenericStructure(Equations system) {
    this.system = system;
    unknowns = system.unknowns().size();
    Graph graph = system.graph();
    Algebra algebra = new Algebra(graph);
    instance = algebra.residues;
    secondInstance = algebra.second;
    quotient = new ModularQuotient(instance, system);
    requireGenericAndSimple();
    system.expanded().stream().filter(equation -> !equation.isEmpty()).forEach(equations::add);
    mirror = chooseMirror();
    combination = combination(mirror.isEmpty() ? everyUnknown() : mirror);
    IntStream.range(0, unknowns)
        .filter(v -> quotient.isSeparatedBy(weightsOf(v)))
        .forEach(actionVariables::add);
    TreeMap<Monomial, Node> terms = new TreeMap<>(Comparator.reverseOrder());
    terms.put(Monomial.variable(unknowns), graph.of(1));
    for (int v = 0; v < unknowns; v++) {
      terms.put(Monomial.variable(v), graph.of(combination.get(v).negate()));
    }
    terms.values().removeIf(Node::isZero);
    equations.add(terms);
  }

  private void requireGenericAndSimple() {
    if (!quotient.hasSameStaircase(new ModularQuotient(secondInstance, system))) {
      throw new InvalidArgumentException(
          "two random instances of the system differ in structure, which happens about once in a"
              + " billion systems. Reorder the parameters to draw again");
    }
    if (!quotient.hasSimpleSolutions()) {
      throw new InvalidArgumentException(
          "the system has repeated solutions for generic parameters, which double cannot locate."
              + " Remove the repeated factor; or, if they are unwanted solutions with g = 0, write"
              + " g != 0 under 'where'");
    }
  }

  /** One under which the solutions pair off, or none. */
  private BitSet chooseMirror() {
    return SignSymmetries.of(equations, unknowns).stream()
        .filter(it -> solutionCount() % 2 == 0 && quotient.isSeparatedBy(combination(it)))
        .findFirst()
        .orElseGet(BitSet::new);
  }

  private BitSet everyUnknown() {
    BitSet all = new BitSet();
    all.set(0, unknowns);
    return all;
  }

  private List<Rational> combination(BitSet members) {
    Random random = new Random(unknowns);
    return IntStream.range(0, unknowns)
        .mapToObj(
            v -> Rational.of(members.get(v) ? (1 << 19) + random.nextInt(1 << 20) : 0, 1 << 20))
        .toList();
  }

  private List<Rational> weightsOf(int variable) {
    return variable == unknowns
        ? combination
        : IntStream.range(0, unknowns).mapToObj(v -> Rational.of(v == variable ? 1 : 0)).toList();
  }

  public Equations system() {
    return system;
  }

  public int solutionCount() {
    return quotient.dimension();
  }

  /** The factors, 1 or -1, that turn each solution into another. Empty if there are none. */
  public double[] mirror() {
    return IntStream.range(0, mirror.isEmpty() ? 0 : unknowns)
        .mapToDouble(v -> mirror.get(v) ? -1 : 1)
        .toArray();
  }

  /** Without terms that are always zero, and with the combination's equation last. */
  public List<SortedMap<Monomial, Node>> equations() {
    return equations;
  }

  List<SortedMap<Monomial, Node>> equationsFor(int variable) {
    return equations.subList(0, equations.size() - (variable == unknowns ? 0 : 1));
  }

  /** The declared unknowns that have another value at each solution. */
  List<Integer> actionVariables() {
    return actionVariables;
  }

  /** The number of the unknown that equals the combination. */
  public int combinedUnknown() {
    return unknowns;
  }

  /** With a mirror, the monomials that keep their sign are enough. */
  LearntAction action(int variable, List<Monomial> staircase) {
    BitSet odd = (BitSet) mirror.clone();
    odd.set(unknowns, !mirror.isEmpty());
    boolean squared = odd.get(variable);
    Monomial root = Monomial.variable(variable);
    return LearntAction.of(
        variable,
        weightsOf(variable),
        squared,
        staircase.stream().filter(m -> !squared || !SignSymmetries.isOdd(m, odd)).toList(),
        IntStream.range(0, unknowns)
            .mapToObj(v -> Monomial.variable(v).times(squared && odd.get(v) ? root : Monomial.ONE))
            .toList());
  }
}
