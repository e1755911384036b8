package dev.staircase.processor.solver.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.GroebnerBasis;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.processor.declaration.Declaration;
import dev.staircase.processor.lowering.ExactModel;
import dev.staircase.processor.model.Model;
import dev.staircase.processor.source.GeneratedTypes;
import dev.staircase.processor.source.Javadoc;
import dev.staircase.processor.source.Literals;
import dev.staircase.processor.source.RuntimeCheck;
import dev.staircase.solver.model.Shapes;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import javax.lang.model.element.Modifier;

/**
 * Writes the class {@code XSolver} of a model without parameters, which the build solves exactly.
 */
public final class ExactSolverGenerator {
  /** Enough to round to the nearest double. */
  private static final int DIGITS = 25;

  private ExactSolverGenerator() {}

  /** Polynomials with infinitely many solutions get no solver, but still have their quotient. */
  public static Optional<TypeSpec> generate(Declaration declaration, Model model) {
    ExactModel exact = ExactModel.of(model, List.of(), DIGITS);
    GroebnerBasis basis = exact.ring().groebnerBasis(exact.equations());
    ClassName name = declaration.className("Solver");
    SolutionRecord solution = new SolutionRecord(name, model);
    if (!basis.hasFinitelyManySolutions() || !solution.fitsJava()) {
      if (model.isPolynomial()) {
        return Optional.empty();
      }
      throw new InvalidArgumentException(
          solution.fitsJava()
              ? ExactModel.infinitelyMany(basis)
              : "a solution is a record of at most 126 unknowns; gather them in a vector");
    }
    List<ExactModel.Solution> points = exact.solutions(basis.realSolutions().points());
    declaration.note(
        name.simpleName()
            + ": "
            + (points.isEmpty() ? exact.whyNone(basis) : "real solutions: " + points.size()));
    int declared = declaration.system().variables().size();
    StringJoiner roots = new StringJoiner(" ");
    StringJoiner objectives = new StringJoiner(" ");
    for (ExactModel.Solution point : points) {
      List<BigDecimal> values = exact.values(point, DIGITS);
      for (int j = 0; j < values.size(); j++) {
        (j < declared ? roots : objectives).add(values.get(j).stripTrailingZeros().toString());
      }
    }
    MethodSpec solve =
        MethodSpec.methodBuilder("solve")
            .addJavadoc("All real solutions, in order, each rounded to {@code double}.\n")
            .addModifiers(Modifier.PUBLIC)
            .returns(solution.listType())
            .addStatement("int count = $L", points.size())
            .addStatement(
                "double[] roots = $T.numbers(\n$L)",
                Shapes.class,
                Literals.longString((roots + " " + objectives).strip()))
            .addCode(solution.returnList(CodeBlock.of("roots[count * $L + i]", declared)))
            .build();
    return Optional.of(
        GeneratedTypes.newClass(name)
            .addJavadoc("The solutions of this model, found exactly during the build:\n\n")
            .addJavadoc("$L", Javadoc.system(declaration.system()))
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addField(RuntimeCheck.field(name))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addJavadoc("Threads may share it.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .build())
            .addType(solution.type())
            .addMethod(solve)
            .build());
  }
}
