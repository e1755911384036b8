package dev.staircase.polynomial;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.kernel.ExponentOverflow;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.scalar.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Variables, an order and a field, with arithmetic that widens the layout when it must. */
public final class Ring {
  private final List<String> variables;
  private final Kernel kernel;

  public Ring(List<String> variables, Kernel kernel) {
    this.variables = List.copyOf(variables);
    this.kernel = kernel;
  }

  /** The ring on general kernels. The names are taken as they are. */
  public static Ring of(List<String> variables, MonomialOrder order, Field field) {
    return new Ring(variables, new Kernel(Layout.compact(order), field));
  }

  public List<String> variables() {
    return variables;
  }

  public int variableCount() {
    return variables.size();
  }

  public MonomialOrder order() {
    return kernel.layout().order();
  }

  public Field field() {
    return kernel.field();
  }

  /** The kernel of the narrowest layout. */
  public Kernel kernel() {
    return kernel;
  }

  /**
   * Runs an operation on the narrowest kernel that holds all it computes, with the inputs in that
   * kernel's layout. After an overflow it starts again, at most three times.
   */
  public <T> T widening(List<Terms> inputs, BiFunction<Kernel, List<Terms>, T> operation) {
    for (Kernel attempt = kernel; ; attempt = attempt.wider()) {
      try {
        List<Terms> packed = new ArrayList<>(inputs.size());
        for (Terms input : inputs) {
          packed.add(input.in(attempt.layout()));
        }
        return operation.apply(attempt, packed);
      } catch (ExponentOverflow overflow) {
        // The next attempt has twice the bits.
      }
    }
  }

  /** The polynomial in the narrowest layout that holds it. */
  public Terms narrowed(Terms f) {
    return f.layout().equals(kernel.layout())
        ? f
        : widening(List.of(f), (narrowest, packed) -> packed.get(0));
  }

  public Terms zero() {
    return Terms.zero(kernel.layout());
  }

  public Terms one() {
    return constant(Rational.ONE);
  }

  public Terms constant(Rational value) {
    return term(value, new int[variableCount()]);
  }

  public Terms constant(Scalar value) {
    return Terms.ofScalars(
        kernel.layout(), new long[kernel.layout().words()], new Scalar[] {value});
  }

  /** A coefficient of a polynomial over this field or its prime field, as a constant. */
  public Terms coefficient(Terms f, int term) {
    return f.hasScalars() ? constant(f.scalar(term)) : constant(f.coefficient(term));
  }

  public Terms variable(int index) {
    int[] exponents = new int[variableCount()];
    exponents[index] = 1;
    return term(Rational.ONE, exponents);
  }

  public Terms term(Rational coefficient, int[] exponents) {
    return new TermsBuilder(this).add(coefficient, exponents).build();
  }

  public Terms add(Terms f, Terms g) {
    return widening(List.of(f, g), (k, packed) -> Arithmetic.add(k, packed.get(0), packed.get(1)));
  }

  public Terms subtract(Terms f, Terms g) {
    return add(f, negate(g));
  }

  public Terms negate(Terms f) {
    return scale(f, Rational.of(-1));
  }

  public Terms scale(Terms f, Rational factor) {
    return Arithmetic.scale(kernel, f, field().element(factor));
  }

  /** f divided by the leading coefficient of g. */
  public Terms divideByLead(Terms f, Terms g) {
    return g.hasScalars()
        ? Arithmetic.scale(f, g.scalar(0).inverse())
        : scale(f, Rational.ONE.divide(g.coefficient(0)));
  }

  /** f minus the multiple of g that would cancel the leading coefficient of a by that of b. */
  public Terms subtractMultiple(Terms f, Terms g, Terms a, Terms b) {
    return add(
        f,
        a.hasScalars()
            ? Arithmetic.scale(g, a.scalar(0).multiply(b.scalar(0).inverse()).negate())
            : scale(g, a.coefficient(0).divide(b.coefficient(0)).negate()));
  }

  /** The polynomial divided by its leading coefficient. Zero stays zero. */
  public Terms monic(Terms f) {
    return Arithmetic.monic(kernel, f);
  }

  public Terms multiply(Terms f, Terms g) {
    return widening(
        List.of(f, g), (k, packed) -> Arithmetic.multiply(k, packed.get(0), packed.get(1)));
  }

  public Terms pow(Terms f, int exponent) {
    if (exponent < 0) {
      throw new InvalidArgumentException("the exponent " + exponent + " is negative");
    }
    if (exponent < 2) {
      return exponent == 0 ? one() : f;
    }
    Terms root = pow(f, exponent / 2);
    Terms square = multiply(root, root);
    return exponent % 2 == 0 ? square : multiply(square, f);
  }

  /** Rings are equal when they are the same mathematically, whatever their kernels. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Ring that
            && variables.equals(that.variables)
            && order().equals(that.order())
            && field().equals(that.field()));
  }

  @Override
  public int hashCode() {
    return 31 * variables.hashCode() + field().hashCode();
  }

  @Override
  public String toString() {
    return field() + "[" + String.join(", ", variables) + "] in " + order();
  }
}
