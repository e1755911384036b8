package dev.staircase.algebra.rings;

import dev.staircase.PolynomialRing;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.RingMismatchException;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.kernel.MonomialOrder.Block;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * R[x_1, ..., x_n] with a term order, for a coefficient ring R. Over a field, {@link
 * PolynomialRing} is much faster.
 *
 * @param <E> the type of the coefficients
 */
public final class PolynomialAlgebra<E> {
  private final CoefficientRing<E> coefficients;
  private final List<String> variables;
  private final Monomials monomials;

  private PolynomialAlgebra(
      CoefficientRing<E> coefficients, List<String> variables, MonomialOrder order) {
    this.coefficients = coefficients;
    this.variables = variables;
    monomials = new Monomials(order);
  }

  /**
   * The polynomials in these variables, largest first.
   *
   * @param order such as {@code grevlex}, {@code lex} or {@code grevlex(2),grlex(3)}
   */
  public static <E> PolynomialAlgebra<E> of(
      CoefficientRing<E> coefficients, List<String> variables, String order) {
    PolynomialRing checked = PolynomialRing.of(variables, order, "QQ");
    for (String name : variables) {
      if (coefficients.namedElements().containsKey(name)) {
        throw new InvalidArgumentException(
            "'" + name + "' already names an element of " + coefficients);
      }
    }
    return new PolynomialAlgebra<>(coefficients, checked.variables(), checked.order());
  }

  /** An algebra for work on the way, in which names play no part. */
  static <E> PolynomialAlgebra<E> auxiliary(CoefficientRing<E> coefficients, List<Block> blocks) {
    MonomialOrder order = new MonomialOrder(blocks.stream().filter(b -> b.size() > 0).toList());
    return new PolynomialAlgebra<>(coefficients, numberedNames(order), order);
  }

  static List<String> numberedNames(MonomialOrder order) {
    return IntStream.range(0, order.variableCount()).mapToObj(index -> "v" + index).toList();
  }

  public CoefficientRing<E> coefficients() {
    return coefficients;
  }

  public List<String> variables() {
    return variables;
  }

  public MonomialOrder order() {
    return monomials.layout().order();
  }

  Monomials monomials() {
    return monomials;
  }

  RingSum<E> sum() {
    return new RingSum<>(this);
  }

  public RingPolynomial<E> zero() {
    return new RingPolynomial<>(this, new long[0], List.of());
  }

  public RingPolynomial<E> one() {
    return new RingPolynomial<>(this, monomials.one(), List.of(coefficients.one()));
  }

  public RingPolynomial<E> constant(E value) {
    return term(value, new int[variables.size()]);
  }

  public RingPolynomial<E> variable(String name) {
    int[] exponents = new int[variables.size()];
    exponents[indexOf(name)] = 1;
    return term(coefficients.one(), exponents);
  }

  int indexOf(String name) {
    int index = variables.indexOf(name);
    if (index < 0) {
      throw new InvalidArgumentException("'" + name + "' is not a variable of " + this);
    }
    return index;
  }

  /** A coefficient times a power of each variable, in declared order. */
  public RingPolynomial<E> term(E coefficient, int... exponents) {
    if (exponents.length != variables.size() || Arrays.stream(exponents).anyMatch(e -> e < 0)) {
      throw new InvalidArgumentException(
          "a term of %s needs %s exponents, none negative, not %s"
              .formatted(this, variables.size(), Arrays.toString(exponents)));
    }
    return sum().add(coefficient, exponents).build();
  }

  /** Reads an expression in the variables and the named elements of the coefficient ring. */
  public RingPolynomial<E> parse(String text) {
    return RingText.parse(this, text);
  }

  public List<RingPolynomial<E>> parseAll(List<String> texts) {
    return texts.stream().map(this::parse).toList();
  }

  public RingIdeal<E> ideal(List<RingPolynomial<E>> generators) {
    return new RingIdeal<>(this, generators.stream().map(this::require).toList());
  }

  RingPolynomial<E> require(RingPolynomial<E> f) {
    if (!equals(f.algebra())) {
      throw new RingMismatchException(
          "an element of " + f.algebra() + " cannot be used in " + this);
    }
    return f;
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof PolynomialAlgebra<?> that
            && variables.equals(that.variables)
            && order().equals(that.order())
            && coefficients.equals(that.coefficients));
  }

  @Override
  public int hashCode() {
    return 31 * variables.hashCode() + coefficients.hashCode();
  }

  @Override
  public String toString() {
    return coefficients + variables.toString() + " in " + order();
  }
}
