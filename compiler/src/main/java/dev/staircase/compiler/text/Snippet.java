package dev.staircase.compiler.text;

import dev.staircase.error.DeclarationException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.StaircaseException;
import dev.staircase.error.SyntaxException;
import dev.staircase.text.Lexer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a declaration that knows its place, and so can word an error.
 *
 * @param file the name of the system file, or null for a string in an annotation
 * @param attribute the attribute or key that the piece belongs to
 * @param index its number within the attribute, or -1
 * @param source the whole file or string, of which the piece runs from start to end
 * @param origin what the source was made from, or null if it is as the user wrote it
 */
public record Snippet(
    @Nullable String file,
    String attribute,
    int index,
    String source,
    int start,
    int end,
    Rewriter.@Nullable Origin origin) {
  private static final Pattern COMPARISON = Pattern.compile("[<>\u2264\u2265\u2260]|!=");

  private static final int EXCERPT_RADIUS = 60;

  /** One string of an annotation. */
  public static Snippet of(String attribute, int index, String text) {
    return new Snippet(null, attribute, index, text, 0, text.length(), null);
  }

  /** The whole of a file. */
  public static Snippet ofFile(String name, String text) {
    return new Snippet(name, Key.EQUATIONS.attribute(), -1, text, 0, text.length(), null);
  }

  /** The piece on one line, with each run of white space as one space. */
  public String text() {
    StringBuilder line = new StringBuilder();
    boolean gap = false;
    for (int i = start; i < end; i++) {
      char c = source.charAt(i);
      if (!Lexer.isSpace(c)) {
        line.append(gap && !line.isEmpty() ? " " : "").append(c);
      }
      gap = Lexer.isSpace(c);
    }
    return line.toString();
  }

  /** Another stretch of the same source. */
  public Snippet part(int from, int to) {
    return new Snippet(file, attribute, index, source, from, to, origin);
  }

  /** The rest of the piece, from an offset in the source. */
  public Snippet from(int offset) {
    return part(offset, end);
  }

  /** The piece in a source of the same length, such as one with its comments blanked. */
  public Snippet withSource(String sameLength) {
    return new Snippet(file, attribute, index, sameLength, start, end, origin);
  }

  public Snippet as(Key key) {
    return new Snippet(file, key.attribute(), index, source, start, end, origin);
  }

  public boolean is(Key key) {
    return attribute.equals(key.attribute());
  }

  /** Whether it holds the sign of an inequality. */
  public boolean compares() {
    return matcher(COMPARISON).find();
  }

  public boolean isBlank() {
    return skipSpaces(start) == end;
  }

  /** The first offset from this one on that holds no white space, or the end of the piece. */
  public int skipSpaces(int offset) {
    int i = offset;
    while (i < end && Lexer.isSpace(source.charAt(i))) {
      i++;
    }
    return i;
  }

  /** The offset of the next line break, or the end of the piece. */
  public int lineEnd(int offset) {
    int lineBreak = source.indexOf('\n', offset);
    return lineBreak < 0 ? end : Math.min(lineBreak, end);
  }

  /** Matches within the piece, with offsets in the source. */
  public Matcher matcher(Pattern pattern) {
    return pattern.matcher(source).region(start, end);
  }

  /** Runs a parser on the piece, and gives its errors their place. */
  public <T> T read(Function<Lexer, T> parser) {
    return read(parser, false);
  }

  /** Likewise, with the tokens of a model. */
  public <T> T readModel(Function<Lexer, T> parser) {
    return read(parser, true);
  }

  private <T> T read(Function<Lexer, T> parser, boolean inModel) {
    Lexer lexer = null;
    try {
      lexer = new Lexer(source, start, end, inModel);
      return parser.apply(lexer);
    } catch (SyntaxException e) {
      throw errorAt(e.offset(), e.reason());
    } catch (LimitExceededException e) {
      throw causedBy(
          e, errorAt(lexer == null ? start : lexer.start(), String.valueOf(e.getMessage())));
    }
  }

  /** The error with its cause, by which a caller tells a limit from a fault. */
  public static DeclarationException causedBy(
      StaircaseException cause, DeclarationException error) {
    error.initCause(cause);
    return error;
  }

  /** An error in the piece as a whole. */
  public DeclarationException error(String reason) {
    if (origin != null) {
      return written(origin).from(origin.offsetOf(start)).error(reason);
    }
    String place = file == null ? label() : file + ":" + lineAt(start);
    return new DeclarationException(place + ": " + reason, attribute, index);
  }

  /** An error at an offset in the source, shown with a caret under its line. */
  public DeclarationException errorAt(int offset, String reason) {
    if (origin != null) {
      return written(origin).errorAt(origin.offsetOf(offset), reason);
    }
    int lineStart = source.lastIndexOf('\n', offset - 1) + 1;
    int lineEnd = source.indexOf('\n', offset) < 0 ? source.length() : source.indexOf('\n', offset);
    int column = source.codePointCount(lineStart, offset) + 1;
    String place =
        file != null
            ? file + ":" + lineAt(offset) + ":" + column
            : label() + (lineStart > 0 ? ", line " + lineAt(offset) : "") + ", column " + column;
    int from = Math.max(lineStart, offset - EXCERPT_RADIUS);
    String excerpt = source.substring(from, Math.min(lineEnd, offset + EXCERPT_RADIUS));
    String shown = excerpt.replaceAll("\\p{Cc}", " ").stripTrailing();
    String caret = " ".repeat(source.codePointCount(from, offset)) + "^";
    return new DeclarationException(
        place + ": " + reason + "\n    " + shown + "\n    " + caret, attribute, index);
  }

  private Snippet written(Rewriter.Origin edits) {
    Snippet it = edits.written;
    return new Snippet(file, attribute, index, it.source, it.start, it.end, it.origin);
  }

  private String label() {
    return index < 0 ? attribute : attribute + "[" + index + "]";
  }

  private long lineAt(int offset) {
    return 1 + source.chars().limit(offset).filter(c -> c == '\n').count();
  }

  @Override
  public String toString() {
    return text();
  }
}
