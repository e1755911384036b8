package dev.staircase.compiler.lowering;

import dev.staircase.compiler.elimination.RowSpace;
import dev.staircase.compiler.formula.ModularInstance;
import dev.staircase.compiler.graph.Derivatives;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.model.Rotations;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A model as equations alone, in which Lagrange's conditions stand for {@code minimize}. A solution
 * is polished on these.
 *
 * @param unknowns the declared ones, then the multipliers
 * @param conditions those of {@code where}, and any that the multipliers must meet
 * @param switches inputs that stand for signs. The equations are solved for each choice of them
 * @param doubts formulas that are zero at a solution which may be one of infinitely many
 * @param isReserve whether it has solutions only at instances where another case is in doubt
 */
public record ModelEquations(
    FlatModel model,
    List<Angle> angles,
    List<Node> unknowns,
    List<Node> equations,
    List<FlatModel.Condition> conditions,
    List<Node> switches,
    List<Node> doubts,
    boolean isReserve) {

  public static ModelEquations of(FlatModel model) {
    return of(model, new ModelAlgebra(model));
  }

  static ModelEquations of(FlatModel model, ModelAlgebra algebra) {
    Graph s = model.graph();
    List<Node> unknowns = new ArrayList<>(Quantity.flat(model.unknowns()));
    List<Node> equations = new ArrayList<>(model.equations());
    Node objective = model.objective();
    if (objective != null) {
      List<Derivatives> directions = directions(model);
      List<Node> constraints = new ArrayList<>(equations);
      model.unknowns().forEach(it -> constraints.removeAll(Rotations.equations(s, it)));
      Node lagrangian = smooth(s, objective);
      for (Node constraint : independent(constraints, directions, algebra.residues)) {
        Node multiplier = s.unknown(model.unusedName("lambda", unknowns));
        unknowns.add(multiplier);
        lagrangian = s.add(lagrangian, s.multiply(multiplier, constraint));
      }
      for (Derivatives direction : directions) {
        equations.add(direction.of(lagrangian));
      }
    }
    return new ModelEquations(
        model,
        Angle.of(model, algebra),
        List.copyOf(unknowns),
        List.copyOf(equations),
        model.conditions(),
        List.of(),
        List.of(),
        false);
  }

  /** A distance is stationary where its square is, and that has a slope at zero too. */
  private static Node smooth(Graph s, Node objective) {
    Node inner = objective;
    while (inner.is(Operation.ROOT)
        || (inner.is(Operation.MULTIPLY)
            && inner.first().isConstant()
            && !inner.first().isZero())) {
      inner = inner.is(Operation.ROOT) ? inner.first() : inner.last();
    }
    return inner.is(Operation.ABS) ? s.power(inner, 2) : inner;
  }

  /** A rotation moves only by turning, and so needs no multipliers. */
  private static List<Derivatives> directions(FlatModel model) {
    Graph s = model.graph();
    List<Derivatives> directions = new ArrayList<>();
    for (Quantity unknown : model.unknowns()) {
      if (!unknown.isRotation()) {
        unknown.entries().forEach(entry -> directions.add(Derivatives.by(s, entry)));
        continue;
      }
      for (List<Node> tangent : Rotations.tangents(s, unknown)) {
        Map<Node, Node> rates = new HashMap<>();
        unknown.entries().forEach(entry -> rates.put(entry, tangent.get(rates.size())));
        directions.add(new Derivatives(s, rates, false));
      }
    }
    return directions;
  }

  /** A constraint whose gradient follows from the others' would leave its multiplier free. */
  private static List<Node> independent(
      List<Node> constraints, List<Derivatives> directions, ModularInstance residues) {
    RowSpace gradients = new RowSpace(residues.modulus, directions.size());
    return constraints.stream()
        .filter(
            f -> gradients.add(directions.stream().mapToInt(it -> residues.of(it.of(f))).toArray()))
        .toList();
  }

  /** Every formula that has a value at a solution. */
  List<Node> formulas() {
    List<Node> all = new ArrayList<>(model.formulas());
    all.addAll(equations);
    conditions.forEach(it -> all.add(it.value()));
    return all;
  }
}
