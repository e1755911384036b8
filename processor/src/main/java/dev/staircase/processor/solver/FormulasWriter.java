package dev.staircase.processor.solver;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.processor.solver.fixed.FixedPlan;
import dev.staircase.processor.solver.formula.Program;
import dev.staircase.processor.solver.plan.Design;
import dev.staircase.solver.seam.Formulas;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes a solver's side of the seam. */
final class FormulasWriter {
  /** Beside fixed pivots the coefficients serve only hard instances, and may stay a table. */
  private static final int MOST_SPARE_TERMS = 400;

  private FormulasWriter() {}

  static TypeSpec type(ClassName name, Design design) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc("The formulas that {@link $T} describes, written out.\n", Formulas.class)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .superclass(Formulas.class);
    FixedPlan fixed = design.fixed();
    if (fixed == null || design.expansion().cost() <= MOST_SPARE_TERMS) {
      add(type, "expand", design.expansion(), "parameters", "none", "terms");
    }
    if (fixed != null) {
      add(type, "eliminate", fixed.eliminate(), "parameters", "none", "reduced");
      add(type, "refine", fixed.refine(), "reduced", "start", "refined");
      add(type, "estimate", fixed.estimate(), "reduced", "root", "point");
      type.addMethod(halve(fixed.degree()));
    }
    add(type, "improve", design.newton().step(), "parameters", "point", "improved");
    add(type, "evaluate", design.newton().residuals(), "parameters", "point", "values");
    return type.build();
  }

  private static void add(TypeSpec.Builder type, String name, Program program, String... arrays) {
    new ProgramWriter(program, List.of(arrays)).addTo(type, name);
  }

  /** Sums stand in for means, and each is scaled once, which rounds alike. */
  private static MethodSpec halve(int degree) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("halve")
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .returns(long.class)
            .addParameter(double[].class, "piece")
            .addParameter(double[].class, "left");
    for (int i = degree; i >= 0; i--) {
      method.addStatement("double b$1L = piece[$1L]", i);
    }
    method.addStatement("left[0] = b0").addStatement("long leftSigns = sign(b0)");
    method.addStatement("long rightSigns = sign(b$1L) << $1L", degree);
    for (int level = 1; level <= degree; level++) {
      for (int i = 0; i <= degree - level; i++) {
        method.addStatement("b$L += b$L", i, i + 1);
      }
      method.addStatement("left[$1L] = 0x1p-$1L * b0", level);
      method.addStatement("leftSigns |= sign(b0) << $L", level);
      method.addStatement("piece[$1L] = 0x1p-$2L * b$1L", degree - level, level);
      method.addStatement("rightSigns |= sign(b$1L) << $1L", degree - level);
    }
    return method
        .addStatement(
            "return signChanges(leftSigns, $1L) | (long) signChanges(rightSigns, $1L) << 32",
            degree)
        .build();
  }
}
