package dev.staircase.compiler.formats;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which chain of a robot description is meant.
 *
 * @param tip the last link, or null for the end of the longest chain
 * @param known the joints that are parameters
 * @param spelling the format in which the caller's users give an option its value
 */
public record ChainChoice(@Nullable String tip, List<String> known, String spelling)
    implements Serializable {
  public static final String IN_SHELL = "--%s %s";
  public static final String IN_JAVA = "%s = %s in Model.read(path, tip, known)";
  public static final ChainChoice DEFAULT = new ChainChoice(null, List.of(), IN_SHELL);

  public ChainChoice {
    known = List.copyOf(known);
  }

  public boolean isDefault() {
    return tip == null && known.isEmpty();
  }

  String option(String name, String value) {
    return spelling.formatted(name, value);
  }
}
