package dev.staircase.compiler.graph;

import dev.staircase.field.Rational;
import dev.staircase.solver.tape.DecimalArithmetic;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Rounds the constants of formulas, such as cos(20*pi/180), once during the build. */
public final class FoldedConstants {
  /** So many that what cancels on paper is zero. */
  private static final int DIGITS = 3 * DecimalArithmetic.NOISE_DIGITS;

  private final DecimalArithmetic arithmetic = new DecimalArithmetic(DIGITS);

  /** Empty for what depends on an input, or has no value. */
  private final Memo<Optional<BigDecimal>> values = new Memo<>();

  /** NaN for a formula that is no constant. */
  public static double valueOf(Node formula) {
    return new FoldedConstants().of(formula).map(BigDecimal::doubleValue).orElse(Double.NaN);
  }

  /** The formulas, with each part that depends on no input as the nearest double. */
  public List<Node> in(Graph graph, List<Node> formulas) {
    formulas.forEach(this::of);
    return graph.replace(
        formulas,
        node ->
            !node.isStep()
                ? null
                : of(node)
                    .map(it -> graph.of(Rational.of(new BigDecimal(it.doubleValue()))))
                    .orElse(null));
  }

  private Optional<BigDecimal> of(Node formula) {
    return values.compute(formula, node -> true, this::value);
  }

  private Optional<BigDecimal> value(Node node) {
    if (!node.isStep()) {
      return node.isConstant()
          ? Optional.of(node.value().toBigDecimal(arithmetic.precision))
          : Optional.empty();
    }
    return values
        .get(node.first())
        .flatMap(a -> values.get(node.last()).map(b -> arithmetic.apply(node.operation(), a, b)));
  }
}
