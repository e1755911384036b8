package dev.staircase.compiler.formats;

import dev.staircase.text.Limits;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Gives joints and links names that a model can have: their own, where that is possible. */
final class UrdfNames {
  /** The words that the model itself needs. */
  private static final List<String> RESERVED =
      List.of(
          "target", "pose", "rot", "rotx", "roty", "rotz", "identity", "norm", "pi", "let", "for");

  private static final Pattern FOREIGN = Pattern.compile("[^\\p{L}0-9_]");

  /** With room for a suffix. */
  private static final int LONGEST = Limits.NAME_LENGTH / 2 - 10;

  private final Set<String> taken = new HashSet<>(RESERVED);

  /** The names of an earlier call come first, and then those that need no change. */
  Map<String, String> claim(List<String> written) {
    Map<String, String> names = new HashMap<>();
    for (String name : written) {
      if (stem(name).equals(name) && taken.add(name)) {
        names.put(name, name);
      }
    }
    written.forEach(it -> names.computeIfAbsent(it, this::unused));
    return names;
  }

  private String unused(String written) {
    String stem = stem(written);
    String name = stem;
    for (int i = 1; !taken.add(name); i++) {
      name = stem + "_" + (i == 1 ? "" : i);
    }
    return name;
  }

  private static String stem(String written) {
    String whole =
        FOREIGN.matcher(Normalizer.normalize(written, Normalizer.Form.NFKC)).replaceAll("_");
    int length = Math.min(LONGEST, whole.codePointCount(0, whole.length()));
    return (Character.isDigit(whole.charAt(0)) ? "_" : "")
        + whole.substring(0, whole.offsetByCodePoints(0, length));
  }
}
