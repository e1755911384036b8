package dev.staircase.processor.solver.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.processor.declaration.Declaration;
import dev.staircase.processor.model.Model;
import dev.staircase.processor.model.Quantity;
import dev.staircase.processor.model.Shape;
import dev.staircase.processor.source.JavaNames;
import dev.staircase.processor.source.Javadoc;
import dev.staircase.processor.source.RuntimeCheck;
import dev.staircase.solver.model.ModelSolver;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes the class {@code XSolver} of a model with parameters. */
public final class ModelSolverGenerator {
  private ModelSolverGenerator() {}

  public static TypeSpec generate(Declaration declaration, Model model) {
    ModelAnalysis analysis = ModelAnalysis.of(declaration.system(), model);
    ClassName name = declaration.className("Solver");
    declaration.note(name.simpleName() + ": " + analysis.summary());
    List<ClassName> cases =
        IntStream.rangeClosed(1, analysis.cases().size())
            .mapToObj(i -> name.nestedClass("Case" + i))
            .toList();
    CodeBlock instances =
        cases.stream().map(it -> CodeBlock.of("$T.INSTANCE", it)).collect(CodeBlock.joining(", "));
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc("Solves this model in {@code double}:\n\n$L", Javadoc.system(declaration.system()))
            .addJavadoc("\n<p>It was $L.\n", Javadoc.escape(analysis.summary()))
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .superclass(ModelSolver.class)
            .addField(RuntimeCheck.field(name))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addJavadoc("A solver that threads may share.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .addStatement("super($L)", instances)
                    .build());
    SolutionRecord solution = new SolutionRecord(name, model);
    if (solution.fitsJava()) {
      type.addType(solution.type());
      addCalls(type, solution, model.parameters());
    }
    for (int i = 0; i < cases.size(); i++) {
      type.addType(RoutineWriter.type(cases.get(i), analysis.cases().get(i)));
    }
    return type.build();
  }

  /** For a single vector the flat call is the shaped one too. */
  private static void addCalls(TypeSpec.Builder type, SolutionRecord solution, List<Quantity> all) {
    List<String> names =
        JavaNames.identifiers(all.stream().map(Quantity::name).toList(), List.of("flat"));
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
      case 1 -> CodeBlock.of("put($1S, $1L, $2L, flat, $3L)", name, shape.rows(), at);
      default ->
          CodeBlock.of("put($1S, $1L, $2L, $3L, flat, $4L)", name, shape.rows(), shape.columns(), at);
    };
  }

  private static MethodSpec.Builder call(SolutionRecord solution) {
    return MethodSpec.methodBuilder("solve")
        .addJavadoc("The solutions, in order. {@link #status} tells whether they are all.\n")
        .addModifiers(Modifier.PUBLIC)
        .returns(solution.listType());
  }
}
