package dev.staircase.samples.surface;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.PolynomialSystem;
import dev.staircase.algebra.Parametrization;
import java.util.List;

/** A patch is good for drawing a surface, and an equation for telling which points lie on it. */
public final class ImplicitSurface {
  @PolynomialSystem(variables = {"x", "y", "z"})
  interface Space {}

  private static final PolynomialRing PATCH = PolynomialRing.of(List.of("u", "v"), "grevlex", "QQ");

  private ImplicitSurface() {}

  /** The equation of the surface with these coordinates over one denominator, all in u and v. */
  static Polynomial equation(String x, String y, String z, String denominator) {
    Polynomial w = PATCH.parse(denominator);
    return Parametrization.rational(
            SpaceRing.INSTANCE, PATCH.parseAll(List.of(x, y, z)), List.of(w, w, w))
        .implicitize()
        .groebnerBasis()
        .polynomials()
        .get(0);
  }

  /** A tube of radius 1 round a circle of radius 2, in the tangents of the half angles. */
  static Polynomial torus() {
    return equation(
        "(3 + v^2) * (1 - u^2)", "(3 + v^2) * 2*u", "2*v * (1 + u^2)", "(1 + u^2) * (1 + v^2)");
  }

  static Polynomial romanSurface() {
    return equation("u*v", "u", "v", "1 + u^2 + v^2");
  }

  public static void main(String[] arguments) {
    System.out.println("torus:         " + torus() + " = 0");
    System.out.println("Roman surface: " + romanSurface() + " = 0");
    System.out.println("(3, 0, 0) is on the torus: " + torus().evaluate(3, 0, 0).isZero());
  }
}
