package release;

import static dev.staircase.algebra.rings.CoefficientRings.ZZ;

import dev.staircase.GroebnerBasis;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.Ideal;
import dev.staircase.algebra.PolynomialMap;
import dev.staircase.algebra.Polynomials;
import dev.staircase.algebra.PrimaryComponent;
import dev.staircase.algebra.modules.FreeModule;
import dev.staircase.algebra.modules.FreeResolution;
import dev.staircase.algebra.modules.Submodule;
import dev.staircase.algebra.rings.PolynomialAlgebra;
import dev.staircase.algebra.rings.RingIdeal;
import java.math.BigInteger;
import java.util.List;

public class Algebra {
  public static void main(String[] arguments) {
    PolynomialRing space = SpaceRing.INSTANCE;
    Ideal plane = Ideal.parse(space, "z");
    Ideal union = plane.intersect(Ideal.parse(space, "x", "y"));
    print(union);
    print(union.quotient(plane));
    Ideal fat = Ideal.parse(space, "x^2", "x*y");
    print(fat.radical());
    for (PrimaryComponent component : fat.primaryDecomposition()) {
      System.out.println(component.prime().groebnerBasis().polynomials() + " " + component.isEmbedded());
    }

    PolynomialRing line = PolynomialRing.of(List.of("t"), "lex", "QQ");
    Ideal cubic = PolynomialMap.of(space, line, line.parseAll(List.of("t", "t^2", "t^3"))).kernel();
    System.out.println(cubic.equals(Ideal.parse(space, "y - x^2", "z - x^3")));
    print(cubic.eliminate(List.of("x")));
    GroebnerBasis basis = cubic.groebnerBasis();
    System.out.println(basis.dimension() + " " + basis.degree());

    // Prime over QQ, but not once there is a root of 2.
    PolynomialRing surds = RootTwoRing.INSTANCE;
    System.out.println(Ideal.parse(space, "x^2 - 2*y^2").isPrime());
    System.out.println(Ideal.parse(surds, "x^2 - 2*y^2").minimalPrimes().size());
    PolynomialRing slope = SlopeRing.INSTANCE;
    System.out.println(Polynomials.gcd(slope.parse("x^2 - m^2*y^2"), slope.parse("m*x + m^2*y")));
    print(Ideal.parse(BytesRing.INSTANCE, "u^2 + g^2").radical());

    FreeModule pairs = FreeModule.of(space, 2);
    Submodule module = pairs.submodule(List.of(pairs.parse("x", "y"), pairs.parse("y", "x")));
    System.out.println(module.cofactors(pairs.parse("x^2 - y^2", "0")).orElseThrow());
    FreeResolution koszul =
        Submodule.of(space, space.parseAll(List.of("x", "y", "z"))).cokernel().freeResolution();
    System.out.println(koszul.isMinimal() + " " + koszul.degrees(2));

    PolynomialAlgebra<BigInteger> integers = PolynomialAlgebra.of(ZZ, List.of("x"), "lex");
    RingIdeal<BigInteger> ideal = integers.ideal(integers.parseAll(List.of("4*x", "6*x")));
    System.out.println(ideal.strongBasis() + " " + ideal.contains(integers.parse("x")));
  }

  private static void print(Ideal ideal) {
    System.out.println(ideal.groebnerBasis().polynomials());
  }
}
