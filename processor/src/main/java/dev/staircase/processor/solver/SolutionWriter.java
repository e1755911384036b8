package dev.staircase.processor.solver;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.processor.source.GeneratedTypes;
import dev.staircase.processor.source.JavaNames;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.solver.Complex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes the readable calls, and the records in the user's names that they return. */
final class SolutionWriter {
  /** A Java method has room for 255 words of arguments, and a double takes two. */
  private static final int MOST_ARGUMENTS = 127;

  private final ClassName solver;
  private final List<String> unknowns;
  private final List<String> parameters;

  SolutionWriter(ClassName solver, SystemDefinition system) {
    this.solver = solver;
    unknowns = JavaNames.identifiers(system.variables(), List.of());
    parameters = JavaNames.identifiers(system.parameters(), List.of());
  }

  void addTo(TypeSpec.Builder type) {
    if (unknowns.size() <= MOST_ARGUMENTS) {
      add(type, "", "real", TypeName.DOUBLE, 1);
      add(type, "Complex", "real and complex", ClassName.get(Complex.class), 2);
    }
  }

  private void add(TypeSpec.Builder type, String prefix, String kind, TypeName number, int parts) {
    ClassName solution = solver.nestedClass(prefix + "Solution");
    MethodSpec.Builder components = MethodSpec.constructorBuilder();
    unknowns.forEach(name -> components.addParameter(number, name));
    type.addType(
        GeneratedTypes.newRecord(solution)
            .addJavadoc("The unknowns at one of the $L solutions.\n", kind)
            .addModifiers(Modifier.PUBLIC)
            .recordConstructor(components.build())
            .build());
    if (parameters.size() <= MOST_ARGUMENTS) {
      MethodSpec.Builder named = method(prefix, solution, kind);
      parameters.forEach(name -> named.addParameter(double.class, name));
      CodeBlock arguments =
          CodeBlock.join(parameters.stream().map(p -> CodeBlock.of("$L", p)).toList(), ",$W");
      type.addMethod(
          named.addStatement("return solve$L(new double[] {$L})", prefix, arguments).build());
    }
    int width = parts * unknowns.size();
    List<CodeBlock> coordinates =
        IntStream.range(0, unknowns.size()).mapToObj(j -> coordinate(j, parts)).toList();
    type.addMethod(
        method(prefix, solution, kind)
            .addParameter(double[].class, "parameters")
            .addStatement("double[] roots = new double[maxSolutions() * $L]", width)
            .addStatement("int count = solve$LInto(parameters, roots)", prefix)
            .addStatement(
                "$T<$T> solutions = new $T<>(count)", List.class, solution, ArrayList.class)
            .beginControlFlow("for (int at = 0; at < count * $1L; at += $1L)", width)
            .addStatement("solutions.add(new $T($L))", solution, CodeBlock.join(coordinates, ",$W"))
            .endControlFlow()
            .addStatement("return $T.unmodifiableList(solutions)", Collections.class)
            .build());
  }

  private static MethodSpec.Builder method(String prefix, ClassName solution, String kind) {
    return MethodSpec.methodBuilder("solve" + prefix)
        .addJavadoc(
            "The $L solutions, in order. {@link #status} tells whether they are all.\n", kind)
        .addModifiers(Modifier.PUBLIC)
        .returns(ParameterizedTypeName.get(ClassName.get(List.class), solution));
  }

  private static CodeBlock coordinate(int unknown, int parts) {
    return parts == 1
        ? root(unknown)
        : CodeBlock.of("new $T($L, $L)", Complex.class, root(2 * unknown), root(2 * unknown + 1));
  }

  private static CodeBlock root(int offset) {
    return offset == 0 ? CodeBlock.of("roots[at]") : CodeBlock.of("roots[at + $L]", offset);
  }
}
