package dev.staircase.processor.solver.model;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.processor.model.Model;
import dev.staircase.processor.model.Quantity;
import dev.staircase.processor.model.Shape;
import dev.staircase.processor.source.GeneratedTypes;
import dev.staircase.processor.source.JavaNames;
import dev.staircase.solver.model.Shapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the record {@code Solution} in the names and shapes of a model, and fills lists of it. */
final class SolutionRecord {
  private static final String OBJECTIVE = "objective";

  /** A Java method has room for 255 words of arguments, and a double takes two. */
  static final int MOST_ARGUMENTS = 126;

  private final ClassName name;
  private final List<Quantity> unknowns;
  private final boolean hasObjective;
  private final List<String> components;

  SolutionRecord(ClassName solver, Model model) {
    name = solver.nestedClass("Solution");
    unknowns = model.unknowns();
    hasObjective = model.objective() != null;
    components =
        new ArrayList<>(
            JavaNames.identifiers(
                unknowns.stream().map(Quantity::name).toList(),
                hasObjective ? List.of(OBJECTIVE) : List.of()));
    if (hasObjective) {
      components.add(OBJECTIVE);
    }
  }

  boolean fitsJava() {
    return unknowns.size() <= MOST_ARGUMENTS;
  }

  static TypeName typeOf(Shape shape) {
    TypeName type = TypeName.DOUBLE;
    for (int i = 0; i < shape.rank(); i++) {
      type = ArrayTypeName.of(type);
    }
    return type;
  }

  TypeName listType() {
    return ParameterizedTypeName.get(ClassName.get(List.class), name);
  }

  TypeSpec type() {
    MethodSpec.Builder header = MethodSpec.constructorBuilder();
    for (int i = 0; i < components.size(); i++) {
      Shape shape = i < unknowns.size() ? unknowns.get(i).shape() : Shape.SCALAR;
      header.addParameter(typeOf(shape), components.get(i));
    }
    TypeSpec.Builder type =
        GeneratedTypes.newRecord(name)
            .addJavadoc("The unknowns at one solution. A matrix is an array of rows.\n")
            .addModifiers(Modifier.PUBLIC)
            .recordConstructor(header.build());
    if (unknowns.stream().anyMatch(it -> it.shape().rank() > 0)) {
      addValueMethods(type);
    }
    return type.build();
  }

  /** A record's own methods would compare and print arrays by their identity. */
  private void addValueMethods(TypeSpec.Builder type) {
    CodeBlock own = array("this");
    CodeBlock labels =
        components.stream().map(it -> CodeBlock.of("$S", it)).collect(CodeBlock.joining(",$W"));
    // Qualified, since a component may have the name of a class.
    type.addMethod(
            override("equals", boolean.class)
                .addParameter(Object.class, "other")
                .addStatement(
                    "return other instanceof $T that && java.util.Arrays.deepEquals($L,$W$L)",
                    name,
                    own,
                    array("that"))
                .build())
        .addMethod(
            override("hashCode", int.class)
                .addStatement("return java.util.Arrays.deepHashCode($L)", own)
                .build())
        .addMethod(
            override("toString", String.class)
                .addStatement("return $L.describe($L,$W$L)", Shapes.class.getName(), own, labels)
                .build());
  }

  private CodeBlock array(String owner) {
    return CodeBlock.of(
        "new $T[] {$L}",
        Object.class,
        components.stream()
            .map(it -> CodeBlock.of("$L.$L", owner, it))
            .collect(CodeBlock.joining(",$W")));
  }

  private static MethodSpec.Builder override(String method, Class<?> result) {
    return MethodSpec.methodBuilder(method)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(result);
  }

  /** Returns a list, given the locals {@code roots} and {@code count}. The objective may use i. */
  CodeBlock returnList(CodeBlock objective) {
    List<CodeBlock> values = new ArrayList<>();
    int offset = 0;
    for (Quantity unknown : unknowns) {
      values.add(value(unknown.shape(), offset == 0 ? "at" : "at + " + offset));
      offset += unknown.shape().size();
    }
    if (hasObjective) {
      values.add(objective);
    }
    return CodeBlock.builder()
        .addStatement("$T solutions = new $T<>(count)", listType(), ArrayList.class)
        .beginControlFlow("for (int i = 0; i < count; i++)")
        .addStatement("int at = i * $L", offset)
        .addStatement("solutions.add(new $T($L))", name, CodeBlock.join(values, ",$W"))
        .endControlFlow()
        .addStatement("return $T.unmodifiableList(solutions)", Collections.class)
        .build();
  }

  private static CodeBlock value(Shape shape, String at) {
    return switch (shape.rank()) {
      case 0 -> CodeBlock.of("roots[$L]", at);
      case 1 -> CodeBlock.of("$T.vector(roots, $L, $L)", Shapes.class, at, shape.rows());
      default ->
          CodeBlock.of(
              "$T.matrix(roots, $L, $L, $L)", Shapes.class, at, shape.rows(), shape.columns());
    };
  }
}
