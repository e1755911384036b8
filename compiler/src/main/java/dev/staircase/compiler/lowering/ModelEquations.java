package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One case of a model as equations alone, in which conditions such as Lagrange's stand for an
 * objective. A solution is polished on these.
 *
 * @param unknowns the declared ones, then the multipliers
 * @param conditions those of {@code where}, and any that the multipliers must meet
 * @param switches inputs that stand for signs. The equations are solved for each choice of them
 * @param doubts formulas that are zero at a solution which may be one of infinitely many
 * @param isReserve whether it has solutions only at instances where another case is in doubt
 * @param notes which case this is, for people to read
 * @param deformation if there is one, only the solutions count that are its limits
 */
public record ModelEquations(
    FlatModel model,
    List<Angle> angles,
    List<Node> unknowns,
    List<Node> equations,
    List<FlatModel.Condition> conditions,
    List<Node> switches,
    List<Node> doubts,
    boolean isReserve,
    List<String> notes,
    @Nullable Deformation deformation) {

  /** The only case of a model without an objective; else that of the stationary points. */
  public static ModelEquations of(FlatModel model) {
    return of(model, new ModelAlgebra(model));
  }

  static ModelEquations of(FlatModel model, ModelAlgebra algebra) {
    if (model.objective() != null) {
      Optimization problem = new Optimization(model, algebra);
      return new Multipliers(new Stratum(problem, model.conditions(), List.of(), Stratum.UNSPLIT))
          .stationary();
    }
    return new ModelEquations(
        model,
        Angle.of(model, algebra),
        Quantity.flat(model.unknowns()),
        model.equations(),
        model.conditions(),
        List.of(),
        List.of(),
        false,
        List.of(),
        null);
  }

  ModelEquations doubting(List<Node> zeros) {
    return new ModelEquations(
        model,
        angles,
        unknowns,
        equations,
        conditions,
        switches,
        zeros,
        isReserve,
        notes,
        deformation);
  }

  ModelEquations asLimitOf(Deformation family) {
    return new ModelEquations(
        model, angles, unknowns, equations, conditions, switches, doubts, isReserve, notes, family);
  }

  /** With conditions in place of some equations. */
  ModelEquations asReserve(List<Node> surplus, List<FlatModel.Condition> ties) {
    List<Node> rest = new ArrayList<>(equations);
    surplus.forEach(rest::remove);
    return new ModelEquations(
        model,
        angles,
        unknowns,
        List.copyOf(rest),
        Stratum.concat(conditions, ties),
        switches,
        doubts,
        true,
        Stratum.concat(notes, List.of("Only special parameters have any.")),
        deformation);
  }

  /** Every formula that has a value at a solution. */
  List<Node> formulas() {
    List<Node> all = new ArrayList<>(model.formulas());
    all.addAll(equations);
    conditions.forEach(it -> all.add(it.value()));
    return all;
  }
}
