package dev.staircase.cli.command;

import dev.staircase.cli.table.Values;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import java.util.List;

/** Values that refuse to be rounded to infinity or to zero, which would be another instance. */
record CheckedValues(Values values, List<String> names, Advice advice) implements Values {
  @Override
  public List<Rational> exact() {
    return values.exact();
  }

  @Override
  public double[] rounded() {
    double[] rounded = values.rounded();
    for (int i = 0; i < rounded.length; i++) {
      if (Double.isInfinite(rounded[i]) || (rounded[i] == 0 && !values.isZero(i))) {
        throw new InvalidArgumentException(
            "%s is too %s, so %s"
                .formatted(
                    names.get(i), rounded[i] == 0 ? "near 0" : "large", advice.noNumericRoot()));
      }
    }
    return rounded;
  }
}
