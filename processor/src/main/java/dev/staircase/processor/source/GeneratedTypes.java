package dev.staircase.processor.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.kernel.Generated;

/** The start of every generated type. A nested one is a class file too, and needs its own mark. */
public final class GeneratedTypes {
  private GeneratedTypes() {}

  public static TypeSpec.Builder newClass(ClassName name) {
    return newClass(name.simpleName());
  }

  public static TypeSpec.Builder newClass(String name) {
    return TypeSpec.classBuilder(name).addAnnotation(Generated.class);
  }

  public static TypeSpec.Builder newRecord(ClassName name) {
    return TypeSpec.recordBuilder(name).addAnnotation(Generated.class);
  }
}
