package dev.staircase.cli.command;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.cli.instance.Instance;
import dev.staircase.processor.system.SystemDefinition;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Prints the reduced basis, a polynomial a line; for a table of parameters, one for each row. */
public record BasisCommand(File input, @Nullable File output, Options options) implements Command {
  @Override
  public void run(Console console) throws IOException {
    options.checkOutput(input, output);
    options.withinTimeout(console, () -> console.write(output, out -> print(out, console)));
  }

  private void print(Writer out, Console console) throws IOException {
    console.begin("reading");
    SystemDefinition system = options.read(input);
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
    if (!proven) {
      console.note(console.advice().unproven());
    }
  }
}
