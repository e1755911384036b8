package dev.staircase.algebra;

import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.error.InvalidArgumentException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A curve, a surface or more, with each coordinate a rational function of parameters. Immutable.
 */
public final class Parametrization {
  private final Ideal space;
  private final List<Polynomial> numerators;
  private final List<Polynomial> denominators;

  private Parametrization(Ideal space, List<Polynomial> numerators, List<Polynomial> denominators) {
    this.space = space;
    this.numerators = numerators;
    this.denominators = denominators;
  }

  /** Gives each variable of the space, in declared order, as a polynomial in the parameters. */
  public static Parametrization polynomial(PolynomialRing space, List<Polynomial> coordinates) {
    requireOneForEachVariable(space, coordinates, "coordinates");
    Polynomial one = coordinates.get(0).ring().one();
    return rational(space, coordinates, Collections.nCopies(coordinates.size(), one));
  }

  /** Gives each variable of the space as a fraction. All are of the one ring of parameters. */
  public static Parametrization rational(
      PolynomialRing space, List<Polynomial> numerators, List<Polynomial> denominators) {
    requireOneForEachVariable(space, numerators, "numerators");
    requireOneForEachVariable(space, denominators, "denominators");
    PolynomialRing parameters = numerators.get(0).ring();
    Ideal whole = Ideal.of(space, List.of());
    whole.requireSameField(parameters);
    int zero = denominators.indexOf(parameters.zero());
    if (zero >= 0) {
      throw new InvalidArgumentException(
          "the denominator of '" + space.variables().get(zero) + "' is zero");
    }
    return new Parametrization(
        whole,
        Polynomials.requireIn(parameters, numerators),
        Polynomials.requireIn(parameters, denominators));
  }

  private static void requireOneForEachVariable(
      PolynomialRing space, List<Polynomial> values, String what) {
    if (values.size() != space.variables().size()) {
      throw new InvalidArgumentException(
          space + " needs " + space.variables().size() + " " + what + ", not " + values.size());
    }
  }

  public Parametrization withOptions(GroebnerOptions options) {
    return new Parametrization(space.withOptions(options), numerators, denominators);
  }

  /**
   * The ideal of all equations that the coordinates satisfy. Points where a denominator vanishes
   * add nothing to it.
   */
  public Ideal implicitize() {
    List<String> coordinates = space.ring().variables();
    int parameterCount = numerators.get(0).ring().variables().size();
    List<String> dropped =
        AuxiliaryRing.freshNames(coordinates, space.ring().field(), parameterCount + 1);
    PolynomialRing both = AuxiliaryRing.blocks(dropped, coordinates, space.ring().field());
    return space.derive(
        algebra -> {
          List<Polynomial> graph = new ArrayList<>();
          for (int i = 0; i < coordinates.size(); i++) {
            graph.add(
                AuxiliaryRing.inFirstVariables(both, denominators.get(i))
                    .multiply(both.variable(coordinates.get(i)))
                    .subtract(AuxiliaryRing.inFirstVariables(both, numerators.get(i))));
          }
          Polynomial poles = AuxiliaryRing.inFirstVariables(both, poles());
          graph.add(poles.multiply(both.variable(parameterCount)).subtract(both.one()));
          return algebra.eliminate(graph, dropped);
        });
  }

  /** The polynomial of least degree that vanishes wherever a denominator does. */
  private Polynomial poles() {
    return denominators.stream()
        .distinct()
        .flatMap(f -> Polynomials.factor(f).keySet().stream())
        .distinct()
        .reduce(denominators.get(0).ring().one(), Polynomial::multiply);
  }
}
