package dev.staircase.testing;

import java.util.List;

/** A system as text, so that it can be read into any ring, ours or a peer's. */
public record Equations(List<String> variables, List<String> polynomials) {
  /** The system in msolve's input format. */
  public String toMsolve(long characteristic) {
    return String.join(",", variables)
        + "\n"
        + characteristic
        + "\n"
        + String.join(",\n", polynomials)
        + "\n";
  }
}
