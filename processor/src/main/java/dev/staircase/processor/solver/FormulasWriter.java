package dev.staircase.processor.solver;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.compiler.analysis.SolverAnalysis;
import dev.staircase.compiler.analysis.SolverDesign;
import dev.staircase.compiler.analysis.SolverDesign.FixedChain;
import dev.staircase.compiler.elimination.FixedPlan;
import dev.staircase.compiler.plan.Plan;
import dev.staircase.compiler.tape.Program;
import dev.staircase.compiler.tape.TableWriter;
import dev.staircase.processor.source.GeneratedTypes;
import dev.staircase.processor.source.Javadoc;
import dev.staircase.processor.source.Literals;
import dev.staircase.processor.source.Overrides;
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
        .addType(tables(owner.nestedClass("Tables"), analysis.tables()));
  }

  /** Those of the constructor of {@code TemplateSolver}. */
  static CodeBlock arguments(ClassName owner) {
    return CodeBlock.of(
        "$T.PLAN, new $T()", owner.nestedClass("Tables"), owner.nestedClass(UNROLLED));
  }

  private static TypeSpec tables(ClassName name, List<TableWriter.Part> parts) {
    return GeneratedTypes.nested(name)
        .addJavadoc(
            "The eliminations and the same formulas as data, for batches and hard instances.\n")
        .addField(
            FieldSpec.builder(SolverPlan.class, "PLAN", Modifier.STATIC, Modifier.FINAL)
                .initializer("$T.decode($>$>$L)$<$<", SolverPlan.class, Literals.tables(parts))
                .build())
        .build();
  }

  private static TypeSpec formulas(ClassName name, SolverDesign design) {
    TypeSpec.Builder type =
        GeneratedTypes.nested(name)
            .addJavadoc("The formulas that {@link $T} describes, written out.\n", Formulas.class)
            .superclass(Formulas.class);
    FixedChain fixed = design.fixed();
    if (design.writesExpansion()) {
      add(
          type,
          Formulas.class,
          "expand",
          design.expansion(),
          "parameters",
          "none",
          "terms",
          "carried");
    }
    add(
        type,
        Formulas.class,
        "improve",
        design.newton().step(),
        "parameters",
        "point",
        "improved",
        "carried");
    add(
        type,
        Formulas.class,
        "evaluate",
        design.newton().residuals(),
        "parameters",
        "point",
        "values",
        "carried");
    if (fixed != null) {
      if (fixed.correction().equals(design.newton().step())) {
        type.addMethod(
            Overrides.of(Formulas.class, "correct", "parameters", "point", "improved", "carried")
                .addStatement("return improve(parameters, point, improved, carried)")
                .build());
      } else {
        add(
            type,
            Formulas.class,
            "correct",
            fixed.correction(),
            "parameters",
            "point",
            "improved",
            "carried");
      }
      addLinks(type, name, fixed.plans());
    }
    return type.build();
  }

  /** Each is a class of its own, so that a later one is verified only when an instance needs it. */
  private static void addLinks(TypeSpec.Builder type, ClassName outer, List<FixedPlan> plans) {
    type.addMethod(linkTo(Formulas.class, "fixed", linkName(outer, 0)));
    for (int index = 0; index < plans.size(); index++) {
      FixedPlan plan = plans.get(index);
      TypeSpec.Builder link =
          GeneratedTypes.nested(linkName(outer, index))
              .addJavadoc(
                  index == 0
                      ? "An elimination with fixed pivots.\n"
                      : "For what the one before declines.\n")
              .superclass(FixedFormulas.class);
      if (index + 1 < plans.size()) {
        link.addMethod(linkTo(FixedFormulas.class, "next", linkName(outer, index + 1)));
      }
      List<MethodSpec> parts =
          add(
              link,
              FixedFormulas.class,
              "eliminate",
              plan.eliminate(),
              "parameters",
              "none",
              "reduced",
              "carried");
      if (!plan.bounded() && !parts.isEmpty()) {
        link.addMethod(eliminateTwice(parts));
      }
      if (plan.refinements() > 0) {
        add(
            link,
            FixedFormulas.class,
            "refine",
            plan.refine(),
            "reduced",
            "start",
            "refined",
            "carried");
      }
      add(
          link,
          FixedFormulas.class,
          "estimate",
          plan.estimate(),
          "reduced",
          "root",
          "point",
          "carried");
      type.addType(link.addMethod(halve(plan.degree())).build());
    }
  }

  private static ClassName linkName(ClassName outer, int index) {
    return outer.nestedClass("Elimination" + (index + 1));
  }

  private static MethodSpec linkTo(Class<?> base, String method, ClassName link) {
    return Overrides.of(base, method).addStatement("return new $T()", link).build();
  }

  private static MethodSpec eliminateTwice(List<MethodSpec> parts) {
    MethodSpec.Builder method =
        Overrides.of(
                FixedFormulas.class,
                "eliminateTwice",
                "parameters",
                "reduced",
                "carried",
                "others",
                "otherReduced",
                "otherCarried")
            .addJavadoc(
                "The same for two sets of parameters, whose difference shows the rounding.\n");
    for (MethodSpec part : parts) {
      method
          .addStatement("$N(parameters, parameters, reduced, carried)", part)
          .addStatement("$N(others, others, otherReduced, otherCarried)", part);
    }
    return method.addStatement("return true").build();
  }

  private static List<MethodSpec> add(
      TypeSpec.Builder type, Class<?> base, String name, Program program, String... arrays) {
    return ProgramWriter.addTo(
        type, Overrides.of(base, name, arrays).addJavadoc("$L\n", purposeOf(name)), program);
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
    MethodSpec.Builder method = Overrides.of(FixedFormulas.class, "halve", "piece", "left");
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
