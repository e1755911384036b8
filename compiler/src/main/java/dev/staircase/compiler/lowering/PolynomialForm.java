package dev.staircase.compiler.lowering;

import dev.staircase.compiler.formula.Algebra;
import dev.staircase.compiler.graph.FoldedConstants;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import java.util.ArrayList;
import java.util.List;

/**
 * A block after the first step of the lowering alone: polynomials in a cosine and a sine for each
 * angle, in its other unknowns, and in a helper for each root.
 */
public final class PolynomialForm {
  public final ModelEquations source;
  public final Algebra algebra;

  private final IntermediateSystem system;
  private final Angles angles;

  /** Refuses what cannot become a polynomial. */
  public PolynomialForm(FlatModel block) {
    ModelAlgebra own = new ModelAlgebra(block);
    algebra = own;
    source = ModelEquations.of(block, own);
    system = new IntermediateSystem(source, own);
    system.unknowns.addAll(source.unknowns());
    system.recovered.addAll(source.unknowns());
    system.equations.addAll(source.equations());
    angles = AuxiliaryVariables.lower(system, Lowering.Style.HELPERS);
    system.tidy();
  }

  /** The period of each angle of a model, with the bounds within which all its turns count. */
  public static List<String> anglesOf(FlatModel model) {
    if (Graph.reach(model.equations()).stream().noneMatch(Angles::isCircular)) {
      return List.of();
    }
    return Angle.of(model, new ModelAlgebra(model)).stream()
        .map(
            it ->
                it.unknown().name()
                    + " "
                    + (float) FoldedConstants.valueOf(it.period())
                    + " "
                    + (it.bounds() != null))
        .toList();
  }

  public List<Node> unknowns() {
    return List.copyOf(system.unknowns);
  }

  public List<Node> equations() {
    return List.copyOf(system.equations);
  }

  /** The declared unknowns, in those. */
  public List<Node> recovered() {
    return List.copyOf(system.recovered);
  }

  /** The helpers of each angle, in declared order. */
  public List<Turn> turns() {
    return source.angles().stream().map(it -> angles.turnOf(it.unknown())).toList();
  }

  /** The unknowns that are neither a cosine nor a sine. */
  public List<Node> lengths() {
    List<Node> lengths = new ArrayList<>(system.unknowns);
    turns().forEach(it -> lengths.removeAll(List.of(it.cos(), it.sin())));
    return lengths;
  }

  /** The formulas, with the sines and cosines of the angles in their helpers. */
  public List<Node> withTurns(List<Node> formulas) {
    return system.s.replace(
        formulas,
        it ->
            Angles.isCircular(it) && angles.canExpand(it) ? angles.expand(it, same -> same) : null);
  }
}
