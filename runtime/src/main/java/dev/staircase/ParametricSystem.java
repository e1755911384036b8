package dev.staircase;

import static dev.staircase.control.Lists.toList;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.polynomial.Specialization;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Equations whose coefficients are polynomials in parameters. Immutable. */
public final class ParametricSystem {
  private final PolynomialRing ring;
  private final List<String> parameters;
  private final List<Polynomial> equations;

  /** The same equations, ready for values in GF(p). None over an extension. */
  private final List<Specialization> prepared;

  /** Reads equations in the ring's variables and the parameters. */
  public ParametricSystem(PolynomialRing ring, List<String> parameters, List<String> equations) {
    this.ring = ring;
    this.parameters = List.copyOf(parameters);
    List<String> names = new ArrayList<>(ring.variables());
    names.addAll(parameters);
    this.equations =
        PolynomialRing.of(names, "grevlex", ring.field().toString()).parseAll(equations);
    prepared =
        ring.field().isExtension()
            ? List.of()
            : this.equations.stream()
                .map(f -> new Specialization(ring.core(), f.terms()))
                .collect(toList());
  }

  /** The equations for these values of the parameters, in declared order. */
  public List<Polynomial> instance(long... values) {
    requireCount(values.length);
    return ring.field().isExtension()
        ? instanceAt(Arrays.stream(values).mapToObj(ring::constant).collect(toList()))
        : prepared.stream().map(equation -> ring.wrap(equation.at(values))).collect(toList());
  }

  /** Likewise for constants of the ring, which reach every element of an extension. */
  public List<Polynomial> instanceAt(List<Polynomial> values) {
    requireCount(values.size());
    List<Polynomial> images = new ArrayList<>();
    ring.variables().forEach(name -> images.add(ring.variable(name)));
    for (Polynomial value : values) {
      if (!value.isConstant()) {
        throw new InvalidArgumentException(
            "the value of a parameter is a constant, unlike " + value);
      }
      images.add(value);
    }
    return equations.stream().map(f -> f.compose(ring, images)).collect(toList());
  }

  private void requireCount(int count) {
    if (count != parameters.size()) {
      throw new InvalidArgumentException(
          "the system has the "
              + parameters.size()
              + " parameters "
              + parameters
              + ", but got "
              + count
              + " values");
    }
  }
}
