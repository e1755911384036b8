package dev.staircase.processor.ring;

import com.palantir.javapoet.MethodSpec;
import dev.staircase.kernel.Kernel;
import java.lang.reflect.Method;
import java.util.Arrays;
import javax.lang.model.element.Modifier;

/** Signatures taken from {@link Kernel} itself, so that the writers cannot drift from the seam. */
final class Overrides {
  private Overrides() {}

  static MethodSpec.Builder of(String name, String... parameters) {
    Method method =
        Arrays.stream(Kernel.class.getMethods())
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
