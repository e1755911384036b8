package dev.staircase.algebra.resolution;

import dev.staircase.field.Rational;

/** A coefficient times a power product times a unit vector. */
@SuppressWarnings("ArrayRecordComponent") // Only carried from one loop to the next, never compared.
public record Term(Rational coefficient, int[] exponents, int position) {}
