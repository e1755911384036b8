package dev.staircase.cli.command;

import static dev.staircase.text.Spelling.quote;

import dev.staircase.cli.table.Numbers;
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

  static List<Rational> parse(String text, List<String> names, Advice advice) {
    try {
      return values(text, names, advice);
    } catch (InvalidArgumentException e) {
      throw new InvalidArgumentException(
          advice.fault("parameters", String.valueOf(e.getMessage())));
    }
  }

  /** The names that a list gives values to. */
  static List<String> names(String text) {
    return items(text).stream()
        .filter(item -> item.indexOf('=') > 0)
        .map(item -> item.substring(0, item.indexOf('=')))
        .distinct()
        .toList();
  }

  private static List<String> items(String text) {
    return ITEM.matcher(text.replaceAll("\\s*=\\s*", "="))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static List<Rational> values(String text, List<String> names, Advice advice) {
    List<String> items = items(text);
    if (text.contains("=")) {
      return byName(items, names);
    }
    if (items.size() != names.size()) {
      throw new InvalidArgumentException(advice.wrongNumberOfValues(names, items.size()));
    }
    return items.stream().map(ParameterList::number).toList();
  }

  private static List<Rational> byName(List<String> items, List<String> names) {
    Map<String, Rational> values = new HashMap<>();
    for (String item : items) {
      int equals = item.indexOf('=');
      if (equals < 0) {
        throw new InvalidArgumentException(
            "expected name=value, found " + quote(item) + "; write decimals with a point");
      }
      String name = item.substring(0, equals);
      if (!names.contains(name)) {
        throw new InvalidArgumentException(
            "unknown parameter " + quote(name) + Spelling.suggestion(name, names));
      }
      if (values.put(name, number(item.substring(equals + 1))) != null) {
        throw new InvalidArgumentException(quote(name) + " is given twice");
      }
    }
    List<String> missing = new ArrayList<>(names);
    missing.removeAll(values.keySet());
    if (!missing.isEmpty()) {
      throw new InvalidArgumentException("there is no value for " + String.join(", ", missing));
    }
    return names.stream().map(values::get).toList();
  }

  private static Rational number(String text) {
    return new Numbers(false).parse(text);
  }
}
