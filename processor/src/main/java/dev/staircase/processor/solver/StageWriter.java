package dev.staircase.processor.solver;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.plan.Plan;
import dev.staircase.processor.source.GeneratedTypes;
import dev.staircase.processor.source.Javadoc;
import dev.staircase.processor.source.Literals;
import dev.staircase.processor.source.Overrides;
import dev.staircase.solver.TemplateSolver;
import dev.staircase.solver.model.ModelCase;
import dev.staircase.solver.plan.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes a class for each case of one stage, under the names of the unknowns that it finds. */
record StageWriter(ClassName solver, int index, Plan.Stage stage) {
  /** The name of a class is that of a file too. */
  private static final int LONGEST_NAME = 40;

  String purpose() {
    return Javadoc.escape(
        "Finds %s from %s."
            .formatted(names(stage.block().unknowns()), names(stage.block().parameters())));
  }

  private static String names(List<Quantity> quantities) {
    return String.join(", ", quantities.stream().map(Quantity::name).toList());
  }

  /** Returns the instance of each case. */
  List<CodeBlock> addTo(TypeSpec.Builder type) {
    List<CodeBlock> instances = new ArrayList<>();
    for (Plan.Case each : stage.cases()) {
      String number = stage.cases().size() == 1 ? "" : "_Case" + (instances.size() + 1);
      ClassName name = solver.nestedClass(className() + number);
      instances.add(CodeBlock.of("$T.INSTANCE", name));
      type.addType(type(name, each, Objects.requireNonNull(each.lowering())));
    }
    return instances;
  }

  /** In ASCII, which every file system takes. */
  private String className() {
    String name =
        ("Stage" + (index + 1) + "_" + names(stage.block().unknowns())).replaceAll("\\W+", "_");
    return name.substring(0, Math.min(name.length(), LONGEST_NAME));
  }

  private TypeSpec type(ClassName name, Plan.Case plan, Plan.Lowered lowering) {
    TypeSpec.Builder type =
        GeneratedTypes.nested(name)
            .addJavadoc(
                "Stage $L. $L\n\n$L",
                index + 1,
                purpose(),
                Javadoc.preformatted(stage.block().lines()))
            .addJavadoc(
                "\n<p>It solves them as this polynomial system:\n\n$L",
                Javadoc.preformatted(lowering.system().lines()))
            .addJavadoc("$L", Javadoc.preformatted(lowering.system().reasons()))
            .superclass(ModelCase.class)
            .addField(
                FieldSpec.builder(name, "INSTANCE", Modifier.STATIC, Modifier.FINAL)
                    .initializer("new $T()", name)
                    .build())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addCode(
                        "super(new $T($L),$>$>$L);$<$<\n",
                        TemplateSolver.class,
                        FormulasWriter.arguments(name),
                        Literals.tables(lowering.tables()))
                    .build());
    for (Routine routine : Routine.values()) {
      MethodSpec.Builder method =
          Overrides.of(ModelCase.class, routine.name().toLowerCase(Locale.ROOT), "values");
      ProgramWriter.addTo(
          type,
          method.addJavadoc("$L\n", purposeOf(routine)),
          lowering.routines().program(routine));
    }
    FormulasWriter.addTo(type, name, plan);
    return type.build();
  }

  private static String purposeOf(Routine routine) {
    return switch (routine) {
      case PREPARE ->
          "What depends on the parameters alone, such as the coefficients k1, k2 and so on.";
      case SCREEN ->
          "The signs that tell whether a root of the polynomial system can be a solution.";
      case RECOVER -> "The unknowns at such a root.";
      case EVALUATE ->
          "The equations and conditions as written, each with the size that it is judged by.";
      case DIFFERENTIATE -> "Their derivatives, for Newton's method.";
    };
  }
}
