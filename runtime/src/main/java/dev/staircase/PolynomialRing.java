package dev.staircase;

import static dev.staircase.control.Lists.toList;

import dev.staircase.engine.Engine;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.RingMismatchException;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.text.FieldText;
import dev.staircase.text.OrderText;
import dev.staircase.text.PolynomialText;
import dev.staircase.text.VariableNames;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Polynomials in named variables over a field, with a term order. Immutable, and safe to share.
 *
 * <p>Two rings with the same variables, order and field are equal, and their polynomials mix
 * freely, whether the rings are generated or not.
 */
public class PolynomialRing {
  // Generated subclasses name methods after their variables, so never add one without parameters.
  private final Ring core;

  private PolynomialRing(List<String> variables, Kernel kernel) {
    core = new Ring(variables, kernel);
  }

  /** For generated code, whose kernel is written for fields of this many bits. */
  protected PolynomialRing(
      List<String> variables,
      String order,
      String field,
      int bits,
      BiFunction<Layout, Field, Kernel> kernel) {
    this(
        variables,
        kernel.apply(
            Layout.of(OrderText.parse(order, variables.size()), bits), FieldText.parse(field)));
  }

  /**
   * A ring on the general kernels.
   *
   * @param variables largest first
   * @param order such as {@code grevlex}, {@code lex} or {@code grevlex(2),grlex(3)}
   * @param field such as {@code QQ}, {@code GF(7)}, {@code GF(2)[g]/(g^4 + g + 1)}, {@code
   *     QQ[r]/(r^2 - 2)} or {@code QQ(m, n)}
   */
  public static PolynomialRing of(List<String> variables, String order, String field) {
    VariableNames.check(variables);
    return of(
        variables, OrderText.parse(order, variables.size()), FieldText.parse(field, variables));
  }

  public static PolynomialRing of(List<String> variables, MonomialOrder order, Field field) {
    VariableNames.check(variables);
    for (String letter : field.letters()) {
      if (variables.contains(letter)) {
        throw new InvalidArgumentException(
            "'" + letter + "' is a letter of " + field + ", and cannot be a variable too");
      }
    }
    if (order.variableCount() != variables.size()) {
      throw new InvalidArgumentException(
          "the order "
              + order
              + " is for "
              + order.variableCount()
              + " variables, not "
              + variables.size());
    }
    return new PolynomialRing(variables, new Kernel(Layout.compact(order), field));
  }

  public final List<String> variables() {
    return core.variables();
  }

  public final MonomialOrder order() {
    return core.order();
  }

  public final Field field() {
    return core.field();
  }

  /** The place of a variable in declared order, from 0. */
  public final int indexOf(String variable) {
    int index = variables().indexOf(variable);
    if (index < 0) {
      throw new InvalidArgumentException("'" + variable + "' is not a variable of " + this);
    }
    return index;
  }

  public final Polynomial variable(String name) {
    return variable(indexOf(name));
  }

  public final Polynomial variable(int index) {
    if (index < 0 || index >= core.variableCount()) {
      throw new InvalidArgumentException("there is no variable " + index + " in " + this);
    }
    return wrap(core.variable(index));
  }

  public final Polynomial zero() {
    return wrap(core.zero());
  }

  public final Polynomial one() {
    return wrap(core.one());
  }

  public final Polynomial constant(long value) {
    return constant(Rational.of(value));
  }

  public final Polynomial constant(Rational value) {
    return wrap(core.constant(value));
  }

  /** A coefficient times a power of each variable, in declared order. */
  public final Polynomial term(Rational coefficient, int... exponents) {
    return builder().add(coefficient, exponents).build();
  }

  public final PolynomialBuilder builder() {
    return new PolynomialBuilder(this);
  }

  /** Reads an expression, or an equation {@code lhs = rhs} as {@code lhs - rhs}. */
  public final Polynomial parse(String text) {
    return wrap(PolynomialText.parse(core, text));
  }

  public final List<Polynomial> parseAll(List<String> texts) {
    return texts.stream().map(this::parse).collect(toList());
  }

  /**
   * A polynomial of another ring in this one. Variables are matched by name, and those that occur
   * must exist here. The field is the same, or else the other is QQ or this one's prime field.
   * Letters of a field are matched by name too: a variable may become one, and one may become a
   * variable if no denominator holds it.
   */
  public final Polynomial convert(Polynomial f) {
    PolynomialRing source = f.ring();
    if (equals(source)) {
      return wrap(f.terms());
    }
    return wrap(Conversion.of(f.terms(), source.core, core));
  }

  /** The reduced Gröbner basis of the ideal that these polynomials generate. */
  public final GroebnerBasis groebnerBasis(List<Polynomial> generators) {
    return groebnerBasis(generators, GroebnerOptions.defaults());
  }

  public final GroebnerBasis groebnerBasis(List<Polynomial> generators, GroebnerOptions options) {
    return options.run(() -> GroebnerBasis.compute(this, unwrap(generators), options));
  }

  /** Whether these are a Gröbner basis, reduced or not, of the ideal that they generate. */
  public final boolean isGroebnerBasis(List<Polynomial> polynomials) {
    return Engine.isGroebnerBasis(core, unwrap(polynomials));
  }

  final Ring core() {
    return core;
  }

  final Polynomial wrap(Terms terms) {
    return new Polynomial(this, terms);
  }

  final List<Polynomial> wrap(List<Terms> polynomials) {
    return polynomials.stream().map(this::wrap).collect(toList());
  }

  final Terms unwrap(Polynomial f) {
    if (!equals(f.ring())) {
      throw new RingMismatchException(
          "a polynomial of "
              + f.ring()
              + " cannot be used in "
              + this
              + "; move it there with convert");
    }
    return f.terms();
  }

  final List<Terms> unwrap(List<Polynomial> polynomials) {
    return polynomials.stream().map(this::unwrap).collect(toList());
  }

  @Override
  @SuppressWarnings("exports")
  public final boolean equals(@Nullable Object other) {
    return other instanceof PolynomialRing that && core.equals(that.core);
  }

  @Override
  public final int hashCode() {
    return core.hashCode();
  }

  @Override
  public final String toString() {
    return core.toString();
  }
}
