package dev.staircase.processor.source;

import com.palantir.javapoet.CodeBlock;
import dev.staircase.processor.model.Model;
import dev.staircase.processor.system.Snippet;
import dev.staircase.processor.system.SystemDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Users' text in the comments of generated code. */
public final class Javadoc {
  private static final int WIDTH = 92;
  private static final int LONGEST_LINE = 2000;
  private static final int MOST_LINES = 200;

  private Javadoc() {}

  /** Text that can neither end its comment nor be markup or a Unicode escape. Pass it to $L. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    char previous = '*';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '@', '\\' -> safe.append("&#").append((int) c).append(';');
        case '/' -> safe.append(previous == '*' ? "&#47;" : "/");
        default -> safe.append(Character.isISOControl(c) ? ' ' : c);
      }
      previous = c;
    }
    return safe.toString();
  }

  /** The system as a system file would spell it, for the header of a generated class. */
  public static CodeBlock system(SystemDefinition system) {
    Model model = system.model();
    if (model != null) {
      List<String> shown = new ArrayList<>(model.lines().stream().limit(MOST_LINES).toList());
      shown.addAll(List.of("field: " + system.field(), "order: " + system.order()));
      return preformatted(shown);
    }
    List<String> lines = new ArrayList<>();
    lines.add("variables: " + String.join(", ", system.variables()));
    if (!system.parameters().isEmpty()) {
      lines.add("parameters: " + String.join(", ", system.parameters()));
    }
    lines.add("field: " + system.field());
    lines.add("order: " + system.order());
    addAll(lines, "let ", system.definitions().stream().map(it -> it.source()));
    if (!system.equations().isEmpty()) {
      lines.add("equations:");
      addAll(lines, "", system.equations().stream().map(it -> it.source()));
    }
    return preformatted(lines);
  }

  /** A {@code pre} block of plain text, with long lines wrapped. */
  public static CodeBlock preformatted(List<String> lines) {
    CodeBlock.Builder block = CodeBlock.builder().add("<pre>\n");
    for (String line : lines) {
      String rest = line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + " ..." : line;
      while (rest.length() > WIDTH) {
        int space = rest.lastIndexOf(' ', WIDTH);
        int cut = space > WIDTH / 2 ? space : WIDTH;
        block.add("$L\n", escape(rest.substring(0, cut)));
        rest = "    " + rest.substring(cut).stripLeading();
      }
      block.add("$L\n", escape(rest));
    }
    return block.add("</pre>\n").build();
  }

  private static void addAll(List<String> lines, String prefix, Stream<Snippet> sources) {
    List<Snippet> all = sources.toList();
    all.stream().limit(MOST_LINES).forEach(source -> lines.add(prefix + source.text()));
    if (all.size() > MOST_LINES) {
      lines.add("... and " + (all.size() - MOST_LINES) + " more");
    }
  }
}
