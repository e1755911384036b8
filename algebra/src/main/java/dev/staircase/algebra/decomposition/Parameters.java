package dev.staircase.algebra.decomposition;

import dev.staircase.GroebnerBasis;
import java.util.List;

final class Parameters {
  private Parameters() {}

  static List<String> choose(GroebnerBasis ideal) {
    return ideal.independentVariables();
  }
}
