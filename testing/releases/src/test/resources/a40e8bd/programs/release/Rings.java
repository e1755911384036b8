package release;

import dev.staircase.Algorithm;
import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.PolynomialRing;
import dev.staircase.PolynomialSystem;
import dev.staircase.algebra.Ideal;
import dev.staircase.error.StaircaseException;
import java.time.Duration;
import java.util.List;

public class Rings {
  @PolynomialSystem(variables = {"x", "y", "z"}, order = "lex")
  interface Space {}

  @PolynomialSystem(variables = {"x", "y", "z"}, field = "GF(32003)", name = "Modular")
  interface Residues {}

  public static void main(String[] arguments) {
    List<String> sphere = List.of("x^2 + y^2 + z^2 = 1", "x^2 + z^2 = y", "x = z");
    for (Algorithm algorithm : List.of(Algorithm.BUCHBERGER, Algorithm.F4, Algorithm.F5)) {
      GroebnerOptions options =
          GroebnerOptions.defaults().withAlgorithm(algorithm).withTimeout(Duration.ofMinutes(1));
      for (PolynomialRing ring : List.of(SpaceRing.INSTANCE, ModularRing.INSTANCE)) {
        System.out.println(ring.groebnerBasis(ring.parseAll(sphere), options).polynomials());
      }
    }
    PolynomialRing space = SpaceRing.INSTANCE;
    GroebnerBasis basis = space.groebnerBasis(space.parseAll(sphere));
    System.out.println(basis.dimension() + " " + basis.degree());
    System.out.println(basis.realSolutions().points().size());
    System.out.println(space.parse("x + y").pow(2).subtract(space.parse("x^70000")));
    Ideal cubic = Ideal.of(space, space.parseAll(List.of("y - x^2", "z - x^3")));
    System.out.println(cubic.eliminate(List.of("x")).groebnerBasis().polynomials());
    PolynomialRing wide = WideRing.INSTANCE;
    System.out.println(wide.groebnerBasis(wide.parseAll(List.of("u - v^2", "u - w"))).polynomials());
    try {
      space.parse("x + t");
    } catch (StaircaseException e) {
      System.out.println(e.getClass().getName());
    }
  }
}
