package dev.staircase.cli.command;

import dev.staircase.GroebnerOptions;
import dev.staircase.cli.command.Answer.Status;
import dev.staircase.cli.points.Decimals;
import dev.staircase.compiler.lowering.ComplexInstance;
import dev.staircase.compiler.lowering.ExactPoint;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.system.ComputedParameters;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import java.util.List;

/** All complex solutions of polynomials that have functions in their coefficients. */
final class ComplexModelAnswers {
  private ComplexModelAnswers() {}

  static Answers exact(FlatModel model, GroebnerOptions options, int digits) {
    return orInvalid(
        values ->
            options.run(() -> answer(ComplexInstance.of(model, values.exact(), digits), digits)));
  }

  private static Answer answer(ComplexInstance found, int digits) {
    if (found.dimension() > 0) {
      String remark =
          "the system has infinitely many solutions (dimension %s); add an equation"
              .formatted(found.dimension());
      return new Answer(Status.INFINITE, List.of(), remark, false);
    }
    return Answer.complete(
        Decimals.of(found.points(), ExactPoint::values, digits).printed(),
        "The equations contradict each other",
        false);
  }

  static Answers numeric(SystemDefinition system, int digits, Console console) {
    ComputedParameters computed = ComputedParameters.of(system);
    Answers solver =
        NumericAnswers.learn(computed.polynomials(), digits, NumericAnswers.Roots.COMPLEX, console);
    return orInvalid(
        values -> {
          List<Rational> coefficients = computed.at(values.exact());
          return solver.of(() -> coefficients);
        });
  }

  private static Answers orInvalid(Answers answers) {
    return values -> {
      try {
        return answers.of(values);
      } catch (UndefinedOperationException e) {
        return new Answer(Status.INVALID_INPUT, List.of(), String.valueOf(e.getMessage()), false);
      }
    };
  }
}
