package dev.staircase.algebra.modules;

import dev.staircase.Polynomial;
import java.util.List;

/** The dividend is the remainder plus the sum of each quotient times its divisor. */
public record VectorDivision(List<Polynomial> quotients, ModuleVector remainder) {
  public VectorDivision {
    quotients = List.copyOf(quotients);
  }
}
