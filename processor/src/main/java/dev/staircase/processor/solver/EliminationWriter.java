package dev.staircase.processor.solver;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.processor.solver.template.Template;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes Gauss's elimination with a method for each column, which skips the template's zeros. */
final class EliminationWriter {
  /** Past this width the runtime's loops, which HotSpot vectorises, are as fast. */
  private static final int WIDEST = 80;

  private EliminationWriter() {}

  static void addTo(TypeSpec.Builder type, Template template, List<String> columnNames) {
    if (template.width() > WIDEST) {
      return;
    }
    MethodSpec.Builder whole =
        MethodSpec.methodBuilder("triangulate")
            .addJavadoc("Eliminates the monomials outside the basis, one column at a time.\n")
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PROTECTED)
            .addParameter(double[][].class, "rows");
    List<MethodSpec> columns = new ArrayList<>();
    List<Template.Step> steps = template.steps();
    for (int k = 0; k < steps.size(); k++) {
      if (steps.get(k).reach() > k + 1) {
        whole.addCode("clearColumn$L(rows); // $L\n", k, columnNames.get(k));
        columns.add(clearColumn(k, steps.get(k)));
      }
    }
    type.addMethod(whole.build()).addMethods(columns);
  }

  private static MethodSpec clearColumn(int k, Template.Step step) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("clearColumn" + k)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addParameter(double[][].class, "rows")
            .addStatement("double[] pivot = choosePivot(rows, $L, $L)", k, step.reach())
            .addStatement("double inverse = 1 / pivot[$L]", k);
    step.columns().stream().forEach(j -> method.addStatement("double pivot$1L = pivot[$1L]", j));
    method
        .beginControlFlow("for (int i = $L; i < $L; i++)", k + 1, step.reach())
        .addStatement("double[] row = rows[i]")
        .beginControlFlow("if (row[$L] != 0)", k)
        .addStatement("double factor = row[$L] * inverse", k);
    step.columns().stream().forEach(j -> method.addStatement("row[$1L] -= factor * pivot$1L", j));
    return method.endControlFlow().endControlFlow().build();
  }
}
