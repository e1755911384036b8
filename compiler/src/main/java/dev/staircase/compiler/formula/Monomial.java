package dev.staircase.compiler.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** A product of unknowns, ordered by grevlex. */
public final class Monomial implements Comparable<Monomial> {
  public static final Monomial ONE = of();

  /** Without trailing zeros, so that a monomial is the same in a ring with one unknown more. */
  private final int[] exponents;

  private final int degree;
  private final int hash;

  private Monomial(int[] exponents) {
    this.exponents = exponents;
    int sum = 0;
    int mixed = 0;
    for (int exponent : exponents) {
      sum += exponent;
      mixed = (mixed + exponent + 1) * 0x9e3779b1;
    }
    degree = sum;
    hash = mixed;
  }

  public static Monomial of(int... exponents) {
    int length = exponents.length;
    while (length > 0 && exponents[length - 1] == 0) {
      length--;
    }
    return new Monomial(Arrays.copyOf(exponents, length));
  }

  public static Monomial variable(int index) {
    int[] exponents = new int[index + 1];
    exponents[index] = 1;
    return new Monomial(exponents);
  }

  public int degree() {
    return degree;
  }

  public int exponent(int variable) {
    return variable < exponents.length ? exponents[variable] : 0;
  }

  public int[] exponents(int variables) {
    return Arrays.copyOf(exponents, variables);
  }

  /** The last unknown that occurs, or -1. */
  public int lastVariable() {
    return exponents.length - 1;
  }

  public Monomial times(Monomial other) {
    return shifted(other, 1);
  }

  public Monomial lcm(Monomial other) {
    int[] result = exponents(Math.max(exponents.length, other.exponents.length));
    Arrays.setAll(result, v -> Math.max(result[v], other.exponent(v)));
    return new Monomial(result);
  }

  public Monomial over(Monomial divisor) {
    assert divisor.divides(this) : "no exponent is negative";
    return shifted(divisor, -1);
  }

  private Monomial shifted(Monomial other, int sign) {
    int[] result = exponents(Math.max(exponents.length, other.exponents.length));
    for (int v = 0; v < other.exponents.length; v++) {
      result[v] += sign * other.exponents[v];
    }
    return sign > 0 ? new Monomial(result) : of(result);
  }

  public boolean divides(Monomial other) {
    if (degree > other.degree) {
      return false;
    }
    for (int v = 0; v < exponents.length; v++) {
      if (exponents[v] > other.exponent(v)) {
        return false;
      }
    }
    return true;
  }

  /** As part of an identifier: {@code xxy}, or {@code c1_s1} when names are longer. */
  public String spelling(IntFunction<String> names) {
    List<String> factors = new ArrayList<>();
    for (int v = 0; v < exponents.length; v++) {
      for (int i = 0; i < exponents[v]; i++) {
        factors.add(names.apply(v));
      }
    }
    boolean letters = factors.stream().allMatch(name -> name.length() == 1);
    return factors.isEmpty() ? "1" : String.join(letters ? "" : "_", factors);
  }

  @Override
  public int compareTo(Monomial other) {
    if (degree != other.degree) {
      return Integer.compare(degree, other.degree);
    }
    for (int v = Math.max(lastVariable(), other.lastVariable()); v >= 0; v--) {
      if (exponent(v) != other.exponent(v)) {
        return Integer.compare(other.exponent(v), exponent(v));
      }
    }
    return 0;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Monomial that
        && hash == that.hash
        && Arrays.equals(exponents, that.exponents);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
