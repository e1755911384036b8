package release;

import dev.staircase.PolynomialSystem;
import dev.staircase.field.Rational;
import java.util.Arrays;

public class Quotients {
  @PolynomialSystem(variables = "t", field = "GF(31)", equations = "t^3 = 3")
  interface Cubic {}

  @PolynomialSystem(variables = "r", equations = "2*r^2 = 1")
  interface Surd {}

  public static void main(String[] arguments) {
    System.out.println(CubicQuotient.BASIS.polynomials());
    System.out.println(CubicQuotient.normalForm(CubicRing.INSTANCE.parse("t^7 + t")));
    long[] product = new long[3];
    CubicQuotient.multiply(new long[] {1, 2, 3}, new long[] {4, 5, 6}, product);
    System.out.println(Arrays.toString(product));
    Rational[] sum = {Rational.of(1), Rational.of(3)};
    Rational[] square = new Rational[2];
    SurdQuotient.multiply(sum, sum, square);
    System.out.println(Arrays.toString(square));
    System.out.println(PointsQuotient.BASIS.primeFieldSolutions().points());
  }
}
