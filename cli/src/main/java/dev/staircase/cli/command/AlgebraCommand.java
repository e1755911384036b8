package dev.staircase.cli.command;

import dev.staircase.algebra.models.Questions;
import dev.staircase.error.InvalidArgumentException;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.Writer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks one exact question about a system, whose parameters stay letters unless they get values. */
public record AlgebraCommand(
    SystemSource input, @Nullable File output, Options options, Format format, Query query)
    implements Command {
  /** A question, and how its answer is written. */
  public sealed interface Query extends Serializable
      permits RegionsQuery, EliminateQuery, DecomposeQuery, ProveQuery {
    /** Says whether the answer is proven. */
    boolean answer(Questions questions, Format format, Writer out, Console console)
        throws IOException;
  }

  @Override
  public void run(Console console) throws IOException {
    options.checkOutput(input, output);
    options.withinTimeout(
        console,
        () ->
            console.write(
                output,
                out -> {
                  console.begin("reading");
                  Questions questions =
                      Questions.about(options.subject(input, console))
                          .withOptions(options.engine(console));
                  if (!query.answer(questions, format, out, console)) {
                    console.note(console.advice().unproven());
                  }
                  narrowing(questions).ifPresent(console::note);
                }));
  }

  static void refuseLatex(Format format, Console console) {
    if (format == Format.LATEX) {
      throw new InvalidArgumentException(
          console.advice().badValue("format", "csv or json", "latex"));
    }
  }

  static Optional<String> narrowing(Questions questions) {
    return Optional.of(questions.narrowedAngles())
        .filter(it -> !it.isEmpty())
        .map(
            it ->
                "The bounds of %s were moved inwards by less than 1e-12 radians"
                    .formatted(String.join(", ", it)));
  }
}
