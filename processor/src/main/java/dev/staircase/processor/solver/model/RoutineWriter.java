package dev.staircase.processor.solver.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.processor.scalar.Node;
import dev.staircase.processor.solver.SolverGenerator;
import dev.staircase.processor.source.GeneratedTypes;
import dev.staircase.processor.source.Literals;
import dev.staircase.solver.TemplateSolver;
import dev.staircase.solver.model.ModelCase;
import dev.staircase.solver.tape.Routine;
import dev.staircase.solver.tape.Slots;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes one case of a model out. A value stays in a local unless another method reads it. */
final class RoutineWriter {
  /** A step takes at most 25 bytes. */
  private static final int STEPS_IN_A_METHOD = 160;

  /** A longer routine would overflow the instruction cache, and stays a table. */
  private static final int MOST_STEPS = 12_000;

  private final ModelProgram program;
  private final Set<Node> stored = new HashSet<>();

  /** For each step, the first of its method. */
  private final Map<Node, Node> methods = new HashMap<>();

  private RoutineWriter(ModelProgram program) {
    this.program = program;
    for (Slots list : Slots.values()) {
      stored.addAll(program.list(list));
    }
    for (Routine routine : Routine.values()) {
      List<Node> steps = program.steps(routine);
      for (int i = 0; i < steps.size(); i++) {
        Node step = steps.get(i);
        methods.put(step, steps.size() > MOST_STEPS ? step : steps.get(i - i % STEPS_IN_A_METHOD));
        step.operands().stream().filter(it -> !isLocal(it, step)).forEach(stored::add);
      }
    }
  }

  static TypeSpec type(ClassName name, CaseAnalysis analysis) {
    TypeSpec.Builder type =
        GeneratedTypes.newClass(name)
            .addJavadoc("The formulas that {@link $T} describes, written out.\n", ModelCase.class)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .superclass(ModelCase.class)
            .addField(
                FieldSpec.builder(name, "INSTANCE", Modifier.STATIC, Modifier.FINAL)
                    .initializer("new $T()", name)
                    .build())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addStatement(
                        "super(new $T($L),\n$L)",
                        TemplateSolver.class,
                        SolverGenerator.arguments(name),
                        Literals.pieces(analysis.tables()))
                    .build());
    RoutineWriter writer = new RoutineWriter(analysis.program());
    for (Routine routine : Routine.values()) {
      writer.add(type, routine);
    }
    return type.addTypes(SolverGenerator.members(name, analysis.polynomials())).build();
  }

  private boolean isLocal(Node operand, Node step) {
    return methods.getOrDefault(step, step).equals(methods.get(operand));
  }

  private void add(TypeSpec.Builder type, Routine routine) {
    List<Node> steps = program.steps(routine);
    if (steps.size() > MOST_STEPS) {
      return;
    }
    String name = routine.name().toLowerCase(Locale.ROOT);
    MethodSpec.Builder whole =
        method(name).addAnnotation(Override.class).addModifiers(Modifier.PROTECTED);
    if (steps.size() <= STEPS_IN_A_METHOD) {
      type.addMethod(fill(whole, steps));
      return;
    }
    for (int from = 0; from < steps.size(); from += STEPS_IN_A_METHOD) {
      String part = name + from / STEPS_IN_A_METHOD;
      whole.addStatement("$L(v)", part);
      type.addMethod(
          fill(
              method(part).addModifiers(Modifier.PRIVATE, Modifier.STATIC),
              steps.subList(from, Math.min(steps.size(), from + STEPS_IN_A_METHOD))));
    }
    type.addMethod(whole.build());
  }

  private static MethodSpec.Builder method(String name) {
    return MethodSpec.methodBuilder(name).addParameter(double[].class, "v");
  }

  private MethodSpec fill(MethodSpec.Builder method, List<Node> steps) {
    for (Node step : steps) {
      int slot = program.slot(step);
      String store = stored.contains(step) ? "v[" + slot + "] = " : "";
      method.addStatement("double t$L = $L$L", slot, store, expression(step));
    }
    return method.build();
  }

  private CodeBlock expression(Node step) {
    String a = operand(step.first(), step);
    String b = operand(step.last(), step);
    return switch (step.operation()) {
      case ADD -> CodeBlock.of("$L + $L", a, b);
      case SUBTRACT -> CodeBlock.of("$L - $L", a, b);
      case MULTIPLY -> CodeBlock.of("$L * $L", a, b);
      case NEGATE -> CodeBlock.of("-$L", a);
      case INVERT -> CodeBlock.of("1 / $L", a);
      case FREE -> CodeBlock.of("$L", a);
      case ROOT ->
          ModelProgram.value(step.last()) == 2
              ? CodeBlock.of("$T.sqrt($L)", Math.class, a)
              : CodeBlock.of("$T.pow($L, 1 / $L)", Math.class, a, b);
      case POWER -> CodeBlock.of("$T.pow($L, $L)", Math.class, a, b);
      case ABS, SIN, COS, EXP, LOG, ASIN, ACOS ->
          CodeBlock.of(
              "$T.$L($L)", Math.class, step.operation().name().toLowerCase(Locale.ROOT), a);
      case ATAN2 -> CodeBlock.of("atan2($L, $L)", a, b);
      case UNIT_X -> CodeBlock.of("unitX($L, $L)", a, b);
      case UNIT_Y -> CodeBlock.of("unitY($L, $L)", a, b);
      case CLAMP -> CodeBlock.of("clamp($L, $L)", a, b);
    };
  }

  private String operand(Node operand, Node step) {
    if (operand.isConstant()) {
      return number(ModelProgram.value(operand));
    }
    return (isLocal(operand, step) ? "t%s" : "v[%s]").formatted(program.slot(operand));
  }

  /** The same text on every JDK, whose decimals for a double differ. */
  static String number(double value) {
    return value == (int) value ? (int) value + ".0" : Double.toHexString(value);
  }
}
