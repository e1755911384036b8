package dev.staircase.cli.command;

import static dev.staircase.text.Spelling.quote;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import dev.staircase.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The values of one instance in an option: {@code a=1,b=0.5}, or {@code 1,0.5} in order. */
final class ParameterList {
  /** A name may hold a comma, as in m[1,2]. */
  private static final Pattern ITEM = Pattern.compile("(?:[^,;\\s\\[]++|\\[[^]]*+]?)++");

  private ParameterList() {}

  static List<Rational> parse(String text, List<String> names) {
    List<String> items =
        ITEM.matcher(text.replaceAll("\\s*=\\s*", "=")).results().map(MatchResult::group).toList();
    if (text.contains("=")) {
      return byName(items, names);
    }
    if (items.size() != names.size()) {
      throw error(
          "expected %s values, for %s, but found %s; write decimals with a point, and name a CSV file with -DparametersFile"
              .formatted(names.size(), String.join(", ", names), items.size()));
    }
    return items.stream().map(ParameterList::number).toList();
  }

  private static List<Rational> byName(List<String> items, List<String> names) {
    Map<String, Rational> values = new HashMap<>();
    for (String item : items) {
      int equals = item.indexOf('=');
      if (equals < 0) {
        throw error("expected name=value, found " + quote(item) + "; write decimals with a point");
      }
      String name = item.substring(0, equals);
      if (!names.contains(name)) {
        throw error("unknown parameter " + quote(name) + Spelling.suggestion(name, names));
      }
      if (values.put(name, number(item.substring(equals + 1))) != null) {
        throw error(quote(name) + " is given twice");
      }
    }
    List<String> missing = new ArrayList<>(names);
    missing.removeAll(values.keySet());
    if (!missing.isEmpty()) {
      throw error("there is no value for " + String.join(", ", missing));
    }
    return names.stream().map(values::get).toList();
  }

  private static Rational number(String text) {
    try {
      return new Numbers(false).parse(text);
    } catch (InvalidArgumentException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  private static InvalidArgumentException error(String reason) {
    return new InvalidArgumentException("parameters: " + reason);
  }
}
