package dev.staircase.algebra.resolution;

import java.util.List;

/** A generator of a module in a resolution: its degree, and its image in the module before. */
public record Column(int degree, List<Term> terms) {}
