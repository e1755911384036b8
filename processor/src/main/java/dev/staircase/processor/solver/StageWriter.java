package dev.staircase.processor.solver;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.compiler.closedform.ClosedFormRoutines;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.plan.Plan;
import dev.staircase.compiler.tape.Program;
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

/**
 * Writes a class for the closed form, or for each case of one stage, under the names of the
 * unknowns that it finds.
 */
record StageWriter(ClassName solver, int index, Plan.Stage stage) {
  /** The name of a class is that of a file too. */
  private static final int LONGEST_NAME = 40;

  private FlatModel block() {
    return stage.block().model();
  }

  String purpose() {
    return Javadoc.escape(stage.block().purpose());
  }

  /** Returns the instance of each case. */
  List<CodeBlock> addTo(TypeSpec.Builder type) {
    List<CodeBlock> instances = new ArrayList<>();
    if (stage.method() instanceof Plan.Direct direct) {
      ClassName name = solver.nestedClass(className());
      instances.add(CodeBlock.of("$T.INSTANCE", name));
      type.addType(type(name, direct));
    }
    List<Plan.Case> cases = stage.method().cases();
    for (Plan.Case each : cases) {
      String number =
          cases.size() == 1 && instances.isEmpty() ? "" : "_Case" + (instances.size() + 1);
      ClassName name = solver.nestedClass(className() + number);
      instances.add(CodeBlock.of("$T.INSTANCE", name));
      type.addType(type(name, each, Objects.requireNonNull(each.lowering())));
    }
    return instances;
  }

  /** In ASCII, which every file system takes. */
  private String className() {
    String name =
        ("Stage" + (index + 1) + "_" + Quantity.names(block().unknowns())).replaceAll("\\W+", "_");
    return name.substring(0, Math.min(name.length(), LONGEST_NAME));
  }

  private TypeSpec.Builder start(ClassName name, CodeBlock arguments) {
    return GeneratedTypes.nested(name)
        .addJavadoc(
            "Stage $L. $L\n\n$L", index + 1, purpose(), Javadoc.preformatted(block().lines()))
        .superclass(ModelCase.class)
        .addField(
            FieldSpec.builder(name, "INSTANCE", Modifier.STATIC, Modifier.FINAL)
                .initializer("new $T()", name)
                .build())
        .addMethod(
            MethodSpec.constructorBuilder().addCode("super($>$>$L);$<$<\n", arguments).build());
  }

  /** Few points need polishing, so the routines for that stay in the tables. */
  private TypeSpec type(ClassName name, Plan.Direct direct) {
    ClosedFormRoutines routines = direct.routines();
    TypeSpec.Builder type =
        start(name, Literals.tables(direct.tables()))
            .addJavadoc(
                "\n<p>It has $L.\n\n$L",
                direct.summary(),
                Javadoc.preformatted(direct.form().lines()));
    addRoutine(
        type,
        "prepare",
        "What depends on the parameters alone, such as the coefficients of the first step.",
        routines.program(Routine.PREPARE));
    addSteps(type, direct);
    addRoutine(
        type,
        "recover",
        "The unknowns at the roots of the steps, and how far errors move them.",
        routines.program(Routine.RECOVER));
    addRoutine(
        type,
        "screen",
        "The conditions and the equations there, each with the size that it is judged by.",
        routines.program(Routine.SCREEN));
    return type.build();
  }

  private static void addSteps(TypeSpec.Builder type, Plan.Direct direct) {
    MethodSpec.Builder choice =
        Overrides.of(ModelCase.class, "step", "number", "values")
            .beginControlFlow("switch (number)");
    for (int number = 1; number <= direct.routines().laterSteps(); number++) {
      Program program = direct.routines().step(number);
      String name = "step" + (number + 1);
      if (program.isShort()) {
        choice.addStatement("case $L -> $L(values)", number, name);
      }
      ProgramWriter.addTo(
          type,
          MethodSpec.methodBuilder(name)
              .addJavadoc(
                  "The coefficients that give $L.\n",
                  Javadoc.escape(direct.form().steps().get(number).root().name()))
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .addParameter(double[].class, "values"),
          program);
    }
    if (direct.routines().laterSteps() > 0) {
      type.addMethod(
          choice.addStatement("default -> super.step(number, values)").endControlFlow().build());
    }
  }

  private static void addRoutine(
      TypeSpec.Builder type, String name, String purpose, Program program) {
    ProgramWriter.addTo(
        type, Overrides.of(ModelCase.class, name, "values").addJavadoc("$L\n", purpose), program);
  }

  private TypeSpec type(ClassName name, Plan.Case plan, Plan.Lowered lowering) {
    TypeSpec.Builder type =
        start(
                name,
                CodeBlock.of(
                    "new $T($L),$L",
                    TemplateSolver.class,
                    FormulasWriter.arguments(name),
                    Literals.tables(lowering.tables())))
            .addJavadoc(
                "\n<p>It solves them as this polynomial system:\n\n$L",
                Javadoc.preformatted(lowering.system().lines()))
            .addJavadoc("$L", Javadoc.preformatted(lowering.system().reasons()));
    for (Routine routine : Routine.values()) {
      addRoutine(
          type,
          routine.name().toLowerCase(Locale.ROOT),
          purposeOf(routine),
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
