package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.FlatModel.Condition;
import dev.staircase.compiler.model.FlatModel.Sign;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a best value is attained. If it is, the first solution has it. So a feasible point
 * that beats the first solution is a witness that it is not, and a closed set of such points has
 * one that is nearest to any given point.
 */
public final class Witness {
  /** What is known of a model's best value at one instance. */
  public enum Verdict {
    /** The first solution has it, or no point is feasible. */
    ATTAINED,
    UNATTAINED,
    /** The search for a witness is too large, or no polynomial can express it. */
    UNCHECKED
  }

  private final Optimization problem;

  /** Works on the model's graph. */
  public Witness(FlatModel model) {
    problem = new Optimization(model, new ModelAlgebra(model));
  }

  /** Formulas in the parameters, whose signs may decide whether a search is needed. */
  public List<Node> factors() {
    return Compactness.factors(problem);
  }

  /** Whether the form of the model shows that none exists, given the value of each factor. */
  public boolean isNeedless(ToDoubleFunction<Node> values) {
    return Compactness.attains(problem, values);
  }

  /**
   * The model without its open conditions, or with their edges, if that plainly has a best value. A
   * first solution that is as good needs no search.
   */
  Optional<FlatModel> relaxed() {
    FlatModel model = problem.model;
    List<Condition> closed =
        model.conditions().stream()
            .filter(it -> it.sign() != Sign.NOT_ZERO)
            .map(it -> new Condition(it.value(), Sign.NOT_NEGATIVE))
            .toList();
    return Stream.of(closed.stream().filter(model.conditions()::contains).toList(), closed)
        .filter(it -> !it.equals(model.conditions()))
        .map(model::where)
        .filter(it -> new Witness(it).isNeedless(factor -> Angle.valueOf(problem.s, factor)))
        .findFirst();
  }

  /**
   * A model whose solutions are witnesses, and which has one if there is any.
   *
   * @param level what the objective must reach; null if any feasible point will do
   * @param margin how far a witness keeps from poles, and from the edges of open conditions
   * @param more parameters that follow the model's own
   */
  public FlatModel search(@Nullable Node level, Rational margin, List<Quantity> more) {
    FlatModel model = problem.model;
    Graph s = problem.s;
    List<Condition> conditions = new ArrayList<>(model.conditions());
    List<Condition> openings = Compactness.openings(problem);
    conditions.removeAll(openings);
    for (Condition open : openings) {
      Node distance = open.sign() == Sign.NOT_ZERO ? s.abs(open.value()) : open.value();
      conditions.add(new Condition(s.subtract(distance, s.of(margin)), Sign.NOT_NEGATIVE));
    }
    Node objective = Objects.requireNonNull(model.objective());
    if (level != null) {
      Node lead = model.maximizes() ? s.subtract(objective, level) : s.subtract(level, objective);
      conditions.add(new Condition(lead, Sign.NOT_NEGATIVE));
    } else if (!objective.isTotal()) {
      // This holds wherever the objective has a value.
      conditions.add(new Condition(s.add(s.of(1), s.multiply(s.of(0), objective)), Sign.POSITIVE));
    }
    List<Node> example = new ArrayList<>(model.example());
    if (!example.isEmpty()) {
      more.forEach(unused -> example.add(s.of(1)));
    }
    return new FlatModel(
        s,
        model.unknowns(),
        Stratum.concat(model.parameters(), more),
        model.equations(),
        Map.of(),
        conditions,
        model.given(),
        problem.distance(),
        false,
        example,
        model.lines(),
        Map.of());
  }
}
