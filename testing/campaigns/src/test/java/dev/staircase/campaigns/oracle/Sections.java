package dev.staircase.campaigns.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A text, cut at each line that opens with {@code key:}, {@code let} or {@code solve}. */
public record Sections(List<Section> all) {
  public record Section(String key, String text) {
    public List<Symbol> symbols() {
      return new Parser(text).symbols();
    }

    public UnaryOperator<Scope> assignments() {
      return new Parser(text).assignments();
    }
  }

  private static final Pattern KEY = Pattern.compile("(?m)^(?:(let|solve) |(\\w+):)");

  public static Sections of(String text) {
    String bare = text.replaceAll("(?m)^(#.*|---)$", "");
    List<Section> sections = new ArrayList<>();
    Matcher key = KEY.matcher(bare);
    for (boolean more = key.find(); more; ) {
      String name = key.group(1) == null ? key.group(2) : key.group(1);
      int start = key.end();
      more = key.find();
      sections.add(new Section(name, bare.substring(start, more ? key.start() : bare.length())));
    }
    return new Sections(sections);
  }

  public List<Section> named(String... keys) {
    return all.stream().filter(it -> List.of(keys).contains(it.key)).toList();
  }

  /** The items of all sections with these keys, as one list, which may be empty. */
  public Section joined(String... keys) {
    return new Section(
        keys[0], named(keys).stream().map(Section::text).collect(Collectors.joining(",")));
  }
}
