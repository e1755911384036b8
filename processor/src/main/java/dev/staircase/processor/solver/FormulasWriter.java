package dev.staircase.processor.solver;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.compiler.analysis.FixedChain;
import dev.staircase.compiler.analysis.SolverAnalysis;
import dev.staircase.compiler.analysis.SolverDesign;
import dev.staircase.compiler.plan.Plan;
import dev.staircase.compiler.tape.Program;
import dev.staircase.compiler.tape.TableWriter;
import dev.staircase.compiler.unrolling.FixedPlan;
import dev.staircase.processor.source.GeneratedTypes;
import dev.staircase.processor.source.Javadoc;
import dev.staircase.processor.source.Literals;
import dev.staircase.solver.SolverPlan;
import dev.staircase.solver.seam.FixedFormulas;
import dev.staircase.solver.seam.Formulas;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the solver of one polynomial system: its formulas as code, and its tables. */
final class FormulasWriter {
  private static final String UNROLLED = "Unrolled";

  private FormulasWriter() {}

  /** Adds the nested classes that {@link #arguments} names, and describes the method. */
  static void addTo(TypeSpec.Builder type, ClassName owner, Plan.Case plan) {
    SolverAnalysis analysis = plan.polynomials();
    type.addJavadoc(
            "\n<p>Elimination writes the reducible monomials in the basis. That gives the matrix of\n")
        .addJavadoc(
            "multiplication by the action variable, whose eigenvalues are its values at the roots.\n\n")
        .addJavadoc(
            "$L",
            Javadoc.preformatted(
                Stream.concat(analysis.action().stream(), Stream.of("measured:  " + plan.summary()))
                    .toList()))
        .addType(formulas(owner.nestedClass(UNROLLED), analysis.design()))
        .addType(tables(analysis.tables()));
  }

  /** Those of the constructor of {@code TemplateSolver}. */
  static CodeBlock arguments(ClassName owner) {
    return CodeBlock.of(
        "$T.PLAN, new $T()", owner.nestedClass("Tables"), owner.nestedClass(UNROLLED));
  }

  private static TypeSpec tables(List<TableWriter.Part> parts) {
    return GeneratedTypes.newClass("Tables")
        .addJavadoc(
            "The eliminations and the same formulas as data, for batches and hard instances.\n")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addField(
            FieldSpec.builder(SolverPlan.class, "PLAN", Modifier.STATIC, Modifier.FINAL)
                .initializer("$T.decode($>$>$L)$<$<", SolverPlan.class, Literals.tables(parts))
                .build())
        .build();
  }

  private static TypeSpec formulas(ClassName name, SolverDesign design) {
    TypeSpec.Builder type =
        GeneratedTypes.newClass(name)
            .addJavadoc("The formulas that {@link $T} describes, written out.\n", Formulas.class)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .superclass(Formulas.class);
    FixedChain fixed = design.fixed();
    if (design.writesExpansion()) {
      add(type, "expand", design.expansion(), "parameters", "none", "terms");
    }
    add(type, "improve", design.newton().step(), "parameters", "point", "improved");
    add(type, "evaluate", design.newton().residuals(), "parameters", "point", "values");
    if (fixed != null) {
      if (fixed.correction().equals(design.newton().step())) {
        type.addMethod(correctByImproving());
      } else {
        add(type, "correct", fixed.correction(), "parameters", "point", "improved");
      }
      addLinks(type, name, fixed.plans());
    }
    return type.build();
  }

  private static MethodSpec correctByImproving() {
    List<String> arrays = List.of("parameters", "point", "improved", "carried");
    MethodSpec.Builder method = override("correct").returns(boolean.class);
    arrays.forEach(array -> method.addParameter(double[].class, array));
    return method.addStatement("return improve($L)", String.join(", ", arrays)).build();
  }

  /** Each is a class of its own, so that a later one is verified only when an instance needs it. */
  private static void addLinks(TypeSpec.Builder type, ClassName outer, List<FixedPlan> plans) {
    type.addMethod(linkTo("fixed", outer, 0));
    for (int index = 0; index < plans.size(); index++) {
      FixedPlan plan = plans.get(index);
      TypeSpec.Builder link =
          GeneratedTypes.newClass(linkName(outer, index))
              .addJavadoc(
                  index == 0
                      ? "An elimination with fixed pivots.\n"
                      : "For what the one before declines.\n")
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .superclass(FixedFormulas.class);
      if (index + 1 < plans.size()) {
        link.addMethod(linkTo("next", outer, index + 1));
      }
      add(link, "eliminate", plan.eliminate(), "parameters", "none", "reduced");
      if (plan.refinements() > 0) {
        add(link, "refine", plan.refine(), "reduced", "start", "refined");
      }
      add(link, "estimate", plan.estimate(), "reduced", "root", "point");
      type.addType(link.addMethod(halve(plan.degree())).build());
    }
  }

  private static ClassName linkName(ClassName outer, int index) {
    return outer.nestedClass("Elimination" + (index + 1));
  }

  private static MethodSpec linkTo(String method, ClassName outer, int index) {
    return override(method)
        .returns(FixedFormulas.class)
        .addStatement("return new $T()", linkName(outer, index))
        .build();
  }

  private static MethodSpec.Builder override(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC);
  }

  private static void add(TypeSpec.Builder type, String name, Program program, String... arrays) {
    ProgramWriter.addFormula(type, name, purposeOf(name), program, List.of(arrays));
  }

  private static String purposeOf(String formula) {
    return switch (formula) {
      case "expand" -> "The coefficients of the equations, as polynomials in the unknowns.";
      case "improve" -> "A step of Newton's method, and a sample of its rounding.";
      case "correct" -> "A cheaper step, on as many equations as there are unknowns.";
      case "evaluate" -> "The value of each equation, and then the size that it is judged by.";
      case "eliminate" -> "The polynomial of the action variable, and then what estimate needs.";
      case "refine" -> "A step of Laguerre's method towards a root of that polynomial.";
      default -> "The unknowns at such a root.";
    };
  }

  /** Sums stand in for means, and each is scaled once, which rounds alike. */
  private static MethodSpec halve(int degree) {
    MethodSpec.Builder method =
        override("halve")
            .returns(long.class)
            .addParameter(double[].class, "piece")
            .addParameter(double[].class, "left");
    for (int i = degree; i >= 0; i--) {
      method.addStatement("double b$1L = piece[$1L]", i);
    }
    method.addStatement("left[0] = b0").addStatement("long leftSigns = sign(b0)");
    method.addStatement("long rightSigns = sign(b$1L) << $1L", degree);
    for (int level = 1; level <= degree; level++) {
      for (int i = 0; i <= degree - level; i++) {
        method.addStatement("b$L += b$L", i, i + 1);
      }
      method.addStatement("left[$1L] = 0x1p-$1L * b0", level);
      method.addStatement("leftSigns |= sign(b0) << $L", level);
      method.addStatement("piece[$1L] = 0x1p-$2L * b$1L", degree - level, level);
      method.addStatement("rightSigns |= sign(b$1L) << $1L", degree - level);
    }
    return method
        .addStatement(
            "return signChanges(leftSigns, $1L) | (long) signChanges(rightSigns, $1L) << 32",
            degree)
        .build();
  }
}
