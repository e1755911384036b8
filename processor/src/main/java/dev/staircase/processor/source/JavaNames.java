package dev.staircase.processor.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Java identifiers for users' names. */
public final class JavaNames {
  /** Not keywords, but unusable for an accessor or a record component, or hiding a package. */
  private static final Set<String> TAKEN =
      Set.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait",
          "yield",
          "java",
          "dev");

  private JavaNames() {}

  /**
   * Distinct identifiers, one for each name and in their order. A name that Java allows stays as it
   * is; {@code x[1]} and {@code x₁} become {@code x1}; {@code class} becomes {@code class_}.
   *
   * @param reserved what the generated class uses itself: members, locals and simple type names
   */
  public static List<String> identifiers(List<String> names, Collection<String> reserved) {
    Set<String> used = new HashSet<>(TAKEN);
    used.addAll(reserved);
    Set<String> kept = new HashSet<>();
    for (String name : names) {
      if (isIdentifier(name) && used.add(name)) {
        kept.add(name);
      }
    }
    List<String> identifiers = new ArrayList<>();
    for (String name : names) {
      identifiers.add(kept.remove(name) ? name : unused(plain(name), used));
    }
    return List.copyOf(identifiers);
  }

  public static boolean isIdentifier(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name, SourceVersion.RELEASE_17)
        && name.codePoints().noneMatch(Character::isIdentifierIgnorable);
  }

  private static String unused(String wanted, Set<String> used) {
    StringBuilder name = new StringBuilder(wanted);
    while (!isIdentifier(name.toString()) || !used.add(name.toString())) {
      name.append('_');
    }
    return name.toString();
  }

  private static String plain(String name) {
    StringBuilder plain = new StringBuilder();
    for (int c : name.replaceFirst("\\[", "").replace("]", "").codePoints().toArray()) {
      if (c >= '₀' && c <= '₉') {
        plain.append(c - '₀');
      } else {
        boolean usable = Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
        plain.appendCodePoint(usable ? c : '_');
      }
    }
    return SourceVersion.isIdentifier(plain) ? plain.toString() : "_" + plain;
  }
}
