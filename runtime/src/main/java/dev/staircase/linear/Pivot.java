package dev.staircase.linear;

/** A row that elimination gave, and the coefficients that it points into. */
public record Pivot(Row row, Coefficients values) {}
