package dev.staircase.processor.solver;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.processor.declaration.Declaration;
import dev.staircase.processor.solver.formula.Monomial;
import dev.staircase.processor.solver.plan.Candidate;
import dev.staircase.processor.solver.plan.SolverAnalysis;
import dev.staircase.processor.solver.template.Template;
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
  private SolverGenerator() {}

  public static TypeSpec generate(Declaration declaration) {
    SystemDefinition system = declaration.system();
    SolverAnalysis analysis = SolverAnalysis.of(system);
    ClassName name = declaration.className("Solver");
    declaration.note(name.simpleName() + ": " + analysis.summary());
    List<String> columns = columnNames(analysis.best(), system);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc(header(system, analysis, columns))
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .superclass(TemplateSolver.class)
            .addField(RuntimeCheck.field(name))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addJavadoc("A solver with a workspace of its own: use one per thread.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .addStatement("super(Tables.PLAN)")
                    .build());
    new SolutionWriter(name, system).addTo(type);
    if (analysis.best().hasFastPath()) {
      addFastPath(type, analysis, columns);
    }
    return type.addType(tables(analysis.tables())).build();
  }

  private static CodeBlock header(
      SystemDefinition system, SolverAnalysis analysis, List<String> columns) {
    Template template = analysis.best().scheme().last();
    int rows = template.rows().size();
    List<String> layout =
        List.of(
            "action:    " + actionName(analysis.best(), system),
            "basis:     " + String.join(", ", columns.subList(rows, template.width())),
            "reducible: " + String.join(", ", columns.subList(template.excess(), rows)),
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

  private static String actionName(Candidate candidate, SystemDefinition system) {
    int variable = candidate.scheme().action().variable();
    return variable < system.variables().size()
        ? system.variables().get(variable)
        : "[action], a combination of all unknowns";
  }

  private static List<String> columnNames(Candidate candidate, SystemDefinition system) {
    List<String> names = new ArrayList<>(system.variables());
    names.add("[action]");
    return candidate.scheme().last().columns().stream().map(m -> print(m, names)).toList();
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

  private static void addFastPath(
      TypeSpec.Builder type, SolverAnalysis analysis, List<String> columns) {
    Candidate best = analysis.best();
    int coefficients =
        new ProgramWriter(
                best.coefficients().get(best.scheme().stages().size()),
                List.of("parameters", "derived", "coefficients"))
            .addTo(type, "computeCoefficients", "Expands the equations in the unknowns.");
    EliminationWriter.addTo(
        type, best.scheme().last(), columns.stream().map(Javadoc::escape).toList());
    SpectrumWriter.addTo(type, analysis.solutionCount());
    int recovery =
        new ProgramWriter(best.recovery(), List.of("reduced", "eigenvalue", "point"))
            .addTo(type, "recoverUnknowns", "Reads a root off the eigenvector, by least squares.");
    int step =
        new ProgramWriter(analysis.newton().step(), List.of("parameters", "point", "improved"))
            .addTo(type, "newtonStep", "One Gauss-Newton step on the equations as declared.");
    int residuals =
        new ProgramWriter(
                analysis.newton().residuals(), List.of("parameters", "point", "residuals"))
            .addTo(type, "computeResiduals", "Each equation's value, then each one's magnitude.");
    int carried = IntStream.of(coefficients, recovery, step, residuals).max().orElseThrow();
    if (carried > 0) {
      type.addField(
          FieldSpec.builder(double[].class, ProgramWriter.CARRIED, Modifier.PRIVATE, Modifier.FINAL)
              .addJavadoc("What one part of a long formula hands to the next.\n")
              .initializer("new double[$L]", carried)
              .build());
    }
  }

  private static TypeSpec tables(String text) {
    return TypeSpec.classBuilder("Tables")
        .addJavadoc(
            "The templates and the same formulas as data, for batches and hard instances.\n")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addField(
            FieldSpec.builder(SolverPlan.class, "PLAN", Modifier.STATIC, Modifier.FINAL)
                .initializer("$T.decode(\n$L)", SolverPlan.class, Literals.pieces(text))
                .build())
        .build();
  }
}
