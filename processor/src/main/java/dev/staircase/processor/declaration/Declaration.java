package dev.staircase.processor.declaration;

import com.palantir.javapoet.ClassName;
import dev.staircase.compiler.system.SystemDefinition;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * A checked system, and where its classes go.
 *
 * @param packageName empty for the default package
 * @param origin the annotated type, or null for a system file
 * @param log takes what the build should print about this system
 */
public record Declaration(
    String packageName,
    String baseName,
    SystemDefinition system,
    @Nullable Element origin,
    Consumer<String> log) {

  /** The generated class with the suffix {@code Ring}, {@code Quotient} or {@code Solver}. */
  public ClassName className(String suffix) {
    return ClassName.get(packageName, baseName + suffix);
  }

  /** Tells the user something about a class that is no warning, such as the size of a template. */
  public void note(String suffix, String message) {
    log.accept(baseName + suffix + ": " + message);
  }

  public String qualifiedName() {
    return packageName.isEmpty() ? baseName : packageName + "." + baseName;
  }
}
