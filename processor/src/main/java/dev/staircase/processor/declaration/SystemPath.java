package dev.staircase.processor.declaration;

import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.processor.source.JavaNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The Java names for a system file: {@code com/acme/two-circles.poly} is com.acme.TwoCircles. */
public record SystemPath(String packageName, String baseName) {
  /** Takes the path of the file below its source directory. */
  public static SystemPath of(Path relative) {
    List<String> folders = new ArrayList<>();
    relative.forEach(part -> folders.add(part.toString()));
    String file = folders.remove(folders.size() - 1);
    for (String folder : folders) {
      if (!JavaNames.isIdentifier(folder)) {
        throw new InvalidArgumentException(
            relative + ": the folder '" + folder + "' cannot name a Java package; rename it");
      }
    }
    return new SystemPath(String.join(".", folders), baseName(file));
  }

  private static String baseName(String file) {
    String stem = file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
    StringBuilder name = new StringBuilder();
    for (String word : stem.split("[^\\p{L}\\p{M}\\p{Nd}]+", -1)) {
      if (!word.isEmpty()) {
        int first = word.codePointAt(0);
        name.appendCodePoint(Character.toUpperCase(first))
            .append(word, Character.charCount(first), word.length());
      }
    }
    return JavaNames.isIdentifier(name.toString()) ? name.toString() : "System" + name;
  }

  public Declaration declare(SystemDefinition system, Consumer<String> log) {
    return new Declaration(packageName, baseName, system, null, log);
  }

  @Override
  public String toString() {
    return packageName.isEmpty() ? baseName : packageName + "." + baseName;
  }
}
