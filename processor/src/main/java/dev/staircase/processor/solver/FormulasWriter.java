package dev.staircase.processor.solver;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.processor.solver.fixed.FixedPlan;
import dev.staircase.processor.solver.formula.Program;
import dev.staircase.processor.solver.plan.Design;
import dev.staircase.processor.solver.plan.FixedChain;
import dev.staircase.processor.source.GeneratedTypes;
import dev.staircase.solver.seam.FixedFormulas;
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
        GeneratedTypes.newClass(name)
            .addJavadoc("The formulas that {@link $T} describes, written out.\n", Formulas.class)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .superclass(Formulas.class);
    FixedChain fixed = design.fixed();
    if (fixed == null || design.expansion().cost() <= MOST_SPARE_TERMS) {
      add(type, "expand", design.expansion(), "parameters", "none", "terms");
    }
    add(type, "improve", design.newton().step(), "parameters", "point", "improved");
    add(type, "evaluate", design.newton().residuals(), "parameters", "point", "values");
    if (fixed != null) {
      if (fixed.correction().equals(design.newton().step())) {
        type.addMethod(correctByImproving());
      } else {
        add(type, "correct", fixed.correction(), "parameters", "point", "improved");
      }
      addLinks(type, name, fixed.plans());
    }
    return type.build();
  }

  private static MethodSpec correctByImproving() {
    List<String> arrays = List.of("parameters", "point", "improved", "carried");
    MethodSpec.Builder method = override("correct").returns(boolean.class);
    arrays.forEach(array -> method.addParameter(double[].class, array));
    return method.addStatement("return improve($L)", String.join(", ", arrays)).build();
  }

  /** Each is a class of its own, so that a later one is verified only when an instance needs it. */
  private static void addLinks(TypeSpec.Builder type, ClassName outer, List<FixedPlan> plans) {
    type.addMethod(linkTo("fixed", outer, 0));
    for (int index = 0; index < plans.size(); index++) {
      FixedPlan plan = plans.get(index);
      TypeSpec.Builder link =
          GeneratedTypes.newClass(linkName(outer, index))
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .superclass(FixedFormulas.class);
      if (index + 1 < plans.size()) {
        link.addMethod(linkTo("next", outer, index + 1));
      }
      add(link, "eliminate", plan.eliminate(), "parameters", "none", "reduced");
      if (plan.refinements() > 0) {
        add(link, "refine", plan.refine(), "reduced", "start", "refined");
      }
      add(link, "estimate", plan.estimate(), "reduced", "root", "point");
      type.addType(link.addMethod(halve(plan.degree())).build());
    }
  }

  private static ClassName linkName(ClassName outer, int index) {
    return outer.nestedClass("Elimination" + (index + 1));
  }

  private static MethodSpec linkTo(String method, ClassName outer, int index) {
    return override(method)
        .returns(FixedFormulas.class)
        .addStatement("return new $T()", linkName(outer, index))
        .build();
  }

  private static MethodSpec.Builder override(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC);
  }

  private static void add(TypeSpec.Builder type, String name, Program program, String... arrays) {
    new ProgramWriter(program, List.of(arrays)).addTo(type, name);
  }

  /** Sums stand in for means, and each is scaled once, which rounds alike. */
  private static MethodSpec halve(int degree) {
    MethodSpec.Builder method =
        override("halve")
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
