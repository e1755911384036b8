package dev.staircase.campaigns.oracle;

import java.util.List;
import java.util.stream.Stream;

/** What an expression stands for: a number, a polynomial, an unknown angle, or an array. */
public sealed interface Value permits Term, Angle, Array {
  /** The scalars, row by row. */
  default Stream<Term> scalars() {
    return this instanceof Array array
        ? array.items().stream().flatMap(Value::scalars)
        : Stream.of((Term) this);
  }

  /** The same, where no unknown is left. */
  default List<Real> numbers() {
    return scalars().map(Real.class::cast).toList();
  }

  /** A scalar is added to every item of an array, so that {@code = 0} fits any shape. */
  static Value add(Value a, Value b) {
    if (a instanceof Array u) {
      return Array.of(u.size(), i -> add(u.get(i), b instanceof Array v ? v.get(i) : b));
    }
    return b instanceof Array ? add(b, a) : Term.add((Term) a, (Term) b);
  }

  static Value subtract(Value a, Value b) {
    return add(a, negate(b));
  }

  static Value negate(Value a) {
    return a instanceof Array u ? Array.of(u.size(), i -> negate(u.get(i))) : ((Term) a).negate();
  }

  static Value multiply(Value a, Value b) {
    if (a instanceof Array u) {
      // A row times an array is a combination of its items: of scalars, or of rows.
      return b instanceof Array v && u.get(0) instanceof Term
          ? u.dot(v)
          : Array.of(u.size(), i -> multiply(u.get(i), b));
    }
    return b instanceof Array ? multiply(b, a) : Term.multiply((Term) a, (Term) b);
  }
}
