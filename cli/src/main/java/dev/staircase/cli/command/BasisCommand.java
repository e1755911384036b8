package dev.staircase.cli.command;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.cli.instance.Instance;
import dev.staircase.cli.instance.WithLetters;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.processor.system.SystemText;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Prints the reduced basis, a polynomial a line; for a table of parameters, one for each row.
 * Parameters without values stay letters, and the conditions on them follow as comments.
 */
public record BasisCommand(File input, @Nullable File output, Options options) implements Command {
  @Override
  public void run(Console console) throws IOException {
    options.checkOutput(input, output);
    options.withinTimeout(console, () -> console.write(output, out -> print(out, console)));
  }

  private void print(Writer out, Console console) throws IOException {
    console.begin("reading");
    SystemText text = options.text(input, false);
    SystemDefinition system = text.check();
    boolean wantsValues = options.hasValues() || Instances.wantsLabels(options.labels());
    Optional<WithLetters> lettered = wantsValues ? Optional.empty() : WithLetters.of(text, system);
    boolean proven =
        lettered.isPresent()
            ? printWithLetters(lettered.get(), out, console)
            : printInstances(system, out, console);
    if (!proven) {
      console.note(console.advice().unproven());
    }
  }

  /** Says whether the basis is proven. */
  private boolean printWithLetters(WithLetters system, Writer out, Console console)
      throws IOException {
    console.begin("basis");
    GroebnerBasis basis = system.instance().basis(options.engine(console));
    console.begin("conditions");
    List<Polynomial> conditions = system.conditions(basis, options.engine(console));
    console.begin("writing");
    for (Polynomial f : basis.polynomials()) {
      out.write(f + "\n");
    }
    for (Polynomial condition : conditions) {
      out.write("# where " + condition + " != 0\n");
    }
    return basis.isProven();
  }

  /** Says whether all bases are proven. */
  private boolean printInstances(SystemDefinition system, Writer out, Console console)
      throws IOException {
    Instances instances = Instances.of(system.parameters(), options, console);
    boolean proven = true;
    for (int i = 0; i < instances.size(); i++) {
      console.begin(
          instances.size() == 1 ? "basis" : "basis " + (i + 1) + " of " + instances.size());
      GroebnerBasis basis =
          Instance.of(system, instances.values().get(i)).basis(options.engine(console));
      proven &= basis.isProven();
      if (i == 0 && !basis.ring().variables().equals(system.variables())) {
        console.note(
            "The model became polynomials in %s; the report says what each stands for"
                .formatted(String.join(", ", basis.ring().variables())));
      }
      console.begin("writing");
      if (instances.fromTable()) {
        out.write("# " + instances.title(i) + "\n");
      }
      for (Polynomial f : basis.polynomials()) {
        out.write(f + "\n");
      }
    }
    return proven;
  }
}
