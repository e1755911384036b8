package release;

import dev.staircase.Algorithm;
import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.GroebnerTrace;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.PolynomialSystem;
import dev.staircase.field.Rational;
import java.util.Arrays;
import java.util.List;

public class Rings {
  @PolynomialSystem(variables = {"x", "y", "z"}, order = "lex")
  interface Space {}

  @PolynomialSystem(variables = "t", field = "GF(31)", equations = "t^3 = 3", name = "Cubic")
  interface Extension {}

  @PolynomialSystem(variables = "r", equations = "2*r^2 = 1")
  interface Surd {}

  public static void main(String[] arguments) {
    List<String> sphere = List.of("x^2 + y^2 + z^2 = 1", "x^2 + z^2 = y", "x = z");
    SpaceRing space = SpaceRing.INSTANCE;
    for (Algorithm algorithm : List.of(Algorithm.BUCHBERGER, Algorithm.F4, Algorithm.F5)) {
      GroebnerOptions options = GroebnerOptions.defaults().withAlgorithm(algorithm);
      System.out.println(space.groebnerBasis(space.parseAll(sphere), options).polynomials());
      PolynomialRing ring = PairRing.INSTANCE;
      List<Polynomial> conics = ring.parseAll(List.of("x^2 + y^2 = 5", "x*y = 2"));
      System.out.println(ring.groebnerBasis(conics, options).polynomials());
    }
    System.out.println(space.x().add(space.y()).pow(2).subtract(space.z().pow(70000)));
    PolynomialRing wide = WideRing.INSTANCE;
    System.out.println(wide.groebnerBasis(wide.parseAll(List.of("u + v^2", "u - w"))).polynomials());

    System.out.println(CubicQuotient.normalForm(CubicRing.INSTANCE.parse("t^7 + t")));
    long[] product = new long[CubicQuotient.SIZE];
    CubicQuotient.multiply(new long[] {1, 2, 3}, new long[] {4, 5, 6}, product);
    System.out.println(Arrays.toString(product));
    Rational[] sum = SurdQuotient.coordinates(SurdRing.INSTANCE.parse("1 + 3*r"));
    SurdQuotient.multiply(sum, sum, sum);
    System.out.println(SurdQuotient.polynomial(sum) + " " + SurdQuotient.STANDARD_MONOMIALS);
    long[] power = LongFieldQuotient.coordinates(LongFieldRing.INSTANCE.parse("t^25 + 2"));
    LongFieldQuotient.multiply(power, power, power);
    System.out.println(LongFieldQuotient.polynomial(power));
    System.out.println(PointsQuotient.BASIS.primeFieldSolutions().points());

    System.out.println(PairSolver.groebnerBasis(4).polynomials());
    System.out.println(PairSolver.groebnerBasis(0).polynomials());
    PolynomialRing pair = PairRing.INSTANCE;
    GroebnerTrace trace = GroebnerTrace.learn(pair, pair.parseAll(List.of("x^2 = 7", "x*y = 5")));
    GroebnerBasis replayed = trace.apply(pair.parseAll(List.of("x^2 = 4", "x*y = 1")));
    System.out.println(replayed.equals(PairSolver.groebnerBasis(4)));
  }
}
