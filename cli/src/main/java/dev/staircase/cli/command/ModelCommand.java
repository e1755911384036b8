package dev.staircase.cli.command;

import java.io.File;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Prints the model that a robot description stands for. */
public record ModelCommand(SystemSource input, @Nullable File output) implements Command {
  @Override
  public void run(Console console) throws IOException {
    Options.checkOutput(input, null, output);
    String model = input.robotModel();
    console.write(output, out -> out.write(model));
  }
}
