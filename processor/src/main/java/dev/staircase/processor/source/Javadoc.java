package dev.staircase.processor.source;

import com.palantir.javapoet.CodeBlock;
import dev.staircase.compiler.system.SystemDefinition;
import java.util.ArrayList;
import java.util.List;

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
    List<String> lines = new ArrayList<>(system.lines());
    lines.addAll(
        system.parameters().isEmpty() ? 1 : 2,
        List.of("field: " + system.field(), "order: " + system.order()));
    return preformatted(lines);
  }

  /**
   * A {@code pre} block of plain text, with long lines wrapped, and cut short if it is very long.
   */
  public static CodeBlock preformatted(List<String> lines) {
    CodeBlock.Builder block = CodeBlock.builder().add("<pre>\n");
    for (String line : lines.subList(0, Math.min(lines.size(), MOST_LINES))) {
      String rest = line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + " ..." : line;
      while (rest.length() > WIDTH) {
        int space = rest.lastIndexOf(' ', WIDTH);
        int cut = space > WIDTH / 2 ? space : WIDTH;
        block.add("$L\n", escape(rest.substring(0, cut)));
        rest = "    " + rest.substring(cut).stripLeading();
      }
      block.add("$L\n", escape(rest));
    }
    if (lines.size() > MOST_LINES) {
      block.add("... and $L more\n", lines.size() - MOST_LINES);
    }
    return block.add("</pre>\n").build();
  }
}
