package dev.staircase.processor.source;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.kernel.Contract;
import dev.staircase.kernel.Generated;
import javax.lang.model.element.Modifier;

/** The start of every generated type. A nested one is a class file too, and needs its own mark. */
public final class GeneratedTypes {
  private GeneratedTypes() {}

  /** Its first field checks that the runtime is new enough, before anything can fail to link. */
  public static TypeSpec.Builder topLevel(ClassName name) {
    CodeBlock check =
        CodeBlock.of("$T.require($L, $S)", Contract.class, Contract.edition(), name.simpleName());
    return newClass(name, PUBLIC, FINAL)
        .addField(constant(int.class, "RUNTIME_EDITION", "$L", check));
  }

  public static TypeSpec.Builder nested(ClassName name) {
    return newClass(name, PRIVATE, STATIC, FINAL);
  }

  public static TypeSpec.Builder newClass(ClassName name, Modifier... modifiers) {
    return TypeSpec.classBuilder(name.simpleName())
        .addAnnotation(Generated.class)
        .addModifiers(modifiers);
  }

  public static MethodSpec publicConstructor(String comment, CodeBlock arguments) {
    return MethodSpec.constructorBuilder()
        .addJavadoc("$L\n", comment)
        .addModifiers(PUBLIC)
        .addStatement("super($L)", arguments)
        .build();
  }

  /** A private constant. */
  public static FieldSpec constant(Class<?> type, String name, String value, Object... arguments) {
    return FieldSpec.builder(type, name, PRIVATE, STATIC, FINAL)
        .initializer(value, arguments)
        .build();
  }
}
