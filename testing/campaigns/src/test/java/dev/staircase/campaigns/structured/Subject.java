package dev.staircase.campaigns.structured;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.staircase.campaigns.oracle.Oracle;
import dev.staircase.campaigns.oracle.Sections;
import dev.staircase.campaigns.oracle.Symbol;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A model of the campaign: the text that the product gets, and the notes that only we read. */
final class Subject {
  private static final List<Subject> ALL = read();

  final String name;
  final String text;
  final Sections sections;
  final Oracle oracle;
  final List<Kind> unknownKinds;
  final List<Kind> parameterKinds;

  /** For each unknown, half of its period; zero if it is no angle, or if its turns count. */
  final List<Double> halfPeriods = new ArrayList<>();

  private final Map<String, Kind> kinds = new HashMap<>();

  private Subject(String name, String textAndNotes) {
    this.name = name;
    text = textAndNotes.substring(0, textAndNotes.indexOf("---"));
    sections = Sections.of(textAndNotes);
    oracle = new Oracle(sections);
    for (Kind kind : Kind.values()) {
      sections
          .joined(kind.name().toLowerCase(Locale.ROOT))
          .symbols()
          .forEach(it -> kinds.put(it.name(), kind));
    }
    unknownKinds = kindsOf(oracle.unknowns());
    parameterKinds = kindsOf(oracle.parameters());
    for (Symbol it : oracle.unknowns()) {
      boolean winds =
          sections.named("turns").stream()
              .anyMatch(turns -> turns.text().strip().startsWith(it.name() + " "));
      halfPeriods.addAll(Collections.nCopies(it.size(), winds ? 0 : kindOf(it).halfTurn()));
    }
  }

  static List<Subject> all() {
    return ALL;
  }

  private static List<Subject> read() {
    return Stream.of("division", "roots", "angles", "rotations", "least")
        .flatMap(file -> Arrays.stream(resource(file).split("=== ", -1)).skip(1))
        .map(text -> text.split("\\R", 2))
        .map(parts -> new Subject(parts[0], parts[1]))
        .toList();
  }

  static Subject named(String name) {
    return all().stream()
        .filter(it -> it.name.equals(name))
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException(name + " is not among " + all()));
  }

  private static String resource(String file) {
    String path = "/structured/" + file + ".txt";
    try (InputStream in = Objects.requireNonNull(Subject.class.getResourceAsStream(path))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Kind kindOf(Symbol symbol) {
    return symbol.type().equals("rotation")
        ? Kind.ROTATION
        : kinds.getOrDefault(symbol.name(), Kind.LENGTH);
  }

  private List<Kind> kindsOf(List<Symbol> symbols) {
    return symbols.stream()
        .flatMap(it -> Collections.nCopies(it.size(), kindOf(it)).stream())
        .toList();
  }

  @Override
  public String toString() {
    return name;
  }
}
