package dev.staircase;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.polynomial.Specialisation;
import java.util.List;
import java.util.stream.Stream;

/** Equations over GF(p) whose coefficients are polynomials in parameters. Immutable. */
public final class ParametricSystem {
  private final PolynomialRing ring;
  private final List<String> parameters;
  private final List<Specialisation> equations;

  /** Reads equations in the ring's variables and the parameters. */
  public ParametricSystem(PolynomialRing ring, List<String> parameters, List<String> equations) {
    if (ring.field().isExtension()) {
      throw new UndefinedOperationException("parameters need QQ or GF(p), not " + ring.field());
    }
    this.ring = ring;
    this.parameters = List.copyOf(parameters);
    PolynomialRing joint =
        PolynomialRing.of(
            Stream.concat(ring.variables().stream(), parameters.stream()).toList(),
            "grevlex",
            ring.field().toString());
    this.equations =
        equations.stream()
            .map(text -> new Specialisation(ring.core(), joint.parse(text).terms()))
            .toList();
  }

  /** The equations for these values of the parameters, in declared order. */
  public List<Polynomial> instance(long... values) {
    if (values.length != parameters.size()) {
      throw new InvalidArgumentException(
          "the system has the "
              + parameters.size()
              + " parameters "
              + parameters
              + ", but got "
              + values.length
              + " values");
    }
    return equations.stream().map(equation -> ring.wrap(equation.at(values))).toList();
  }
}
