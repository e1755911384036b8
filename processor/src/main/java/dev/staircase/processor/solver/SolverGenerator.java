package dev.staircase.processor.solver;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.processor.declaration.Declaration;
import dev.staircase.processor.solver.elimination.LearntAction;
import dev.staircase.processor.solver.formula.Monomial;
import dev.staircase.processor.solver.plan.SolverAnalysis;
import dev.staircase.processor.source.GeneratedTypes;
import dev.staircase.processor.source.Javadoc;
import dev.staircase.processor.source.Literals;
import dev.staircase.processor.source.RuntimeCheck;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.solver.SolverPlan;
import dev.staircase.solver.TemplateSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes the class {@code XSolver} of a system with parameters over QQ. */
public final class SolverGenerator {
  private static final String UNROLLED = "Unrolled";

  private SolverGenerator() {}

  public static TypeSpec generate(Declaration declaration) {
    SystemDefinition system = declaration.system();
    SolverAnalysis analysis = SolverAnalysis.of(system);
    ClassName name = declaration.className("Solver");
    declaration.note(name.simpleName() + ": " + analysis.summary());
    TypeSpec.Builder type =
        GeneratedTypes.newClass(name)
            .addJavadoc(header(system, analysis))
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .superclass(TemplateSolver.class)
            .addField(RuntimeCheck.field(name))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addJavadoc("A solver that threads may share.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .addStatement("super($L)", arguments(name))
                    .build());
    new SolutionWriter(name, system).addTo(type);
    return type.addTypes(members(name, analysis)).build();
  }

  /** The nested classes that {@link #arguments} names. */
  public static List<TypeSpec> members(ClassName owner, SolverAnalysis analysis) {
    return List.of(
        FormulasWriter.type(owner.nestedClass(UNROLLED), analysis.design()),
        tables(analysis.tables()));
  }

  /** Those of a {@link TemplateSolver}, within a class that has the {@link #members}. */
  public static CodeBlock arguments(ClassName owner) {
    return CodeBlock.of("Tables.PLAN, new $T()", owner.nestedClass(UNROLLED));
  }

  private static CodeBlock header(SystemDefinition system, SolverAnalysis analysis) {
    LearntAction action = analysis.design().firstScheme().action();
    List<String> names = new ArrayList<>(system.variables());
    names.add("[combination]");
    List<String> layout =
        List.of(
            "action:    " + names.get(action.variable()) + (action.squared() ? "^2" : ""),
            "basis:     " + print(action.basis(), names),
            "reducible: " + print(action.reducible(), names),
            "measured:  " + analysis.summary());
    return CodeBlock.builder()
        .add("Solves this system in {@code double}:\n\n")
        .add(Javadoc.system(system))
        .add(
            "\n<p>Elimination writes the reducible monomials in the basis. That gives the matrix of\n")
        .add(
            "multiplication by the action variable, whose eigenvalues are its values at the roots.\n\n")
        .add(Javadoc.preformatted(layout))
        .build();
  }

  private static String print(List<Monomial> monomials, List<String> names) {
    return String.join(", ", monomials.stream().map(monomial -> print(monomial, names)).toList());
  }

  private static String print(Monomial monomial, List<String> names) {
    List<String> factors =
        IntStream.rangeClosed(0, monomial.lastVariable())
            .filter(v -> monomial.exponent(v) > 0)
            .mapToObj(
                v -> names.get(v) + (monomial.exponent(v) > 1 ? "^" + monomial.exponent(v) : ""))
            .toList();
    return factors.isEmpty() ? "1" : String.join("*", factors);
  }

  private static TypeSpec tables(String text) {
    return GeneratedTypes.newClass("Tables")
        .addJavadoc(
            "The eliminations and the same formulas as data, for batches and hard instances.\n")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addField(
            FieldSpec.builder(SolverPlan.class, "PLAN", Modifier.STATIC, Modifier.FINAL)
                .initializer("$T.decode(\n$L)", SolverPlan.class, Literals.pieces(text))
                .build())
        .build();
  }
}
