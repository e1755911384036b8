package dev.staircase.processor.solver;

import com.palantir.javapoet.MethodSpec;
import javax.lang.model.element.Modifier;

/** The methods of {@code TemplateSolver} that generated code replaces. */
final class Overrides {
  private Overrides() {}

  static MethodSpec.Builder method(String name, String javadoc) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc("$L\n", javadoc)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED);
  }
}
