package dev.staircase.processor.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import dev.staircase.kernel.Contract;
import javax.lang.model.element.Modifier;

/** The check that the runtime is new enough. */
public final class RuntimeCheck {
  private RuntimeCheck() {}

  /**
   * To be the first field of a generated class, so that it runs before anything can fail to link.
   */
  public static FieldSpec field(ClassName owner) {
    return FieldSpec.builder(
            int.class, "RUNTIME_EDITION", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .initializer("$T.require($L, $S)", Contract.class, Contract.edition(), owner.simpleName())
        .build();
  }
}
