package dev.staircase.cli.shell;

import dev.staircase.cli.shell.Usage.Given;
import dev.staircase.compiler.formats.ChainChoice;
import java.util.Arrays;

/** The options that choose a chain in a robot description. */
final class ChainOptions {
  private final Given<String> tip;
  private final Given<String[]> known;

  ChainOptions(Usage usage) {
    tip =
        usage.option(
            "--tip",
            "LINK",
            String.class,
            "In a URDF file, the link that is to reach the target. By default the end of the longest chain.");
    known =
        usage.list(
            "--known", "JOINT", "In a URDF file, a joint that is a parameter. May be repeated.");
  }

  ChainChoice choice() {
    return new ChainChoice(
        tip.orNull(),
        Arrays.stream(known.or(new String[0])).map(String::strip).toList(),
        ChainChoice.IN_SHELL);
  }
}
