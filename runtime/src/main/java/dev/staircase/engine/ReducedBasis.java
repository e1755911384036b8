package dev.staircase.engine;

import dev.staircase.polynomial.Terms;
import java.util.List;

/** A reduced basis, monic and by increasing lead, and whether it is proven or only very likely. */
public record ReducedBasis(List<Terms> polynomials, boolean proven) {}
