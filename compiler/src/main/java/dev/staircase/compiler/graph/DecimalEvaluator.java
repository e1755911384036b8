package dev.staircase.compiler.graph;

import dev.staircase.solver.tape.DecimalArithmetic;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;

/** Evaluates formulas at one point, to many digits. */
public final class DecimalEvaluator {
  public final DecimalArithmetic arithmetic;

  private final Map<Node, BigDecimal> point;
  private final Memo<Optional<BigDecimal>> values = new Memo<>();

  public DecimalEvaluator(int digits, Map<Node, BigDecimal> point) {
    arithmetic = new DecimalArithmetic(digits);
    this.point = point;
  }

  /** Empty where the formula has no real value. */
  public Optional<BigDecimal> of(Node formula) {
    return values.compute(formula, node -> true, this::value);
  }

  private Optional<BigDecimal> value(Node node) {
    if (!node.isStep()) {
      return node.isConstant()
          ? Optional.of(node.value().toBigDecimal(arithmetic.precision))
          : Optional.ofNullable(point.get(node));
    }
    Optional<BigDecimal> a = values.get(node.first());
    Optional<BigDecimal> b = values.get(node.last());
    return a.isEmpty() || b.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(arithmetic.apply(node.operation(), a.get(), b.get()));
  }
}
