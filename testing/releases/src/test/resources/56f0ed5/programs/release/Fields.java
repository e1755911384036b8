package release;

import static release.Checks.rounded;

import dev.staircase.Algorithm;
import dev.staircase.ComplexPoint;
import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import java.util.List;

public class Fields {
  public static void main(String[] arguments) {
    PolynomialRing bytes = BytesRing.INSTANCE;
    Field field = bytes.field();
    System.out.println(field.isExtension() + " " + field.isFinite() + " " + field.letters() + " " + field.characteristic());
    System.out.println(BytesQuotient.BASIS.polynomials());
    System.out.println(sorted(BytesQuotient.BASIS.finiteFieldSolutions().points()));
    System.out.println(BytesQuotient.normalForm(bytes.parse("g^4*u*v")));
    // The bytes 53 and CA are each other's inverses in AES.
    Polynomial inverse = bytes.parse("g^6 + g^4 + g + 1").reciprocal();
    System.out.println(inverse.equals(bytes.parse("g^7 + g^6 + g^3 + g")));
    Polynomial term = bytes.builder().addTerm(bytes.parse("g"), 2, 1).build();
    System.out.println(term + " " + term.coefficientOf(0));
    try {
      term.leadingCoefficient();
    } catch (UndefinedOperationException e) {
      System.out.println("not rational");
    }

    System.out.println(RootTwoQuotient.BASIS.polynomials());
    System.out.println(RootTwoQuotient.normalForm(RootTwoRing.INSTANCE.parse("x^3")));
    System.out.println(SlopeQuotient.BASIS.polynomials());
    System.out.println(SlopeQuotient.normalForm(SlopeRing.INSTANCE.parse("m*x")));

    for (Algorithm algorithm : List.of(Algorithm.BUCHBERGER, Algorithm.F4)) {
      GroebnerOptions options = GroebnerOptions.defaults().withAlgorithm(algorithm);
      System.out.println(
          same(BytesQuotient.BASIS, options, "u + v = g^4 + g + 1", "u*v = g^5 + g^4")
              && same(RootTwoQuotient.BASIS, options, "x^2 + y^2 = 3", "x = r*y")
              && same(SlopeQuotient.BASIS, options, "x^2 + y^2 = 1", "y = m*x + 1"));
    }

    PolynomialRing slope = SlopeRing.INSTANCE;
    GroebnerBasis line = slope.groebnerBasis(slope.parseAll(List.of("m*x = y")));
    System.out.println(line.conditions());
    Polynomial monic = line.polynomials().get(0);
    System.out.println(monic.specialize(List.of(Rational.of(2))) + ", " + monic.clearDenominators());

    PolynomialRing gauss = PolynomialRing.of(List.of("z"), "lex", "QQ[I]/(I^2 + 1)");
    List<ComplexPoint> roots =
        gauss.groebnerBasis(List.of(gauss.parse("z^2 = 3 + 4*I"))).complexSolutions().points();
    System.out.println(sorted(roots.stream().map(z -> rounded(z.realParts()[0], z.imaginaryParts()[0])).toList()));

    // (2 + g)^2 = 3 + 4*g, and 1/(g*(2 + g)) = -(1 + 2*g)/5 = 6 + 12*g.
    PolynomialRing pair = GaussPairRing.INSTANCE;
    GroebnerBasis traced = GaussPairSolver.groebnerBasis(3, 4);
    System.out.println(sorted(traced.finiteFieldSolutions().points()));
    System.out.println(traced.equals(GaussPairSolver.groebnerBasis(pair.parseAll(List.of("3 + 4*g", "0")))));
    System.out.println(GaussPairSolver.groebnerBasis(0, 0).isUnitIdeal());
    System.out.println(RootPairSolver.groebnerBasis(3).polynomials());
  }

  private static boolean same(GroebnerBasis basis, GroebnerOptions options, String... equations) {
    PolynomialRing ring = basis.ring();
    List<Polynomial> again = ring.groebnerBasis(ring.parseAll(List.of(equations)), options).polynomials();
    return again.equals(basis.polynomials());
  }

  private static List<String> sorted(List<?> values) {
    return values.stream().map(Object::toString).sorted().toList();
  }
}
