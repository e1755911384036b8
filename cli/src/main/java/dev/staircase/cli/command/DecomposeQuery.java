package dev.staircase.cli.command;

import dev.staircase.GroebnerBasis;
import dev.staircase.algebra.Ideal;
import dev.staircase.algebra.models.Questions;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The basis of each minimal prime, under its dimension and its degree. */
public record DecomposeQuery() implements AlgebraCommand.Query {
  @Override
  public boolean answer(Questions questions, Format format, Writer out, Console console)
      throws IOException {
    console.begin("decomposing");
    List<GroebnerBasis> primes = questions.decompose().stream().map(Ideal::groebnerBasis).toList();
    new BasisPrinter(out, format, 1).components(primes);
    if (primes.isEmpty()) {
      console.note("The equations contradict each other");
    }
    return primes.stream().allMatch(GroebnerBasis::isProven);
  }
}
