package dev.staircase.compiler.formats;

import dev.staircase.compiler.system.SystemText;
import dev.staircase.compiler.text.Key;
import dev.staircase.compiler.text.Rewriter;
import dev.staircase.compiler.text.Snippet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A Singular script that declares one ring, perhaps some polynomials, and one ideal. */
final class SingularFile {
  private static final Pattern START =
      Pattern.compile("LIB\\h*+\"|option\\h*+\\(|ring\\h++(?!(?i:onlys?)\\b)\\w++\\s*+=");
  private static final Pattern WIDE_SPACE = Pattern.compile("[\\h&&[^ \t]]");
  private static final Pattern DECLARATION =
      Pattern.compile("(ring|ideal|poly|number)\\s++(" + DeclaredNames.NAME + ")\\s*+=");

  /** Statements that load, compute or print, and so leave the ideal as it is. */
  private static final Pattern PASSED_OVER =
      Pattern.compile(
          "(?s)LIB\\h*+\".*|short\\s*+=\\s*+\\d\\s*+|\"[^\"]*+\"\\s*+|\\w*+\\s*+|(?!execute)\\w++\\s*+\\([^=]*+"
              + "|(?:ideal|def|list)\\s++\\w++\\s*+=\\s*+(?:std|groebner|slimgb|modStd|solve)\\s*+\\(\\s*+\\w++\\s*+[,)].*");

  private final List<Snippet> pieces = new ArrayList<>();
  private final DeclaredNames names = new DeclaredNames(List.of());
  private boolean hasRing;
  private @Nullable Snippet ideal;

  private SingularFile() {}

  static boolean startsAt(Snippet text) {
    return text.matcher(START).lookingAt();
  }

  static SystemText cut(Snippet written) {
    SingularFile file = new SingularFile();
    Snippet script = Comments.stripKeepingFractions(written, file.names);
    Statements statements = new Statements(Rewriter.replaceAll(script, WIDE_SPACE, space -> " "));
    while (statements.hasNext()) {
      Snippet statement = statements.next();
      if (!statement.matcher(PASSED_OVER).matches()) {
        file.read(statement);
      }
    }
    return new SystemText(file.pieces, file.ideal == null ? written : file.ideal);
  }

  private void read(Snippet statement) {
    Matcher declaration = statement.matcher(DECLARATION);
    if (!declaration.lookingAt()) {
      throw statement.errorAt(
          statement.start(),
          "of Singular's language, only the declarations of a ring, of polynomials, of numbers and of an ideal are read");
    }
    String type = declaration.group(1);
    if (type.equals("ring") == hasRing || (type.equals("ideal") && ideal != null)) {
      throw statement.errorAt(statement.start(), "expected one ring, and after it one ideal");
    }
    Snippet value = statement.from(declaration.end());
    switch (type) {
      case "ring" -> {
        hasRing = true;
        SingularRing.cut(value).forEach(this::add);
      }
      case "ideal" -> {
        ideal = statement;
        pieces.addAll(SingularIdeal.generators(respelled(Statements.polynomial(value)), names));
      }
      default -> {
        Statements.polynomial(value);
        Snippet definition = statement.from(declaration.start(2)).as(Key.DEFINITIONS);
        names.add(definition);
        pieces.add(SingularIdeal.inLongForm(respelled(definition), names));
      }
    }
  }

  private Snippet respelled(Snippet formula) {
    return Notation.ofFormulas(new Rewriter(formula).finish(), names);
  }

  private void add(Snippet piece) {
    pieces.add(piece);
    names.add(piece);
  }
}
