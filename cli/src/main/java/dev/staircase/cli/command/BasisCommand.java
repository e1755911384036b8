package dev.staircase.cli.command;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.cli.instance.Instance;
import dev.staircase.field.Rational;
import dev.staircase.processor.system.SystemDefinition;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints the reduced basis, a polynomial a line; for a table of parameters, one for each row. */
public record BasisCommand(File input, @Nullable File output, Options options) implements Command {
  @Override
  public void run(Console console) throws IOException {
    options.checkOutput(input, output);
    options.withinTimeout(() -> console.write(output, out -> print(out, console)));
  }

  private void print(Writer out, Console console) throws IOException {
    console.begin("reading");
    SystemDefinition system = options.read(input);
    List<List<Rational>> instances = options.instances(system);
    boolean proven = true;
    for (int i = 0; i < instances.size(); i++) {
      console.begin(
          instances.size() == 1 ? "basis" : "basis " + (i + 1) + " of " + instances.size());
      GroebnerBasis basis = Instance.of(system, instances.get(i)).basis(options.engine(console));
      proven &= basis.isProven();
      console.begin("writing");
      if (options.parametersFile() != null) {
        out.write("# instance " + (i + 1) + "\n");
      }
      for (Polynomial f : basis.polynomials()) {
        out.write(f + "\n");
      }
    }
    if (!proven) {
      console.note(Options.UNPROVEN);
    }
  }
}
