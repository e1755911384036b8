package dev.staircase.solver.real;

/** A way from an instance to its action variable's polynomial, which disturbs no other result. */
interface PolynomialSource {
  /** Writes the coefficients, lowest degree first: NaN if the elimination breaks down. */
  void findPolynomial(double[] parameters, double[] polynomial);
}
