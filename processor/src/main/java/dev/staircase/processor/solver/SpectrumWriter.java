package dev.staircase.processor.solver;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Writes the steps from the action matrix to its real eigenvalues with their innermost loops
 * unrolled. HotSpot spends longer entering so short a loop than running it.
 */
final class SpectrumWriter {
  private SpectrumWriter() {}

  static void addTo(TypeSpec.Builder type, int size) {
    MethodSpec.Builder hessenberg =
        Overrides.method("reduceToHessenberg", "Clears the action matrix below its subdiagonal.")
            .addParameter(double[][].class, "matrix");
    List<MethodSpec> steps = new ArrayList<>();
    for (int k = 1; k + 1 < size; k++) {
      hessenberg.addStatement("clearBelowRow$L(matrix)", k);
      steps.add(clearBelow(k, size));
    }
    type.addMethod(hessenberg.build()).addMethods(steps);
    type.addMethod(expandMinors(size)).addMethod(halve(size));
  }

  private static MethodSpec clearBelow(int k, int size) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("clearBelowRow" + k)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addParameter(double[][].class, "matrix")
            .addStatement("double inverse = chooseSubdiagonalPivot(matrix, $L)", k)
            .addStatement("double[] pivot = matrix[$L]", k);
    List<CodeBlock> products = new ArrayList<>();
    for (int i = k + 1; i < size; i++) {
      method.addStatement("double factor$1L = matrix[$1L][$2L] * inverse", i, k - 1);
      products.add(CodeBlock.of("factor$1L * row[$1L]", i));
    }
    IntStream.range(k, size).forEach(j -> method.addStatement("double pivot$1L = pivot[$1L]", j));
    method
        .beginControlFlow("for (int i = $L; i < $L; i++)", k + 1, size)
        .addStatement("double[] row = matrix[i]")
        .addStatement("double factor = row[$L] * inverse", k - 1);
    IntStream.range(k, size).forEach(j -> method.addStatement("row[$1L] -= factor * pivot$1L", j));
    return method
        .endControlFlow()
        .beginControlFlow("for (double[] row : matrix)")
        .addStatement("row[$L] += $L", k, CodeBlock.join(products, "$W+ "))
        .endControlFlow()
        .build();
  }

  private static MethodSpec expandMinors(int size) {
    MethodSpec.Builder method =
        Overrides.method("expandMinors", "The characteristic polynomial of each leading block.")
            .addParameter(double[][].class, "matrix")
            .addParameter(double[][].class, "minors")
            .beginControlFlow("for (int k = 0; k < $L; k++)", size)
            .addStatement("double[] last = minors[k]")
            .addStatement("double c0 = 0");
    IntStream.range(1, size).forEach(j -> method.addStatement("double c$L = last[$L]", j, j - 1));
    method
        .addStatement("double subdiagonal = 1")
        .beginControlFlow("for (int i = k; i >= 0; i--)")
        .addStatement("double[] minor = minors[i]")
        .addStatement("double factor = subdiagonal * matrix[i][k]");
    IntStream.range(0, size).forEach(j -> method.addStatement("c$1L -= factor * minor[$1L]", j));
    method
        .addStatement("subdiagonal *= i > 0 ? matrix[i][i - 1] : 0")
        .endControlFlow()
        .addStatement("double[] next = minors[k + 1]");
    IntStream.range(0, size).forEach(j -> method.addStatement("next[$1L] = c$1L", j));
    return method.endControlFlow().build();
  }

  private static MethodSpec halve(int degree) {
    MethodSpec.Builder method =
        Overrides.method("halve", "De Casteljau's subdivision, with the halving left to the end.")
            .addParameter(double[].class, "piece")
            .addParameter(double[].class, "left");
    IntStream.rangeClosed(0, degree)
        .forEach(i -> method.addStatement("double b$1L = piece[$1L]", i));
    method.addStatement("left[0] = b0");
    for (int round = 1; round <= degree; round++) {
      IntStream.rangeClosed(0, degree - round)
          .forEach(i -> method.addStatement("b$L += b$L", i, i + 1));
      method.addStatement("left[$1L] = b0 * 0x1p-$1L", round);
      method.addStatement("piece[$1L] = b$1L * 0x1p-$2L", degree - round, round);
    }
    return method.build();
  }
}
