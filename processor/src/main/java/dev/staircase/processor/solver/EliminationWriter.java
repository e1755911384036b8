package dev.staircase.processor.solver;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.processor.solver.template.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes Gauss's elimination with a method for each column, which skips the template's zeros. */
final class EliminationWriter {
  /** Past this width the runtime's loops, which HotSpot vectorises, are as fast. */
  private static final int WIDEST = 80;

  private EliminationWriter() {}

  static void addTo(TypeSpec.Builder type, Template template, List<String> columnNames) {
    type.addMethod(substituteBack(template));
    if (template.width() > WIDEST) {
      return;
    }
    MethodSpec.Builder whole =
        Overrides.method(
                "triangulate", "Eliminates the monomials outside the basis, one column at a time.")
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

  private static MethodSpec substituteBack(Template template) {
    int rows = template.rows().size();
    int basis = template.goal().basis().size();
    MethodSpec.Builder method =
        Overrides.method("substituteBack", "Writes each reducible monomial in the basis.")
            .addParameter(double[][].class, "rows")
            .addParameter(double[][].class, "reduced")
            .beginControlFlow("for (int k = $L; k >= $L; k--)", rows - 1, template.excess())
            .addStatement("double[] row = rows[k]");
    IntStream.range(0, basis)
        .forEach(j -> method.addStatement("double sum$L = row[$L]", j, rows + j));
    method
        .beginControlFlow("for (int later = $L; later > k; later--)", rows - 1)
        .addStatement("double[] known = reduced[later - $L]", template.excess())
        .addStatement("double factor = row[later]");
    IntStream.range(0, basis).forEach(j -> method.addStatement("sum$1L += factor * known[$1L]", j));
    method
        .endControlFlow()
        .addStatement("double[] result = reduced[k - $L]", template.excess())
        .addStatement("double inverse = -1 / row[k]");
    IntStream.range(0, basis)
        .forEach(j -> method.addStatement("result[$1L] = sum$1L * inverse", j));
    return method.endControlFlow().build();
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
