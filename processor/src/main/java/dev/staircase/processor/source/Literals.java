package dev.staircase.processor.source;

import com.palantir.javapoet.CodeBlock;
import dev.staircase.compiler.tape.TableWriter;
import java.util.List;

/** Text as Java literals. */
public final class Literals {
  private static final int LINE_LENGTH = 80;

  /** A constant in a class file has at most 65,535 bytes, and a character takes up to three. */
  private static final int CONSTANT_LENGTH = 250 * LINE_LENGTH;

  private Literals() {}

  /** Literals separated by commas. */
  public static CodeBlock strings(List<String> texts) {
    return texts.stream().map(text -> CodeBlock.of("$S", text)).collect(CodeBlock.joining(",$W"));
  }

  /** A text of any length, in lines, as constants separated by commas. */
  public static CodeBlock pieces(String text) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (int from = 0; from < Math.max(1, text.length()); from += LINE_LENGTH) {
      String line = text.substring(from, Math.min(text.length(), from + LINE_LENGTH));
      code.add(from == 0 ? "$S" : from % CONSTANT_LENGTH == 0 ? ",\n$S" : "\n+ $S", line);
    }
    return code.build();
  }

  /** Likewise for tables, with a comment above each part that says what it holds. */
  public static CodeBlock tables(List<TableWriter.Part> parts) {
    CodeBlock.Builder code = CodeBlock.builder();
    int length = 0;
    for (TableWriter.Part part : parts) {
      boolean joins = length > 0 && length + part.text().length() <= CONSTANT_LENGTH;
      code.add(length == 0 || joins ? "\n" : ",\n");
      code.add(
          joins ? "// $L.\n+ $L" : "// $L.\n$L",
          Javadoc.escape(part.caption()),
          pieces(part.text()));
      length = (joins ? length : 0) + part.text().length();
    }
    return code.build();
  }

  /** One expression for a text of any length. */
  public static CodeBlock longString(String text) {
    return text.length() <= CONSTANT_LENGTH
        ? pieces(text)
        : CodeBlock.of("$T.join(\"\", $L)", String.class, pieces(text));
  }
}
