package dev.staircase;

import dev.staircase.engine.Engine;
import dev.staircase.engine.ReducedBasis;
import dev.staircase.groebner.Settings;
import dev.staircase.polynomial.Divider;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reduced Gröbner basis of an ideal. Immutable, and safe to share between threads. */
public final class GroebnerBasis {
  private final PolynomialRing ring;
  private final ReducedBasis basis;
  private final List<Polynomial> polynomials;
  private final Divider divider;

  GroebnerBasis(PolynomialRing ring, ReducedBasis basis) {
    this.ring = ring;
    this.basis = basis;
    polynomials = ring.wrap(basis.polynomials());
    divider = new Divider(ring.core(), basis.polynomials());
  }

  static GroebnerBasis compute(
      PolynomialRing ring, List<Terms> generators, GroebnerOptions options) {
    Ring core = ring.core();
    Settings settings = options.newSettings();
    return new GroebnerBasis(
        ring,
        switch (options.algorithm()) {
          case AUTOMATIC -> Engine.automatic(core, generators, settings);
          case BUCHBERGER -> Engine.buchberger(core, generators, settings);
          case F4 -> Engine.f4(core, generators, settings);
          case F5 -> Engine.f5(core, generators, settings);
        });
  }

  public PolynomialRing ring() {
    return ring;
  }

  /** Reduced and monic, by increasing leading monomial. None for the zero ideal. */
  public List<Polynomial> polynomials() {
    return polynomials;
  }

  /**
   * Whether this is the basis with mathematical certainty. It is only very likely after
   * probabilistic linear algebra, or after lifting from primes to QQ without certification.
   */
  public boolean isProven() {
    return basis.proven();
  }

  /** Whether the ideal holds 1, so that the equations have no solution. */
  public boolean isUnitIdeal() {
    return polynomials.size() == 1 && polynomials.get(0).isConstant();
  }

  /** The remainder on division by this basis, which is the same for all of a residue class. */
  public Polynomial normalForm(Polynomial f) {
    return ring.wrap(divider.remainder(ring.unwrap(f)));
  }

  /** The normal form of each. Over GF(p) many at once are much faster than one by one. */
  public List<Polynomial> normalForms(List<Polynomial> dividends) {
    return ring.wrap(Engine.normalForms(ring.core(), basis.polynomials(), ring.unwrap(dividends)));
  }

  public boolean contains(Polynomial f) {
    return normalForm(f).isZero();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GroebnerBasis that
        && ring.equals(that.ring)
        && polynomials.equals(that.polynomials);
  }

  @Override
  public int hashCode() {
    return polynomials.hashCode();
  }

  @Override
  public String toString() {
    return polynomials.toString();
  }
}
