package dev.staircase.processor.trace;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.VOLATILE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerTrace;
import dev.staircase.ParametricSystem;
import dev.staircase.processor.declaration.Declaration;
import dev.staircase.processor.source.Javadoc;
import dev.staircase.processor.source.Literals;
import dev.staircase.processor.source.RuntimeCheck;
import dev.staircase.processor.system.SystemDefinition;
import java.util.List;

/**
 * The solver class over GF(p). It holds the instance that the build found generic, and records its
 * trace at the first call: that costs one run of F4, and spares the class a format that must last
 * for ever.
 */
public final class TraceGenerator {
  private TraceGenerator() {}

  public static TypeSpec generate(Declaration declaration) {
    SystemDefinition system = declaration.system();
    TracePlan plan = TracePlan.of(system);
    ClassName name = declaration.className("Solver");
    ClassName ring = declaration.className("Ring");
    declaration.note(
        name.simpleName()
            + ": "
            + plan.solutionCount()
            + " solutions; the trace "
            + (plan.generic() ? "skips" : "keeps")
            + " the rows that reduce to zero");
    return TypeSpec.classBuilder(name)
        .addModifiers(PUBLIC, FINAL)
        .addJavadoc(
            "Bases of this system, which has $L solutions for generic parameters.\n\n",
            plan.solutionCount())
        .addJavadoc("$L\n<p>Safe to use from many threads.\n", Javadoc.system(system))
        .addField(RuntimeCheck.field(name))
        .addField(
            FieldSpec.builder(ParametricSystem.class, "SYSTEM", PRIVATE, STATIC, FINAL)
                .initializer(
                    "new $T($>$>\n$T.INSTANCE,\n$T.of($L),\n$T.of($L))$<$<",
                    ParametricSystem.class,
                    ring,
                    List.class,
                    Literals.strings(system.parameters()),
                    List.class,
                    plan.equations().stream()
                        .map(Literals::longString)
                        .collect(CodeBlock.joining(",\n")))
                .build())
        .addField(
            FieldSpec.builder(GroebnerTrace.class, "trace", PRIVATE, STATIC, VOLATILE)
                .addJavadoc("Learnt by the first call that is not stopped by a limit.\n")
                .build())
        .addMethod(
            MethodSpec.methodBuilder("trace")
                .addModifiers(PRIVATE, STATIC)
                .returns(GroebnerTrace.class)
                .beginControlFlow("if (trace == null)")
                .addStatement(
                    "trace = $T.$L(\n$T.INSTANCE, SYSTEM.instance($L))",
                    GroebnerTrace.class,
                    plan.generic() ? "learnAssumingGeneric" : "learn",
                    ring,
                    plan.instance().stream()
                        .map(value -> CodeBlock.of("$LL", value))
                        .collect(CodeBlock.joining(",$W")))
                .endControlFlow()
                .addStatement("return trace")
                .build())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addJavadoc("Not needed: the solver has no state of its own.\n")
                .addModifiers(PUBLIC)
                .build())
        .addMethod(
            MethodSpec.methodBuilder("groebnerBasis")
                .addJavadoc(
                    "The reduced basis for these values, in declared order: by replay of the trace, or by the\nfull engine for an instance that is not generic.\n")
                .addModifiers(PUBLIC, STATIC)
                .returns(GroebnerBasis.class)
                .addParameter(long[].class, "parameters")
                .varargs()
                .addStatement("return trace().apply(SYSTEM.instance(parameters))")
                .build())
        .build();
  }
}
