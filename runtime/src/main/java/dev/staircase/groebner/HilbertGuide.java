package dev.staircase.groebner;

import java.util.List;

/** Foreknowledge of the Hilbert function of a homogeneous ideal, which spares F4 useless rows. */
@FunctionalInterface
public interface HilbertGuide {
  /**
   * How many leading monomials of this degree the basis still lacks, given the exponents of those
   * found so far.
   */
  long missingLeads(long degree, List<int[]> leads);
}
