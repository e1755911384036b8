package dev.staircase.processor.trace;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.VOLATILE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerTrace;
import dev.staircase.ParametricSystem;
import dev.staircase.Polynomial;
import dev.staircase.compiler.plan.TracePlan;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.processor.declaration.Declaration;
import dev.staircase.processor.source.GeneratedTypes;
import dev.staircase.processor.source.Javadoc;
import dev.staircase.processor.source.Literals;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The solver class over every field but QQ. It holds the instance that the build found generic, and
 * records its trace at the first call: that costs one run of F4, and spares the class a format that
 * must last for ever. Over a field without traces, each call is a full run.
 */
public final class TraceGenerator {
  private final SystemDefinition system;
  private final TracePlan plan;
  private final ClassName ring;

  private TraceGenerator(Declaration declaration, TracePlan plan) {
    system = declaration.system();
    this.plan = plan;
    ring = declaration.className("Ring");
  }

  public static TypeSpec generate(Declaration declaration, TracePlan plan) {
    return new TraceGenerator(declaration, plan).type(declaration.className("Solver"));
  }

  private TypeSpec type(ClassName name) {
    TypeSpec.Builder type =
        GeneratedTypes.topLevel(name)
            .addJavadoc(
                "Bases of this system$L.\n\n",
                plan.isTraced()
                    ? ", which has " + plan.solutionCount() + " solutions for generic parameters"
                    : "")
            .addJavadoc("$L\n<p>Safe to use from many threads.\n", Javadoc.system(system))
            .addField(systemField());
    if (plan.isTraced()) {
      type.addField(
              FieldSpec.builder(GroebnerTrace.class, "trace", PRIVATE, STATIC, VOLATILE)
                  .addJavadoc("Learnt by the first call that is not stopped by a limit.\n")
                  .build())
          .addMethod(traceMethod());
    }
    type.addMethod(
            GeneratedTypes.publicConstructor(
                "Not needed: the solver has no state of its own.", CodeBlock.of("")))
        .addMethod(
            basisMethod("these values", "instance")
                .addParameter(long[].class, "parameters")
                .varargs()
                .build());
    type.addMethod(basesMethod());
    if (system.field().isExtension()) {
      type.addMethod(
          basisMethod("these constants of the ring", "instanceAt")
              .addParameter(ParameterizedTypeName.get(List.class, Polynomial.class), "parameters")
              .build());
    }
    return type.build();
  }

  private FieldSpec systemField() {
    return GeneratedTypes.constant(
        ParametricSystem.class,
        "SYSTEM",
        "new $T($>$>\n$T.INSTANCE,\n$T.of($L),\n$T.of($L))$<$<",
        ParametricSystem.class,
        ring,
        List.class,
        Literals.strings(system.parameters()),
        List.class,
        plan.equations().stream().map(Literals::longString).collect(CodeBlock.joining(",\n")));
  }

  private MethodSpec traceMethod() {
    return MethodSpec.methodBuilder("trace")
        .addModifiers(PRIVATE, STATIC)
        .returns(GroebnerTrace.class)
        .beginControlFlow("if (trace == null)")
        .addStatement(
            "trace = $T.$L(\n$T.INSTANCE, SYSTEM.instanceAt($T.INSTANCE.parseAll($T.of($L))))",
            GroebnerTrace.class,
            plan.generic() ? "learnAssumingGeneric" : "learn",
            ring,
            ring,
            List.class,
            Literals.strings(plan.instance()))
        .endControlFlow()
        .addStatement("return trace")
        .build();
  }

  private MethodSpec.Builder basisMethod(String values, String instance) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("groebnerBasis")
            .addJavadoc(
                "The reduced basis for $L, in declared order$L.\n",
                values,
                plan.isTraced()
                    ? ": by replay of the trace, or by the\nfull engine for an instance that is not generic"
                    : "")
            .addModifiers(PUBLIC, STATIC)
            .returns(GroebnerBasis.class);
    return plan.isTraced()
        ? method.addStatement("return trace().apply(SYSTEM.$L(parameters))", instance)
        : method.addStatement(
            "return $T.INSTANCE.groebnerBasis(SYSTEM.$L(parameters))", ring, instance);
  }

  private MethodSpec basesMethod() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("groebnerBases")
            .addJavadoc(
                "The same for each row of values$L.\n",
                plan.isTraced() ? ", side by side where the trace is small" : "")
            .addModifiers(PUBLIC, STATIC)
            .returns(ParameterizedTypeName.get(List.class, GroebnerBasis.class))
            .addParameter(long[][].class, "rows");
    CodeBlock each =
        CodeBlock.of(
            "$T.stream(rows).map($L).collect($T.toList())",
            Arrays.class,
            plan.isTraced() ? "SYSTEM::instance" : "row -> groebnerBasis(row)",
            Collectors.class);
    return method
        .addStatement(plan.isTraced() ? "return trace().applyAll($L)" : "return $L", each)
        .build();
  }
}
