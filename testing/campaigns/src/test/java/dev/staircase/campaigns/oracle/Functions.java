package dev.staircase.campaigns.oracle;

import java.util.List;

/** The built-in functions of the language of models, as far as the campaign's models use them. */
final class Functions {
  private Functions() {}

  static Value call(String name, List<Value> arguments) {
    if (arguments.isEmpty()) {
      throw new IllegalArgumentException("unknown name " + name);
    }
    Value a = arguments.get(0);
    Value b = arguments.get(arguments.size() - 1);
    return switch (name) {
      case "sqrt" -> ((Real) a).root(2);
      case "abs" -> ((Real) a).abs();
      case "cos" -> Angle.of(a).cos();
      case "sin" -> Angle.of(a).sin();
      case "tan" -> divide(Angle.of(a).sin(), Angle.of(a).cos());
      case "atan2" -> Angle.atan2((Real) a, (Real) b);
      case "asin" -> Angle.atan2((Real) a, complement((Real) a));
      case "acos" -> Angle.atan2(complement((Real) a), (Real) a);
      case "dot" -> ((Array) a).dot((Array) b);
      case "square" -> ((Array) a).dot((Array) a);
      case "norm" -> ((Real) ((Array) a).dot((Array) a)).root(2);
      case "cross" -> Value.multiply(skew((Array) a), b);
      case "skew" -> skew((Array) a);
      case "det" -> ((Array) a).determinant();
      case "identity" -> identity(integer(a));
      case "sum" -> ((Array) a).items().stream().reduce(Value::add).orElseThrow();
      case "trace" ->
          call("sum", List.of(Array.of(((Array) a).size(), i -> ((Array) a).get(i, i))));
      default -> throw new IllegalArgumentException("unknown function " + name);
    };
  }

  private static Real complement(Real x) {
    return Real.ONE.minus(x.times(x)).root(2);
  }

  static Array identity(int size) {
    return Array.of(size, i -> Array.of(size, j -> i == j ? Real.ONE : Real.ZERO));
  }

  private static Array skew(Array v) {
    return Array.of(
        3,
        i ->
            Array.of(
                3,
                j ->
                    i == j
                        ? Real.ZERO
                        : j == (i + 1) % 3 ? Value.negate(v.get(3 - i - j)) : v.get(3 - i - j)));
  }

  static int integer(Value value) {
    return (int) ((Real) value).toDouble();
  }

  static Value divide(Value a, Value b) {
    return Value.multiply(a, Real.ONE.over((Real) b));
  }

  /** The exponent is a multiple of 1/2 or of 1/3. */
  static Value power(Value base, Value exponent) {
    for (int degree = 1; degree <= 3; degree++) {
      double count = ((Real) exponent).times(Real.of(degree)).toDouble();
      if (count == Math.rint(count)) {
        Value root = degree == 1 ? base : ((Real) base).root(degree);
        Value product = count == 0 ? Real.ONE : root;
        for (int i = 1; i < Math.abs(count); i++) {
          product = Value.multiply(product, root);
        }
        return count < 0 ? divide(Real.ONE, product) : product;
      }
    }
    throw new IllegalArgumentException("no power " + exponent);
  }
}
