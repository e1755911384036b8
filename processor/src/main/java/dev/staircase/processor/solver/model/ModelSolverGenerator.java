package dev.staircase.processor.solver.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.processor.declaration.Declaration;
import dev.staircase.processor.lowering.Search;
import dev.staircase.processor.model.Model;
import dev.staircase.processor.model.Quantity;
import dev.staircase.processor.model.Shape;
import dev.staircase.processor.solver.SolverGenerator;
import dev.staircase.processor.solver.plan.SolverAnalysis;
import dev.staircase.processor.source.GeneratedTypes;
import dev.staircase.processor.source.JavaNames;
import dev.staircase.processor.source.Javadoc;
import dev.staircase.processor.source.RuntimeCheck;
import dev.staircase.solver.TemplateSolver;
import dev.staircase.solver.model.ModelSolver;
import dev.staircase.solver.model.Shapes;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the class {@code XSolver} of a model with parameters. */
public final class ModelSolverGenerator {
  private ModelSolverGenerator() {}

  public static TypeSpec generate(Declaration declaration, Model model) {
    ClassName name = declaration.className("Solver");
    TypeSpec.Builder type =
        GeneratedTypes.newClass(name)
            .addJavadoc("Solves this model in {@code double}:\n\n")
            .addJavadoc("$L", Javadoc.system(declaration.system()))
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addField(RuntimeCheck.field(name));
    SolutionRecord solution = new SolutionRecord(name, model);
    if (solution.fitsJava()) {
      type.addType(solution.type());
      addCalls(type, solution, model.parameters());
    }
    String summary =
        Search.leavesAlone(model)
            ? addPolynomials(type, name, SolverAnalysis.of(declaration.system()))
            : addCases(type, name, ModelAnalysis.of(declaration.system(), model));
    declaration.note(name.simpleName() + ": " + summary);
    return type.addJavadoc("\n<p>Measured: $L.\n", Javadoc.escape(summary)).build();
  }

  /** With no way back to go, the class is a solver of polynomials, and has its batches in lanes. */
  private static String addPolynomials(
      TypeSpec.Builder type, ClassName name, SolverAnalysis analysis) {
    type.superclass(TemplateSolver.class)
        .addMethod(constructor(SolverGenerator.arguments(name)))
        .addTypes(SolverGenerator.members(name, analysis));
    return analysis.summary();
  }

  private static String addCases(TypeSpec.Builder type, ClassName name, ModelAnalysis analysis) {
    List<CodeBlock> instances = new ArrayList<>();
    for (CaseAnalysis each : analysis.cases()) {
      ClassName nested = name.nestedClass("Case" + (instances.size() + 1));
      instances.add(CodeBlock.of("$T.INSTANCE", nested));
      type.addType(RoutineWriter.type(nested, each));
    }
    type.superclass(ModelSolver.class).addMethod(constructor(CodeBlock.join(instances, ", ")));
    return analysis.summary();
  }

  private static MethodSpec constructor(CodeBlock arguments) {
    return MethodSpec.constructorBuilder()
        .addJavadoc("A solver that threads may share.\n")
        .addModifiers(Modifier.PUBLIC)
        .addStatement("super($L)", arguments)
        .build();
  }

  /** For a single vector the flat call is the shaped one too. */
  private static void addCalls(TypeSpec.Builder type, SolutionRecord solution, List<Quantity> all) {
    List<String> names =
        JavaNames.identifiers(all.stream().map(Quantity::name).toList(), List.of("flat", "Shapes"));
    boolean isFlat = all.size() == 1 && all.get(0).shape().rank() == 1;
    if (!isFlat && all.size() <= SolutionRecord.MOST_ARGUMENTS) {
      MethodSpec.Builder shaped =
          call(solution).addStatement("double[] flat = new double[parameterCount()]");
      int at = 0;
      for (int i = 0; i < all.size(); i++) {
        Shape shape = all.get(i).shape();
        shaped.addParameter(SolutionRecord.typeOf(shape), names.get(i));
        shaped.addStatement(put(names.get(i), shape, at));
        at += shape.size();
      }
      type.addMethod(shaped.addStatement("return solve(flat)").build());
    }
    type.addMethod(
        call(solution)
            .addParameter(double[].class, "parameters")
            .addStatement("double[] roots = new double[maxSolutions() * variableCount()]")
            .addStatement("int count = solveInto(parameters, roots)")
            .addCode(solution.returnList(CodeBlock.of("objectiveOf(i)")))
            .build());
  }

  private static CodeBlock put(String name, Shape shape, int at) {
    return switch (shape.rank()) {
      case 0 -> CodeBlock.of("flat[$L] = $L", at, name);
      case 1 ->
          CodeBlock.of("$1T.put($2S, $2L, $3L, flat, $4L)", Shapes.class, name, shape.rows(), at);
      default ->
          CodeBlock.of(
              "$1T.put($2S, $2L, $3L, $4L, flat, $5L)",
              Shapes.class,
              name,
              shape.rows(),
              shape.columns(),
              at);
    };
  }

  private static MethodSpec.Builder call(SolutionRecord solution) {
    return MethodSpec.methodBuilder("solve")
        .addJavadoc("The solutions, in order. {@link #status} tells whether they are all.\n")
        .addModifiers(Modifier.PUBLIC)
        .returns(solution.listType());
  }
}
