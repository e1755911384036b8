package dev.staircase.algebra.elimination;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import java.util.List;

/** The source of all bases in one operation, which notes whether they are all proven. */
public final class Computation {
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

  /** Notes that the operation rests on this basis. */
  public GroebnerBasis noted(GroebnerBasis basis) {
    restsOnProof(basis.isProven());
    return basis;
  }

  /** The minimal polynomial of an element of a finite quotient, in the named variable. */
  public Polynomial minimalPolynomial(GroebnerBasis ideal, Polynomial element, String variable) {
    PolynomialRing line = AuxiliaryRing.grevlex(List.of(variable), ideal.ring().field());
    return noted(ideal.quotientRing().relations(line, List.of(element), options))
        .polynomials()
        .get(0);
  }

  /** Likewise for polynomials that are the reduced basis already. */
  public GroebnerBasis known(PolynomialRing ring, List<Polynomial> reduced) {
    return GroebnerBasis.assume(ring, AuxiliaryRing.convert(ring, reduced), proven);
  }
}
