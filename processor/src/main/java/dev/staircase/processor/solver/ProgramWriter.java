package dev.staircase.processor.solver;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.field.Rational;
import dev.staircase.processor.solver.formula.Graph;
import dev.staircase.processor.solver.formula.Program;
import dev.staircase.processor.solver.formula.Value;
import dev.staircase.processor.source.JavaNames;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Modifier;

/**
 * Writes a program as straight-line Java, in parts small enough for HotSpot to compile. A value
 * that one part hands to another goes through the array {@code carried}.
 */
final class ProgramWriter {
  /** Longer methods would still be compiled, but keep more values than there are registers. */
  private static final int TERMS_PER_METHOD = 80;

  /** Longer programs would take too long to compile and to load, and stay tables. */
  private static final int MOST_TERMS = 40_000;

  /** One sum is never split, and this many of its terms still fit a method. */
  private static final int MOST_TERMS_IN_A_SUM = 300;

  private static final String CARRIED = "carried";

  private final Program program;
  private final Graph graph;
  private final List<String> arrays;
  private final int[] outputs;
  private final List<List<Integer>> parts = new ArrayList<>();
  private final Map<Integer, String> names = new HashMap<>();

  /** Where an input, or a value of an earlier part, can be read. */
  private final Map<Integer, String> homes = new HashMap<>();

  /**
   * Prepares to write a program.
   *
   * @param arrays the names of the two arrays of inputs, then of the array of outputs
   */
  ProgramWriter(Program program, List<String> arrays) {
    this.program = program;
    this.arrays = arrays;
    graph = program.graph();
    outputs = program.outputs();
    int[] inputs = program.inputs();
    for (int i = 0; i < inputs.length; i++) {
      int second = i - program.firstInputs();
      homes.put(inputs[i], second < 0 ? element(arrays.get(0), i) : element(arrays.get(1), second));
    }
    chooseNames();
    int terms = TERMS_PER_METHOD;
    for (int step : program.steps()) {
      if (terms + size(step) > TERMS_PER_METHOD) {
        parts.add(new ArrayList<>());
        terms = 0;
      }
      parts.get(parts.size() - 1).add(step);
      terms += size(step);
    }
  }

  private int size(int step) {
    return Math.max(1, graph.operands(step).length / 2);
  }

  private void chooseNames() {
    List<Integer> nodes = new ArrayList<>();
    Arrays.stream(program.inputs()).forEach(nodes::add);
    Arrays.stream(program.steps()).forEach(nodes::add);
    List<String> wanted = new ArrayList<>();
    int anonymous = 0;
    for (int node : nodes) {
      wanted.add(graph.name(node).isPresent() ? graph.name(node).get() : "t" + anonymous++);
    }
    List<String> reserved = new ArrayList<>(arrays);
    reserved.addAll(List.of(CARRIED, "Math"));
    List<String> identifiers = JavaNames.identifiers(wanted, reserved);
    for (int i = 0; i < nodes.size(); i++) {
      names.put(nodes.get(i), identifiers.get(i));
    }
  }

  /** Overrides the method, unless the program is too long. */
  void addTo(TypeSpec.Builder type, String name) {
    if (program.cost() > MOST_TERMS
        || outputs.length > MOST_TERMS
        || Arrays.stream(program.steps()).anyMatch(step -> size(step) > MOST_TERMS_IN_A_SUM)) {
      return;
    }
    List<CodeBlock> bodies = bodies();
    MethodSpec.Builder whole =
        withArrays(name)
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .returns(boolean.class);
    List<MethodSpec> pieces = new ArrayList<>();
    for (CodeBlock body : bodies) {
      if (bodies.size() == 1) {
        whole.addCode(body);
      } else {
        String piece = name + "Part" + (pieces.size() + 1);
        whole.addStatement("$L($L, $L)", piece, String.join(", ", arrays), CARRIED);
        pieces.add(
            withArrays(piece)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addCode(body)
                .build());
      }
    }
    type.addMethod(whole.addStatement("return true").build()).addMethods(pieces);
  }

  private MethodSpec.Builder withArrays(String name) {
    MethodSpec.Builder method = MethodSpec.methodBuilder(name);
    arrays.forEach(array -> method.addParameter(double[].class, array));
    return method.addParameter(double[].class, CARRIED);
  }

  private List<CodeBlock> bodies() {
    int[] lastUse = program.lastUses();
    int[] slots = program.slots();
    Map<Integer, List<String>> destinations = new HashMap<>();
    List<CodeBlock> copies = new ArrayList<>();
    for (int i = 0; i < outputs.length; i++) {
      String destination = element(arrays.get(arrays.size() - 1), i);
      if (graph.node(outputs[i]) instanceof Graph.Input) {
        copies.add(CodeBlock.of("$L = $L;\n", destination, homes.getOrDefault(outputs[i], "1")));
      } else {
        destinations.computeIfAbsent(outputs[i], node -> new ArrayList<>()).add(destination);
      }
    }
    List<CodeBlock> bodies = new ArrayList<>();
    for (List<Integer> part : parts) {
      CodeBlock.Builder body = CodeBlock.builder();
      Set<Integer> local = new TreeSet<>(part);
      local.add(Graph.ONE);
      for (int step : part) {
        for (int operand : graph.operands(step)) {
          // Loaded only now, it is less likely to be spilled.
          if (local.add(operand)) {
            body.addStatement("double $L = $L", nameOf(operand), homes.get(operand));
          }
        }
        List<String> stores = new ArrayList<>(destinations.getOrDefault(step, List.of()));
        if (stores.isEmpty() && lastUse[step] > part.get(part.size() - 1)) {
          stores.add(element(CARRIED, slots[step]));
        }
        if (lastUse[step] == 0 && stores.size() == 1 && graph.name(step).isEmpty()) {
          body.addStatement("$L = $L", stores.get(0), expression(step));
          continue;
        }
        body.addStatement("double $L = $L", nameOf(step), expression(step));
        for (String store : stores) {
          body.addStatement("$L = $L", store, nameOf(step));
          homes.put(step, store);
        }
      }
      bodies.add(body.build());
    }
    if (bodies.size() == 1 && copies.size() < TERMS_PER_METHOD / 4) {
      copies.add(0, bodies.remove(0));
    }
    for (int from = 0; from < copies.size(); from += TERMS_PER_METHOD) {
      bodies.add(
          CodeBlock.join(
              copies.subList(from, Math.min(copies.size(), from + TERMS_PER_METHOD)), ""));
    }
    return bodies;
  }

  private CodeBlock expression(int step) {
    if (graph.node(step) instanceof Graph.Unary unary) {
      return switch (unary.function()) {
        case ABSOLUTE -> CodeBlock.of("$T.abs($L)", Math.class, nameOf(unary.operand()));
        case RECIPROCAL -> CodeBlock.of("1 / $L", nameOf(unary.operand()));
        case SQUARE_ROOT -> CodeBlock.of("$T.sqrt($L)", Math.class, nameOf(unary.operand()));
      };
    }
    CodeBlock.Builder sum = CodeBlock.builder();
    for (Value.Term term : ((Graph.Sum) graph.node(step)).terms()) {
      boolean negative = term.factor().signum() < 0;
      sum.add(sum.isEmpty() ? (negative ? "-" : "") : (negative ? "$W- " : "$W+ "));
      sum.add("$L", product(term));
    }
    return sum.isEmpty() ? CodeBlock.of("0") : sum.build();
  }

  /** The factors in the order in which a tape multiplies them, so that both round alike. */
  private String product(Value.Term term) {
    List<String> factors = new ArrayList<>();
    Rational size = term.factor().abs();
    if (!size.equals(Rational.ONE) || term.left() == Graph.ONE) {
      factors.add(literal(size));
    }
    for (int node : List.of(term.left(), term.right())) {
      if (node != Graph.ONE) {
        factors.add(nameOf(node));
      }
    }
    return String.join(" * ", factors);
  }

  /** {@code Double.toString} differs between JDKs, and the generated text must not. */
  private static String literal(Rational constant) {
    if (constant.isInteger() && constant.numerator().bitLength() < Integer.SIZE) {
      return constant.toString();
    }
    double value = Program.toDouble(constant);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
      if (Double.parseDouble(rounded.toString()) == value) {
        return rounded.scale() == 0 ? rounded + ".0" : rounded.toString();
      }
    }
  }

  private String nameOf(int node) {
    return Objects.requireNonNull(names.get(node));
  }

  private static String element(String array, int index) {
    return array + "[" + index + "]";
  }
}
