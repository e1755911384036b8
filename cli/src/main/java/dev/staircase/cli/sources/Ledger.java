package dev.staircase.cli.sources;

import dev.staircase.cli.files.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What was generated into a folder, and from what: a line a system file, with its fields between
 * tabs. It lies in that folder, so that it lives exactly as long as what it describes.
 */
final class Ledger {
  static final String FILE_NAME = ".staircase";

  private static final int FIELDS_BEFORE_OUTPUTS = 3;

  /**
   * The outputs of one system file.
   *
   * @param execution the plugin execution that wrote them
   * @param digest of the generator, the input and the outputs; anything else while they are written
   * @param outputs relative to the folder
   */
  record Entry(String execution, String digest, List<String> outputs) {}

  private final Path file;
  private final Map<String, Entry> entries = new TreeMap<>();
  private String saved = "";

  Ledger(Path folder) throws IOException {
    file = folder.resolve(FILE_NAME);
    if (Files.exists(file)) {
      saved = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
    for (String line : saved.lines().toList()) {
      List<String> fields = Arrays.asList(line.split("\t", -1));
      if (fields.size() >= FIELDS_BEFORE_OUTPUTS) {
        List<String> outputs = fields.subList(FIELDS_BEFORE_OUTPUTS, fields.size());
        entries.put(fields.get(0), new Entry(fields.get(1), fields.get(2), outputs));
      }
    }
  }

  /** By the path of the system file, relative to the folder. Changes last once they are saved. */
  Map<String, Entry> entries() {
    return entries;
  }

  /** Leaves the file untouched if nothing has changed. */
  void save() throws IOException {
    StringBuilder lines = new StringBuilder();
    entries.forEach(
        (source, entry) -> {
          lines.append(String.join("\t", source, entry.execution(), entry.digest()));
          entry.outputs().forEach(output -> lines.append('\t').append(output));
          lines.append('\n');
        });
    if (!saved.contentEquals(lines)) {
      saved = lines.toString();
      AtomicFile.write(file, saved);
    }
  }
}
