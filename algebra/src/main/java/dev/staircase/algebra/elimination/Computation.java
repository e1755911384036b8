package dev.staircase.algebra.elimination;

import dev.staircase.Algorithm;
import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.RealPoint;
import dev.staircase.RealSolutions;
import java.util.List;

/** The source of all bases in one operation, which notes whether they are all proven. */
public final class Computation {
  private static final int SMALL_INPUT_TERMS = 150;

  private final GroebnerOptions options;
  private boolean proven = true;

  public Computation(GroebnerOptions options) {
    this.options = options;
  }

  public boolean isProven() {
    return proven;
  }

  public void restsOnProof(boolean proof) {
    proven &= proof;
  }

  /** The generators may come from any ring; variables are matched by name. */
  public GroebnerBasis basis(PolynomialRing ring, List<Polynomial> generators) {
    return noted(ring.groebnerBasis(AuxiliaryRing.convert(ring, generators), options));
  }

  /**
   * Likewise, without the detour through grevlex that suits most elimination orders. It does not
   * suit a variable that only says which ideal is meant, or inverts a polynomial.
   */
  public GroebnerBasis directBasis(PolynomialRing ring, List<Polynomial> generators) {
    boolean large = generators.stream().mapToInt(Polynomial::termCount).sum() > SMALL_INPUT_TERMS;
    // A trial of Buchberger's algorithm on large input is only worth a proof that it may keep.
    Algorithm algorithm =
        large && !(proven && ring.field().isRational()) ? Algorithm.F4 : Algorithm.DIRECT;
    GroebnerOptions direct =
        options.algorithm() == Algorithm.AUTOMATIC ? options.withAlgorithm(algorithm) : options;
    return noted(ring.groebnerBasis(AuxiliaryRing.convert(ring, generators), direct));
  }

  public GroebnerBasis inRing(GroebnerBasis basis, PolynomialRing reordered) {
    return noted(basis.inRing(reordered, options));
  }

  /** The same basis, calling itself proven only if all of this operation is. */
  public GroebnerBasis labelled(GroebnerBasis basis) {
    return basis.isProven() == proven ? basis : known(basis.ring(), basis.polynomials());
  }

  /** Notes that the operation rests on this basis. */
  public GroebnerBasis noted(GroebnerBasis basis) {
    restsOnProof(basis.isProven());
    return basis;
  }

  /** The minimal polynomial of an element of a finite quotient, in the named variable. */
  public Polynomial minimalPolynomial(GroebnerBasis ideal, Polynomial element, String variable) {
    PolynomialRing line = AuxiliaryRing.grevlex(List.of(variable), ideal.ring().field());
    return relations(ideal, line, List.of(element)).polynomials().get(0);
  }

  /** The relations among elements of a finite quotient, one for each variable of the target. */
  public GroebnerBasis relations(
      GroebnerBasis ideal, PolynomialRing target, List<Polynomial> elements) {
    return noted(ideal.quotientRing().relations(target, elements, options));
  }

  /** Likewise for polynomials that are the reduced basis already. */
  public GroebnerBasis known(PolynomialRing ring, List<Polynomial> reduced) {
    return GroebnerBasis.assume(ring, AuxiliaryRing.convert(ring, reduced), proven);
  }

  /** The real solutions of a basis that has finitely many, in lexicographic order. */
  public List<RealPoint> realPoints(GroebnerBasis basis) {
    RealSolutions solutions = basis.realSolutions(options);
    restsOnProof(solutions.isProven());
    return solutions.points();
  }
}
