package dev.staircase.processor.solver;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.compiler.plan.ExactPlan;
import dev.staircase.compiler.plan.Plan;
import dev.staircase.processor.declaration.Declaration;
import dev.staircase.processor.source.GeneratedTypes;
import dev.staircase.processor.source.Javadoc;
import dev.staircase.processor.source.Literals;
import dev.staircase.solver.TemplateSolver;
import dev.staircase.solver.model.ModelSolver;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Writes the class {@code XSolver} over QQ. */
public final class SolverGenerator {
  private SolverGenerator() {}

  /** A system that needs no lowering is a solver of polynomials, and pays for nothing more. */
  public static TypeSpec generate(Declaration declaration, Plan plan) {
    ClassName name = declaration.className("Solver");
    TypeSpec.Builder type = start(declaration, "Solves this system in {@code double}:");
    new SolutionWriter(name, plan.model(), false).addCalls(type, plan.isLowered());
    if (plan.isPlain()) {
      new SolutionWriter(name, plan.model(), true).addCalls(type, false);
    }
    if (!plan.isLowered()) {
      FormulasWriter.addTo(type, name, plan.cases().get(0));
      return type.superclass(TemplateSolver.class)
          .addMethod(constructor(FormulasWriter.arguments(name)))
          .build();
    }
    List<CodeBlock> cases = new ArrayList<>();
    type.addJavadoc("\n<p>A call goes through these stages:\n\n<ol>\n");
    if (!plan.isOneBlock()) {
      cases.add(Literals.longString(plan.wiring()));
    }
    IdentityHashMap<Plan.Method, Integer> firstUses = new IdentityHashMap<>();
    for (int index = 0; index < plan.stages().size(); index++) {
      Plan.Stage stage = plan.stages().get(index);
      StageWriter writer = new StageWriter(name, index, stage);
      Integer earlier = firstUses.putIfAbsent(stage.method(), index + 1);
      type.addJavadoc(
          "  <li>$L$L\n",
          writer.purpose(),
          earlier == null ? "" : " It has the code of stage " + earlier + ".");
      if (earlier == null) {
        cases.addAll(writer.addTo(type));
      }
    }
    return type.addJavadoc("</ol>\n")
        .superclass(ModelSolver.class)
        .addMethod(constructor(CodeBlock.join(cases, ",$W")))
        .build();
  }

  /** The class of a model without parameters only holds its solutions. */
  public static TypeSpec generate(Declaration declaration, ExactPlan plan) {
    TypeSpec.Builder type =
        start(declaration, "The solutions of this model, found during the build:");
    new SolutionWriter(declaration.className("Solver"), plan.model(), false)
        .addConstants(type, plan.solutions());
    return type.addMethod(constructor(CodeBlock.of(""))).build();
  }

  private static TypeSpec.Builder start(Declaration declaration, String opening) {
    ClassName name = declaration.className("Solver");
    return GeneratedTypes.topLevel(name)
        .addJavadoc("$L\n\n$L", opening, Javadoc.system(declaration.system()));
  }

  private static MethodSpec constructor(CodeBlock arguments) {
    return GeneratedTypes.publicConstructor("A solver that threads may share.", arguments);
  }
}
