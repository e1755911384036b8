package dev.staircase.cli.command;

import dev.staircase.ComplexPoint;
import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Solutions;
import dev.staircase.cli.instance.Instance;
import dev.staircase.cli.points.Decimals;
import dev.staircase.cli.table.Values;
import dev.staircase.compiler.system.SystemDefinition;

/** All complex solutions, to at least the given digits: a real and an imaginary part a variable. */
record ComplexAnswers(SystemDefinition system, GroebnerOptions options, int digits)
    implements Answers {
  @Override
  public Answer of(Values values) {
    GroebnerBasis basis = Instance.of(system, values.exact()).inGrevlex().basis(options);
    if (!basis.hasFinitelyManySolutions()) {
      return ExactAnswers.infinite(basis);
    }
    Solutions<ComplexPoint> solutions = basis.complexSolutions(options);
    return Answer.complete(
        Decimals.of(solutions.points(), ComplexPoint::toBigDecimals, digits).printed(),
        "The equations contradict each other",
        !solutions.isProven());
  }
}
