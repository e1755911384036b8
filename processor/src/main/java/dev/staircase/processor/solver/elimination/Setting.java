package dev.staircase.processor.solver.elimination;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import dev.staircase.processor.solver.formula.Equations;
import dev.staircase.processor.solver.formula.Expanded;
import dev.staircase.processor.solver.formula.Monomial;
import dev.staircase.processor.solver.formula.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The generic structure of a system: how many solutions it has, their symmetry, and what can serve
 * as an action variable. One more unknown is always on offer, which equals a combination of the
 * others, and so tells solutions apart that agree in a coordinate.
 */
public final class Setting {
  /** Far from the round numbers that people write. */
  private static final long PRIME_BOUND = 2_011_733_000;

  final Draw draw;
  final Draw secondDraw;
  private final Equations system;
  private final Quotient quotient;
  private final int unknowns;
  private final List<Expanded> equations = new ArrayList<>();
  private final List<Integer> actionVariables = new ArrayList<>();
  private final BitSet mirror;
  private final List<Rational> combination;

  /** Refuses a system for which there can be no solver. */
  public Setting(Equations system) {
    this.system = system;
    unknowns = system.unknowns().size();
    List<Value> coefficients =
        system.expanded().stream().flatMap(f -> f.terms().values().stream()).toList();
    draw = Draw.below(PRIME_BOUND, system.graph(), coefficients);
    secondDraw = Draw.below(draw.modulus.prime(), system.graph(), coefficients);
    quotient = new Quotient(draw, system.unknownNames(), system.expanded());
    requireGenericAndSimple();
    system.expanded().stream()
        .map(equation -> equation.map((m, c) -> vanishes(c) ? Value.ZERO : c))
        .filter(equation -> !equation.isZero())
        .forEach(equations::add);
    mirror = chooseMirror();
    combination = combination(mirror.isEmpty() ? everyUnknown() : mirror);
    IntStream.range(0, unknowns)
        .filter(v -> quotient.isSeparatedBy(weightsOf(v)))
        .forEach(actionVariables::add);
    List<Expanded> terms = new ArrayList<>();
    terms.add(Expanded.term(Value.ONE, Monomial.variable(unknowns)));
    for (int v = 0; v < unknowns; v++) {
      terms.add(Expanded.term(Value.of(combination.get(v).negate()), Monomial.variable(v)));
    }
    equations.add(Expanded.sum(terms));
  }

  private void requireGenericAndSimple() {
    if (!quotient.hasSameStaircase(
        new Quotient(secondDraw, system.unknownNames(), system.expanded()))) {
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
    return Mirrors.of(equations, unknowns).stream()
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

  /** Whether a formula is zero for all parameters, but for a chance of about 1 in 10^18. */
  public boolean vanishes(Value value) {
    return value.isZero() || (draw.of(value) == 0 && secondDraw.of(value) == 0);
  }

  /** The factors, 1 or -1, that turn each solution into another. Empty if there are none. */
  public double[] mirror() {
    return IntStream.range(0, mirror.isEmpty() ? 0 : unknowns)
        .mapToDouble(v -> mirror.get(v) ? -1 : 1)
        .toArray();
  }

  /** Without terms that are always zero, and with the combination's equation last. */
  public List<Expanded> equations() {
    return equations;
  }

  List<Expanded> equationsFor(int variable) {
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
        staircase.stream().filter(m -> !squared || !Mirrors.isOdd(m, odd)).toList(),
        IntStream.range(0, unknowns)
            .mapToObj(v -> Monomial.variable(v).times(squared && odd.get(v) ? root : Monomial.ONE))
            .toList());
  }
}
