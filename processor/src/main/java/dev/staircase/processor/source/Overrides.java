package dev.staircase.processor.source;

import com.palantir.javapoet.MethodSpec;
import dev.staircase.kernel.Kernel;
import java.lang.reflect.Method;
import java.util.Arrays;
import javax.lang.model.element.Modifier;

/** Signatures taken from the runtime's own classes, so that the writers cannot drift from them. */
public final class Overrides {
  private Overrides() {}

  /** A method of {@link Kernel}. */
  public static MethodSpec.Builder of(String name, String... parameters) {
    return of(Kernel.class, name, parameters);
  }

  public static MethodSpec.Builder of(Class<?> base, String name, String... parameters) {
    Method method =
        Arrays.stream(base.getDeclaredMethods())
            .filter(
                candidate ->
                    candidate.getName().equals(name)
                        && candidate.getParameterCount() == parameters.length)
            .findAny()
            .orElseThrow();
    MethodSpec.Builder override =
        MethodSpec.methodBuilder(name)
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .returns(method.getReturnType());
    for (int i = 0; i < parameters.length; i++) {
      override.addParameter(method.getParameterTypes()[i], parameters[i]);
    }
    return override;
  }
}
