package dev.staircase.testing.machines;

/** Flat parameters, and one solution that was planted in them. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Planted(double[] parameters, double[] solution) {}
