package dev.staircase.campaigns.oracle;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A vector, or a matrix as a vector of rows. */
public record Array(List<Value> items) implements Value {
  public static Array of(int size, IntFunction<Value> item) {
    Value[] items = new Value[size];
    for (int i = 0; i < size; i++) {
      items[i] = item.apply(i);
    }
    return new Array(List.of(items));
  }

  int size() {
    return items.size();
  }

  Value get(int index) {
    return items.get(index);
  }

  Term get(int row, int column) {
    return (Term) ((Array) get(row)).get(column);
  }

  Value dot(Array other) {
    return IntStream.range(0, size())
        .mapToObj(i -> Value.multiply(get(i), other.get(i)))
        .reduce(Value::add)
        .orElseThrow();
  }

  Array transposed() {
    return of(((Array) get(0)).size(), j -> of(size(), i -> get(i, j)));
  }

  /** Laplace's expansion, with each minor computed once. It needs no division. */
  Term determinant() {
    Term[] minors = new Term[1 << size()];
    minors[0] = Real.ONE;
    for (int columns = 1; columns < minors.length; columns++) {
      int row = size() - Integer.bitCount(columns);
      Term sum = Real.ZERO;
      for (int j = 0, seen = 0; j < size(); j++) {
        if ((columns >> j & 1) == 1) {
          Term entry = get(row, j);
          Term minor = minors[columns ^ (1 << j)];
          // Only the constant is skipped: a ball about zero adds its radius.
          if (!entry.equals(Real.ZERO) && !minor.equals(Real.ZERO)) {
            sum = Term.add(sum, Term.multiply(seen % 2 == 0 ? entry : entry.negate(), minor));
          }
          seen++;
        }
      }
      minors[columns] = sum;
    }
    return minors[minors.length - 1];
  }
}
