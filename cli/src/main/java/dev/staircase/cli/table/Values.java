package dev.staircase.cli.table;

import dev.staircase.field.Rational;
import java.util.List;

/** The values of the parameters in one instance, in their declared order. */
@FunctionalInterface
public interface Values {
  List<Rational> exact();

  /** The nearest doubles. */
  default double[] rounded() {
    return exact().stream().mapToDouble(Rational::doubleValue).toArray();
  }

  /** Whether a value is exactly zero, and not only once it is rounded. */
  default boolean isZero(int parameter) {
    return exact().get(parameter).signum() == 0;
  }
}
