package dev.staircase.cli.command;

import dev.staircase.GroebnerBasis;
import dev.staircase.algebra.models.Questions;
import dev.staircase.error.InvalidArgumentException;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A basis of all equations in some of the unknowns, whose names stand between commas. */
public record EliminateQuery(@Nullable String keep) implements AlgebraCommand.Query {
  private static final Pattern NAME = Pattern.compile("(?:\\[[^]]*]|[^,\\s])+");

  @Override
  public boolean answer(Questions questions, Format format, Writer out, Console console)
      throws IOException {
    if (keep == null) {
      throw new InvalidArgumentException(
          console.advice().fault("keep", "name the unknowns to keep, such as x,y"));
    }
    console.begin("eliminating");
    GroebnerBasis basis =
        questions
            .eliminate(NAME.matcher(keep).results().map(it -> it.group().replace(" ", "")).toList())
            .groebnerBasis();
    new BasisPrinter(out, format, 1).alone(basis, List.of());
    if (basis.polynomials().isEmpty()) {
      console.note("No equation holds among " + String.join(", ", basis.ring().variables()));
    }
    return basis.isProven();
  }
}
