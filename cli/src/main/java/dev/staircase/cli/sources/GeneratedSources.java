package dev.staircase.cli.sources;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.staircase.cli.files.AtomicFile;
import dev.staircase.cli.sources.Ledger.Entry;
import dev.staircase.compiler.formats.ChainChoice;
import dev.staircase.compiler.formats.SystemFile;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.StaircaseException;
import dev.staircase.processor.Generator;
import dev.staircase.processor.declaration.SystemPath;
import dev.staircase.processor.source.SourceFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One output folder, brought up to date. A file is replaced or deleted only if it starts with our
 * notice, and the ledger lists each file before it exists, so a crash leaves no orphan either.
 */
public final class GeneratedSources {
  private static final String UNFINISHED = "unfinished";

  /** How many systems were generated, whether any file changed, and an error for each failure. */
  public record Outcome(int generated, boolean changed, List<StaircaseException> failures) {
    public List<String> errors() {
      return failures.stream().map(it -> String.valueOf(it.getMessage())).toList();
    }
  }

  private final Path folder;
  private final String execution;
  private final String generatorVersion;
  private final Consumer<String> log;
  private final Ledger ledger;

  public GeneratedSources(
      Path folder, String execution, String generatorVersion, Consumer<String> log)
      throws IOException {
    this.folder = folder.toAbsolutePath().normalize();
    this.execution = execution;
    this.generatorVersion = generatorVersion;
    this.log = log;
    this.ledger = new Ledger(this.folder);
  }

  /** Takes a source directory, and the system files below it as relative paths. */
  public Outcome update(Path directory, List<Path> systems) throws IOException {
    return update(directory, systems, "", file -> ChainChoice.DEFAULT);
  }

  /**
   * Likewise, for a directory that stands for a package of this name, and with a chain for each
   * robot.
   */
  public Outcome update(
      Path directory, List<Path> systems, String basePackage, Function<Path, ChainChoice> chains)
      throws IOException {
    boolean removed =
        removeOrphans(systems.stream().map(it -> key(directory.resolve(it))).toList());
    Map<String, Path> owners = new HashMap<>();
    List<StaircaseException> errors = new ArrayList<>();
    int generated = 0;
    for (Path system : systems) {
      try {
        SystemPath name = SystemPath.of(Path.of(basePackage.replace('.', '/')).resolve(system));
        Path owner = owners.putIfAbsent(name.toString().toLowerCase(Locale.ROOT), system);
        if (owner != null) {
          throw new InvalidArgumentException(
              owner + " and " + system + " would both generate " + name + "Ring; rename one");
        }
        generated += update(directory.resolve(system), name, chains.apply(system)) ? 1 : 0;
      } catch (StaircaseException e) {
        errors.add(e);
      }
    }
    ledger.save();
    return new Outcome(generated, removed || generated > 0, errors);
  }

  /** Another execution may write here too, so its outputs go only when their source has gone. */
  private boolean removeOrphans(List<String> selected) throws IOException {
    boolean removed = false;
    for (Map.Entry<String, Entry> known : Map.copyOf(ledger.entries()).entrySet()) {
      String source = known.getKey();
      if (known.getValue().digest().equals(UNFINISHED)) {
        removeDrafts();
      }
      boolean ours = known.getValue().execution().equals(execution);
      if (!selected.contains(source)
          && (ours || !Files.exists(folder.resolve(source).normalize()))) {
        for (String output : known.getValue().outputs()) {
          remove(output);
        }
        ledger.entries().remove(source);
        removed = true;
      }
    }
    return removed;
  }

  private void removeDrafts() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path draft : files.filter(it -> it.toString().endsWith(AtomicFile.DRAFT)).toList()) {
        Files.delete(draft);
      }
    }
  }

  private boolean update(Path system, SystemPath name, ChainChoice chain) throws IOException {
    String key = key(system);
    byte[] input = SystemFile.bytes(system);
    Entry before = ledger.entries().getOrDefault(key, new Entry(execution, "", List.of()));
    if (before.digest().equals(digest(input, chain, before.outputs()))) {
      ledger.entries().put(key, new Entry(execution, before.digest(), before.outputs()));
      return false;
    }
    log.accept("Generating " + name);
    List<SourceFile> sources =
        Generator.generate(name.declare(SystemFile.read(system, chain), log));
    List<String> outputs = sources.stream().map(SourceFile::path).toList();
    for (String output : outputs) {
      checkFree(system, output);
    }
    List<String> all =
        Stream.concat(before.outputs().stream(), outputs.stream()).distinct().toList();
    record(key, UNFINISHED, all);
    for (String output : all) {
      if (!outputs.contains(output)) {
        remove(output);
      }
    }
    for (SourceFile source : sources) {
      // A file that keeps its time stamp spares the compiler its work.
      if (!Arrays.equals(content(source.path()), source.text().getBytes(UTF_8))) {
        AtomicFile.write(folder.resolve(source.path()), source.text());
      }
    }
    record(key, digest(input, chain, outputs), outputs);
    return true;
  }

  private void record(String key, String digest, List<String> outputs) throws IOException {
    ledger.entries().put(key, new Entry(execution, digest, outputs));
    ledger.save();
  }

  private void checkFree(Path system, String output) throws IOException {
    if (content(output).length > 0 && !isOurs(output)) {
      throw new InvalidArgumentException(
          "%s: %s is in the way, and Staircase did not write it; move it, or rename the system"
              .formatted(system, folder.resolve(output)));
    }
    for (Map.Entry<String, Entry> other : ledger.entries().entrySet()) {
      if (!other.getKey().equals(key(system)) && other.getValue().outputs().contains(output)) {
        throw new InvalidArgumentException(
            "%s and %s would both generate %s; rename one"
                .formatted(folder.resolve(other.getKey()).normalize(), system, output));
      }
    }
  }

  private void remove(String output) throws IOException {
    Path file = folder.resolve(output).normalize();
    if (file.startsWith(folder) && isOurs(output)) {
      Files.delete(file);
    }
  }

  private boolean isOurs(String output) throws IOException {
    return new String(content(output), UTF_8).startsWith(SourceFile.FIRST_LINE);
  }

  private byte[] content(String output) throws IOException {
    Path file = folder.resolve(output);
    return Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
  }

  private String digest(byte[] input, ChainChoice chain, List<String> outputs) throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(generatorVersion.getBytes(UTF_8));
      digest.update(input);
      digest.update((chain.tip() + "\n" + chain.known()).getBytes(UTF_8));
      for (String output : outputs) {
        digest.update(output.getBytes(UTF_8));
        digest.update(content(output));
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** Relative where it can be, so that a project may move with its build folder. */
  private String key(Path system) {
    Path absolute = system.toAbsolutePath().normalize();
    boolean sameDrive = absolute.startsWith(folder.getRoot());
    return (sameDrive ? folder.relativize(absolute) : absolute)
        .toString()
        .replace(File.separatorChar, '/');
  }
}
