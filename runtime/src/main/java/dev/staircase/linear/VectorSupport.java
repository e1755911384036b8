package dev.staircase.linear;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the classes that are written against the incubating Vector API. They are compiled apart,
 * and can be loaded only if the JVM was started with {@code --add-modules jdk.incubator.vector}.
 */
public final class VectorSupport {
  private VectorSupport() {}

  /** An instance of the named class, or null if the module is absent or would not pay. */
  public static <T> @Nullable T load(Class<T> type, String className) {
    Optional<Module> vectors = ModuleLayer.boot().findModule("jdk.incubator.vector");
    if (vectors.isEmpty() || !JvmFlags.compilesVectors()) {
      return null;
    }
    VectorSupport.class.getModule().addReads(vectors.get());
    try {
      return Class.forName(className).asSubclass(type).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      // Shading tools drop classes that nothing names, and the plain loops give the same results.
      return null;
    }
  }
}
