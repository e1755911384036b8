package dev.staircase.cli.command;

import dev.staircase.cli.table.Labels;
import dev.staircase.cli.table.ParameterTable;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of the parameters, a list an instance. Without parameters there is one instance. */
record Instances(List<List<Rational>> values, Labels labels, boolean fromTable) {
  static Instances of(List<String> names, Options options, Console console) throws IOException {
    String list = options.parameters();
    File file = options.parametersFile();
    if (file == null && wantsLabels(options.labels())) {
      throw new InvalidArgumentException(console.advice().labelsWithoutTable());
    }
    if (names.isEmpty()) {
      if (options.hasValues()) {
        throw new InvalidArgumentException("values were given, but the system has no parameters");
      }
      return new Instances(List.of(List.of()), Labels.NONE, false);
    }
    if (list != null && file == null) {
      List<Rational> values = ParameterList.parse(list, names, console.advice());
      return new Instances(List.of(values), Labels.NONE, false);
    }
    if (file != null && list == null) {
      ParameterTable table = ParameterTable.read(file.toPath(), names);
      table.warnings().forEach(console::warn);
      return new Instances(table.values(), labels(table, options.labels()), true);
    }
    throw new InvalidArgumentException(console.advice().missingValues(names));
  }

  static boolean wantsLabels(@Nullable String choice) {
    return choice != null && !choice.isBlank() && !choice.equalsIgnoreCase("false");
  }

  private static Labels labels(ParameterTable table, @Nullable String choice) {
    if (choice == null || !wantsLabels(choice)) {
      return Labels.NONE;
    }
    return choice.equalsIgnoreCase("true")
        ? table.labels()
        : table.labels(Arrays.stream(choice.split(",", -1)).map(String::strip).toList());
  }

  int size() {
    return values.size();
  }

  /** Such as "instance 2: sample = 105". */
  String title(int index) {
    String described = labels.describe(index);
    return "instance " + (index + 1) + (described.isEmpty() ? "" : ": " + described);
  }
}
