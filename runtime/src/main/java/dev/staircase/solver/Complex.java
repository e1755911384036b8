package dev.staircase.solver;

/** One coordinate of a complex solution. That of a real solution has an imaginary part of 0. */
public record Complex(double real, double imaginary) {}
