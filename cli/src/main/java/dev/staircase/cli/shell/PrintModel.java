package dev.staircase.cli.shell;

import dev.staircase.cli.command.Console;
import dev.staircase.cli.command.ModelCommand;
import dev.staircase.cli.command.SystemSource;
import dev.staircase.cli.shell.Usage.Given;
import dev.staircase.error.InvalidArgumentException;
import java.io.File;
import java.io.IOException;

final class PrintModel extends Job {
  private final Given<File> file = usage().path("FILE", "A URDF file. - is standard input.");
  private final Given<File> input = usage().option("--input", "FILE", File.class, "The same.");
  private final ChainOptions chain = new ChainOptions(usage());
  private final Given<File> output =
      usage().option("-o --output", "FILE", File.class, "By default standard output.");

  PrintModel() {
    super(
        new Usage(
            "model",
            "Prints the model that a URDF file stands for, as a .poly file to edit.",
            "model arm.urdf",
            "model arm.urdf --tip tool0 --known joint7 -o arm.poly"));
  }

  @Override
  void run(Console console) throws IOException {
    File named = file.orNull() != null ? file.orNull() : input.orNull();
    if (named == null || (file.orNull() != null && input.orNull() != null)) {
      throw new InvalidArgumentException("name one URDF file");
    }
    SystemSource source =
        named.getPath().equals("-")
            ? new SystemSource.Piped(chain.choice())
            : new SystemSource.InFile(named, chain.choice());
    new ModelCommand(source, output.orNull()).run(console);
  }
}
