package dev.staircase.campaigns.oracle;

import java.util.List;
import java.util.function.Supplier;

/**
 * A declared name.
 *
 * @param type {@code vector}, {@code matrix}, {@code rotation}, {@code angle}, or empty
 */
public record Symbol(String name, String type, List<Integer> shape) {
  public int size() {
    return shape.stream().reduce(1, (a, b) -> a * b);
  }

  /** A value of this shape, row by row. */
  public Value fill(Supplier<? extends Value> scalars) {
    return fill(0, scalars);
  }

  private Value fill(int depth, Supplier<? extends Value> scalars) {
    return depth == shape.size()
        ? scalars.get()
        : Array.of(shape.get(depth), i -> fill(depth + 1, scalars));
  }
}
