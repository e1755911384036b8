package dev.staircase.cli.command;

import dev.staircase.ComplexPoint;
import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Solutions;
import dev.staircase.algebra.real.ComplexForms;
import dev.staircase.cli.instance.Instance;
import dev.staircase.cli.points.Decimals;
import dev.staircase.cli.table.Values;
import dev.staircase.compiler.system.SystemDefinition;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All complex solutions, to at least the given digits: a real and an imaginary part a variable. Or
 * else their exact forms and multiplicities.
 */
record ComplexAnswers(SystemDefinition system, GroebnerOptions options, int digits, boolean exact)
    implements Answers {
  @Override
  public Answer of(Values values) {
    GroebnerBasis basis = Instance.of(system, values.exact()).inGrevlex().basis(options);
    if (!basis.hasFinitelyManySolutions()) {
      return ExactAnswers.infinite(basis);
    }
    Solutions<ComplexPoint> solutions = basis.complexSolutions(options);
    return Answer.complete(
        exact
            ? forms(basis, solutions.points())
            : Decimals.of(solutions.points(), ComplexPoint::toBigDecimals, digits).printed(),
        "The equations contradict each other",
        !solutions.isProven());
  }

  private List<List<String>> forms(GroebnerBasis basis, List<ComplexPoint> points) {
    List<List<String>> forms = ComplexForms.of(basis, points, options);
    return IntStream.range(0, points.size())
        .mapToObj(
            i ->
                Stream.concat(
                        forms.get(i).stream(),
                        Stream.of(Integer.toString(points.get(i).multiplicity())))
                    .toList())
        .toList();
  }
}
