package dev.staircase.compiler.elimination;

import dev.staircase.GroebnerBasis;
import java.util.List;

/** What a solver needs of the instance with generic parameters. */
public final class GenericInstance {
  private GenericInstance() {}

  /** Why no solver can be made for this basis, which has no solution or infinitely many. */
  public static String fault(GroebnerBasis basis, boolean takesGiven) {
    if (basis.isUnitIdeal()) {
      return "the system has no solution for generic parameters. Remove an equation"
          + (takesGiven
              ? "; or, if the parameters obey a relation, state it under 'given'"
              : ", or make a parameter a variable");
    }
    List<String> free = basis.independentVariables();
    return "the system has infinitely many solutions for generic parameters (dimension %d): '%s' %s free. Add an equation, or make an unknown a parameter"
        .formatted(free.size(), String.join("', '", free), free.size() == 1 ? "is" : "are");
  }
}
