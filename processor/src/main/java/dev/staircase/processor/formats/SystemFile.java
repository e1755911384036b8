package dev.staircase.processor.formats;

import dev.staircase.error.LimitExceededException;
import dev.staircase.processor.system.Key;
import dev.staircase.processor.system.Snippet;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.processor.system.SystemText;
import dev.staircase.text.Lexer;
import dev.staircase.text.Limits;
import dev.staircase.text.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The reader of system files: our {@code .poly} format, and msolve's {@code .ms}. */
public final class SystemFile {
  private static final Pattern COMMENT = Pattern.compile("(?:#|//)[^\n]*+");
  private static final Pattern LET =
      Pattern.compile("\\h*+let\\h++(?=[\\p{L}_])", Pattern.CASE_INSENSITIVE);
  private static final Pattern KEY = Pattern.compile("\\h*+(\\p{L}[\\p{L}\\h_-]*+)([:=])");
  private static final List<String> KEYS = Arrays.stream(Key.values()).map(Key::attribute).toList();

  private final Snippet file;
  private final String source;
  private final List<Snippet> snippets = new ArrayList<>();
  private Snippet place;
  private boolean afterEquationsKey;
  private boolean openIsLet;

  private SystemFile(String name, String source) {
    this.source = source;
    this.file = new Snippet(name, Key.EQUATIONS.attribute(), -1, source, 0, source.length());
    this.place = file;
  }

  public static SystemDefinition read(Path path) throws IOException {
    return load(path).check();
  }

  /** Reads the text of a file whose name, used in messages, also tells its format. */
  public static SystemDefinition parse(String name, String text) {
    return cut(name, text).check();
  }

  /** The pieces of a file, in which a caller may replace the order or the field. */
  public static SystemText load(Path path) throws IOException {
    return cut(path.toString(), TextDecoder.decode(bytes(path)));
  }

  /** The content of a file that is within the limit on size. */
  public static byte[] bytes(Path path) throws IOException {
    if (Files.size(path) <= Limits.FILE_BYTES) {
      // A pipe has no size, so the read is bounded too.
      try (InputStream in = Files.newInputStream(path)) {
        byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
        if (bytes.length <= Limits.FILE_BYTES) {
          return bytes;
        }
      }
    }
    throw new LimitExceededException(
        path + ": an input file has at most " + (Limits.FILE_BYTES >> 20) + " MB");
  }

  public static SystemText cut(String name, String text) {
    String source = COMMENT.matcher(TextDecoder.withLineFeeds(text)).replaceAll("");
    SystemFile reader = new SystemFile(name, source);
    if (reader.file.isBlank()) {
      throw reader.file.error("the file is empty; start it with a line such as 'variables: x, y'");
    }
    if (name.toLowerCase(Locale.ROOT).endsWith(".poly") || reader.startsWithKey()) {
      reader.cutPoly();
    } else {
      reader.cutMsolve();
    }
    return new SystemText(reader.snippets, reader.place);
  }

  private boolean startsWithKey() {
    return KEY.matcher(source).region(firstWord(0), source.length()).lookingAt();
  }

  private int firstWord(int from) {
    int i = from;
    while (i < source.length() && Lexer.isSpace(source.charAt(i))) {
      i++;
    }
    return i;
  }

  private void cutMsolve() {
    int line = firstWord(0);
    int next = firstWord(lineEnd(line));
    // The variables run on while a line ends with a comma.
    while (!startsWithDigit(next)) {
      if (next == source.length() || !file.part(-1, line, next).text().endsWith(",")) {
        throw file.errorAt(
            next, "expected the characteristic, 0 or a prime, on the line after the variables");
      }
      line = next;
      next = firstWord(lineEnd(line));
    }
    add(Key.VARIABLES, 0, next);
    add(Key.FIELD, next, lineEnd(next));
    add(Key.EQUATIONS, lineEnd(next), source.length());
    place = file.part(-1, firstWord(lineEnd(next)), source.length());
  }

  private boolean startsWithDigit(int line) {
    return line < source.length() && Lexer.isDigit(source.charAt(line));
  }

  /** The value of a key, or of a {@code let}, runs to the next line that starts with one. */
  private void cutPoly() {
    Matcher let = LET.matcher(source);
    Matcher key = KEY.matcher(source);
    Key open = null;
    int valueStart = 0;
    for (int line = firstWord(0); line < source.length(); line = firstWord(lineEnd(line))) {
      boolean isLet = let.region(line, source.length()).lookingAt();
      Optional<Key> next = isLet ? Optional.of(Key.DEFINITIONS) : keyAt(key, line);
      if (next.isPresent()) {
        if (open != null) {
          add(open, valueStart, line);
        }
        open = next.get();
        valueStart = isLet ? let.end() : key.end();
        openIsLet = isLet;
        if (open == Key.EQUATIONS) {
          afterEquationsKey = true;
          place = file.part(-1, line, valueStart);
        }
      } else if (open == null) {
        throw file.errorAt(line, "expected a key, as in 'variables: x, y'");
      }
    }
    if (open != null) {
      add(open, valueStart, source.length());
    }
  }

  private Optional<Key> keyAt(Matcher key, int line) {
    if (!key.region(line, source.length()).lookingAt()) {
      return Optional.empty();
    }
    String word = key.group(1).strip();
    Optional<Key> known = Key.named(word);
    if (key.group(2).equals("=")) {
      // Among the equations, "order = 3" is one of them.
      return afterEquationsKey ? Optional.empty() : known;
    }
    if (known.isEmpty()) {
      String guess = Spelling.suggestion(word, KEYS);
      throw file.errorAt(
          line,
          "unknown key "
              + Spelling.quote(word)
              + (guess.isEmpty() ? "; the keys are " + String.join(", ", KEYS) : guess));
    }
    return known;
  }

  private void add(Key key, int start, int end) {
    Snippet value = file.part(-1, start, end).as(key);
    switch (key) {
      case EQUATIONS -> snippets.addAll(EquationList.split(value));
      case DEFINITIONS -> addDefinitions(EquationList.split(value));
      case VARIABLES, PARAMETERS -> {
        if (!value.isBlank()) {
          snippets.add(value);
        }
      }
      default -> snippets.add(value);
    }
  }

  /** A {@code let} defines one name. What follows it is an equation, if their list has begun. */
  private void addDefinitions(List<Snippet> pieces) {
    for (int i = 0; i < pieces.size(); i++) {
      Snippet piece = pieces.get(i);
      if (i == 0 || !openIsLet) {
        snippets.add(piece);
      } else if (afterEquationsKey) {
        snippets.add(piece.as(Key.EQUATIONS));
      } else {
        throw piece.errorAt(piece.start(), "expected 'let' or 'equations:' before this");
      }
    }
  }

  private int lineEnd(int from) {
    int end = source.indexOf('\n', from);
    return end < 0 ? source.length() : end;
  }
}
