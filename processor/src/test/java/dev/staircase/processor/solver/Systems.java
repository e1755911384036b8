package dev.staircase.processor.solver;

import dev.staircase.processor.formats.SystemFile;
import dev.staircase.processor.system.SystemDefinition;

/** Systems for tests, on one line: unknowns, parameters and equations, with bars between them. */
final class Systems {
  private Systems() {}

  static String file(String line) {
    String[] parts = line.split("\\|", -1);
    return "variables: %s\nparameters: %s\nequations:\n%s\n"
        .formatted(parts[0], parts[1], parts[2]);
  }

  static SystemDefinition parse(String line) {
    return SystemFile.parse("system.poly", file(line));
  }
}
