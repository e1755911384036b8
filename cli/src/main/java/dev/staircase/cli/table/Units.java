package dev.staircase.cli.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises units in and under a header. They are never converted. */
final class Units {
  private static final String ENCLOSED = "\\(.*\\)|\\[.*]|\\{.*}|<.*>";

  /** No delimiter is part of it, or a whole header could pass for one heading. */
  private static final String BARE = "(?=.*[\\p{L}°%‰])[^,;|\\t]{1,24}";

  private static final Pattern SUFFIX =
      Pattern.compile(
          "\\h*+/?\\h*+(?:\\((?:[^()]|\\([^()]*+\\)){0,40}\\)|\\[[^]]*+]|\\{[^}]*+})"
              + "|(?:\\h*+[/,]|\\h++in\\h)\\h*+(?<bare>%s)".formatted(BARE));

  private static final Pattern SPACED_HEADING =
      Pattern.compile("\\S++(?:\\h++(?:\\([^)]*+\\)++|\\[[^]]*+]|/\\h*+\\S++))?");

  private static final Pattern IN_BRACKETS = Pattern.compile(ENCLOSED);
  private static final Pattern NO_UNIT = Pattern.compile("[-–—]?");
  private static final Pattern UNIT =
      Pattern.compile("(?!(?i:n/?a|nan|null|none|inf|infinity)$)(?=[\\p{L}°%‰$€£]|1/)[^,;]{1,24}");

  private static final String PREFIXED =
      "(?:da|[pnuµμmcdhkKMGT])?(?:[mgsAKNJWVCFSTHlLMΩ]|mol|cd|Hz|Pa|Wb|Wh|Ah|eV|Da|Bq|Gy|Sv|lm|lx"
          + "|rad|sr|bar|cal|[oO]hms?|bit|B)";
  private static final String SPELT =
      "(?i:(?:nano|micro|milli|centi|kilo|mega)?(?:met(?:er|re)|lit(?:er|re)|gram|second|sec|mole"
          + "|newton|joule|watt|volt|amp|ampere|pascal|kelvin|hertz|radian)s?"
          + "|(?:degree|deg|minute|min|hour|hr|day|week|month|year|yr|inch|mile|yard|pound|lb|ton"
          + "|tonne|pixel|count|unit|dollar|euro)s?|h|d|t|in|inches|ft|foot|feet|yd|mi|kn|kt|oz|lbf"
          + "|gal|cc|psi|atm|torr|mmHg|rpm|mph|kph|hp|ppm|ppb|dB|px|au|a\\.u\\.|Å|Nm|deg[CF]|celsius"
          + "|fahrenheit|percent|usd|eur|gbp)";

  /** A product of units, or text with a sign that only units have. */
  private static final Pattern KNOWN =
      Pattern.compile("(?:(?:%s|%s)(?:\\h++|$))+|.*[°%%‰$€£].*".formatted(PREFIXED, SPELT));

  private static final Pattern BETWEEN_UNITS = Pattern.compile("\\h*+[-/*·⋅^⁻\\p{N}]++\\h*+");

  private Units() {}

  /** Whether the heading is this name and a unit: a (m), a [m], a / m, a in m, or "a, m". */
  static boolean follow(String name, String heading, boolean ignoreCase) {
    return heading.regionMatches(ignoreCase, 0, name, 0, name.length())
        && SUFFIX.matcher(heading.substring(name.length())).matches();
  }

  /** The m of a / m, which may be a divisor as well as a unit. */
  static Optional<String> withoutBrackets(String name, String heading) {
    Matcher suffix = SUFFIX.matcher(heading.substring(Math.min(name.length(), heading.length())));
    return suffix.matches() ? Optional.ofNullable(suffix.group("bare")) : Optional.empty();
  }

  /** Where spaces separate the cells, a unit stays with the name before it. */
  static SheetRow joinedToNames(SheetRow header) {
    String text = String.join(" ", header.cells());
    List<String> cells = SPACED_HEADING.matcher(text).results().map(MatchResult::group).toList();
    return new SheetRow(header.line(), header.lines(), cells);
  }

  /** Whether these columns hold units, in a row without numbers. */
  static boolean fill(SheetRow row, List<Integer> columns) {
    return !row.hasNumber()
        && columns.stream().anyMatch(column -> !row.cell(column).isEmpty())
        && in(row, columns).stream()
            .allMatch(it -> IN_BRACKETS.matcher(it).matches() || UNIT.matcher(it).matches())
        && (in(row, columns).isEmpty() ? row.cells() : in(row, columns))
            .stream().anyMatch(Units::isSurelyOne);
  }

  /** A word such as TBD stands in place of a value, so a row of units must show one. */
  static boolean isSurelyOne(String cell) {
    return IN_BRACKETS.matcher(cell).matches()
        || (UNIT.matcher(cell).matches()
            && BETWEEN_UNITS.splitAsStream(cell).anyMatch(KNOWN.asMatchPredicate()));
  }

  /** Without brackets, a unit such as m may still be a slip in place of a value. */
  static boolean areInBrackets(SheetRow row, List<Integer> columns) {
    List<String> units = in(row, columns);
    return !units.isEmpty() && units.stream().allMatch(IN_BRACKETS.asMatchPredicate());
  }

  private static List<String> in(SheetRow row, List<Integer> columns) {
    return columns.stream().map(row::cell).filter(NO_UNIT.asMatchPredicate().negate()).toList();
  }
}
