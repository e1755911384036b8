package dev.staircase.algebra.factor;

import dev.staircase.Polynomial;

/** A monic irreducible polynomial, and how often it divides another. */
public record Factor(Polynomial polynomial, int multiplicity) {}
