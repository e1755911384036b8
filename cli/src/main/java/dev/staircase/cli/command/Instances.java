package dev.staircase.cli.command;

import dev.staircase.cli.table.Entry;
import dev.staircase.cli.table.Labels;
import dev.staircase.cli.table.ParameterTable;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The values of the parameters, an entry an instance. Without parameters there is one instance. */
final class Instances {
  private final Consumer<Consumer<Entry>> entries;
  private final int size;
  private final Labels labels;
  private final boolean fromTable;

  /** One instance, and its number from 1. */
  record Numbered(int number, Entry entry) {}

  /** What is done with a few instances at a time. */
  @FunctionalInterface
  interface Work {
    void run(List<Numbered> block) throws IOException;
  }

  private Instances(List<Rational> values) {
    entries = action -> action.accept(new Entry(() -> values, List.of()));
    size = 1;
    labels = Labels.NONE;
    fromTable = false;
  }

  private Instances(ParameterTable table, Labels labels) {
    entries = table::forEach;
    size = table.size();
    this.labels = labels;
    fromTable = true;
  }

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
      return new Instances(List.of());
    }
    if (list != null && file == null) {
      return new Instances(ParameterList.parse(list, names, console.advice()));
    }
    if (file != null && list == null) {
      ParameterTable table =
          file.getPath().equals("-")
              ? ParameterTable.read("standard input", System.in, names)
              : ParameterTable.read(file.toPath(), names);
      table.warnings().forEach(console::warn);
      return new Instances(table, labels(table, options.labels()));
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
    return size;
  }

  Labels labels() {
    return labels;
  }

  boolean fromTable() {
    return fromTable;
  }

  /** Goes through all instances in order, and keeps no more than one block of them. */
  void inBlocks(int blockSize, Work work) throws IOException {
    List<Numbered> block = new ArrayList<>();
    int[] count = {0};
    entries.accept(
        entry -> {
          block.add(new Numbered(++count[0], entry));
          if (block.size() == blockSize) {
            try {
              work.run(block);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
            block.clear();
          }
        });
    if (!block.isEmpty()) {
      work.run(block);
    }
  }

  Entry first() {
    List<Entry> first = new ArrayList<>();
    entries.accept(
        entry -> {
          if (first.isEmpty()) {
            first.add(entry);
          }
        });
    return first.get(0);
  }

  /** Such as "instance 2: sample = 105". */
  String title(Numbered instance) {
    String described = labels.describe(instance.entry());
    return "instance " + instance.number() + (described.isEmpty() ? "" : ": " + described);
  }
}
