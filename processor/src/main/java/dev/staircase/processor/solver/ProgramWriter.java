package dev.staircase.processor.solver;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.compiler.tape.Program;
import dev.staircase.compiler.tape.Program.Instruction;
import dev.staircase.compiler.tape.Program.Term;
import dev.staircase.field.Rational;
import dev.staircase.processor.source.JavaNames;
import dev.staircase.solver.tape.Operation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes a program as straight-line Java, to the bits of its tape, in parts small enough for
 * HotSpot to compile. A value that one part hands to another goes through its slot in the last
 * array.
 */
final class ProgramWriter {
  /** Longer methods would still be compiled, but keep more values than there are registers. */
  private static final int TERMS_PER_METHOD = 80;

  /** A value, which a slot holds until another instruction writes there. */
  private static final class Local {
    String name;

    /** Where a later part can read it. */
    String home = "";

    /** The last part that has it in a variable, and the last that reads it. */
    int loadedIn = -1;

    int lastReadIn = -1;
    final List<String> destinations = new ArrayList<>();

    Local(String name) {
      this.name = name;
    }
  }

  private record Statement(Instruction instruction, Local result, Map<Integer, Local> operands) {}

  private final Program program;
  private final List<String> arrays;
  private final List<List<Statement>> parts = new ArrayList<>();
  private final Map<Rational, String> literals = new HashMap<>();
  private final List<Local> locals = new ArrayList<>();
  private final Map<Integer, Local> bySlot = new HashMap<>();

  private ProgramWriter(Program program, List<String> arrays) {
    this.program = program;
    this.arrays = arrays;
    int terms = TERMS_PER_METHOD;
    for (Instruction instruction : program.instructions()) {
      int size = Math.max(1, instruction.terms().size());
      if (terms + size > TERMS_PER_METHOD) {
        parts.add(new ArrayList<>());
        terms = 0;
      }
      parts.get(parts.size() - 1).add(statement(instruction));
      terms += size;
    }
  }

  /** Overrides a formula, which reads two arrays and fills a third, unless it is too long. */
  static void addFormula(
      TypeSpec.Builder type, String name, String purpose, Program program, List<String> arrays) {
    if (program.isShort()) {
      List<String> all = Stream.concat(arrays.stream(), Stream.of("carried")).toList();
      MethodSpec.Builder method =
          MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).returns(boolean.class);
      new ProgramWriter(program, all)
          .addTo(type, name, method.addJavadoc("$L\n", purpose), "return true;\n");
    }
  }

  /** Likewise a routine, which works in one array. */
  static void addRoutine(TypeSpec.Builder type, String name, String purpose, Program program) {
    if (program.isShort()) {
      MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.PROTECTED);
      new ProgramWriter(program, List.of("values"))
          .addTo(type, name, method.addJavadoc("$L\n", purpose), "");
    }
  }

  private Statement statement(Instruction instruction) {
    Map<Integer, Local> operands = new LinkedHashMap<>();
    for (Term term : instruction.terms()) {
      for (int slot : List.of(term.left(), term.right())) {
        if (slot != Program.ONE) {
          operands.computeIfAbsent(slot, this::local).lastReadIn = parts.size() - 1;
        }
      }
    }
    Local result = new Local(instruction.name());
    locals.add(result);
    bySlot.put(instruction.target(), result);
    return new Statement(instruction, result, operands);
  }

  /** What no instruction has written is an input, or comes from an earlier routine. */
  private Local local(int slot) {
    return bySlot.computeIfAbsent(
        slot,
        unused -> {
          Local given = new Local(program.givenName(slot));
          int second = slot - 1 - program.firstInputs();
          given.home =
              arrays.size() == 1
                  ? element(0, slot)
                  : second < 0 ? element(0, slot - 1) : element(1, second);
          locals.add(given);
          return given;
        });
  }

  private void addTo(TypeSpec.Builder type, String name, MethodSpec.Builder whole, String end) {
    List<CodeBlock> bodies = bodies();
    List<MethodSpec> pieces = new ArrayList<>();
    for (CodeBlock body : bodies) {
      if (bodies.size() == 1) {
        whole.addCode(body);
      } else {
        String piece = name + "Part" + (pieces.size() + 1);
        whole.addStatement("$L($L)", piece, String.join(", ", arrays));
        pieces.add(
            withArrays(MethodSpec.methodBuilder(piece))
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addCode(body)
                .build());
      }
    }
    type.addMethod(withArrays(whole).addAnnotation(Override.class).addCode(end).build())
        .addMethods(pieces);
  }

  private MethodSpec.Builder withArrays(MethodSpec.Builder method) {
    arrays.forEach(array -> method.addParameter(double[].class, array));
    return method;
  }

  private List<CodeBlock> bodies() {
    List<CodeBlock> copies = new ArrayList<>();
    int[] outputs = program.outputs();
    for (int i = 0; i < outputs.length; i++) {
      String destination = arrays.size() == 1 ? element(0, outputs[i]) : element(2, i);
      String home = outputs[i] == Program.ONE ? "1" : local(outputs[i]).home;
      if (home.isEmpty()) {
        local(outputs[i]).destinations.add(destination);
      } else {
        copies.add(CodeBlock.of("$L = $L;\n", destination, home));
      }
    }
    chooseNames();
    List<CodeBlock> bodies = new ArrayList<>();
    for (List<Statement> part : parts) {
      CodeBlock.Builder body = CodeBlock.builder();
      part.forEach(statement -> write(statement, bodies.size(), body));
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

  private void chooseNames() {
    List<String> wanted = new ArrayList<>();
    locals.forEach(it -> wanted.add(it.name.isEmpty() ? "t" + wanted.size() : it.name));
    List<String> identifiers =
        JavaNames.identifiers(wanted, Stream.concat(arrays.stream(), Stream.of("Math")).toList());
    IntStream.range(0, locals.size()).forEach(i -> locals.get(i).name = identifiers.get(i));
  }

  private void write(Statement statement, int part, CodeBlock.Builder body) {
    for (Local operand : statement.operands.values()) {
      // Loaded only now, it is less likely to be spilled.
      if (operand.loadedIn != part) {
        operand.loadedIn = part;
        body.add("double $L = $L;\n", operand.name, operand.home);
      }
    }
    Local result = statement.result;
    List<String> stores = result.destinations;
    if (stores.isEmpty() && result.lastReadIn > part) {
      stores.add(element(arrays.size() - 1, statement.instruction.target()));
    }
    if (result.lastReadIn < 0 && stores.size() == 1 && statement.instruction.name().isEmpty()) {
      body.addStatement("$L = $L", stores.get(0), expression(statement));
      return;
    }
    body.addStatement("double $L = $L", result.name, expression(statement));
    result.loadedIn = part;
    for (String store : stores) {
      body.add("$L = $L;\n", store, result.name);
      result.home = store;
    }
  }

  private CodeBlock expression(Statement statement) {
    Operation operation = statement.instruction.operation();
    if (operation == Operation.ADD) {
      return sum(statement);
    }
    Term operands = statement.instruction.terms().get(0);
    String a = nameOf(operands.left(), statement);
    String b = nameOf(operands.right(), statement);
    return switch (operation) {
      case INVERT -> CodeBlock.of("1 / $L", a);
      case ROOT ->
          operands.right() == Program.ONE
              ? CodeBlock.of("$T.sqrt($L)", Math.class, a)
              : CodeBlock.of("$T.pow($L, 1 / $L)", Math.class, a, b);
      case POWER -> CodeBlock.of("$T.pow($L, $L)", Math.class, a, b);
      case ABS, SIN, COS, EXP, LOG, ASIN, ACOS ->
          CodeBlock.of("$T.$L($L)", Math.class, operation.name().toLowerCase(Locale.ROOT), a);
      case ATAN2 -> CodeBlock.of("atan2($L, $L)", a, b);
      case UNIT_X -> CodeBlock.of("unitX($L, $L)", a, b);
      case UNIT_Y -> CodeBlock.of("unitY($L, $L)", a, b);
      case CLAMP -> CodeBlock.of("clamp($L, $L)", a, b);
      case ADD, SUBTRACT, MULTIPLY, NEGATE, FREE ->
          throw new IllegalArgumentException(operation + " is part of a sum");
    };
  }

  /** The factors stand in the order in which a tape multiplies them, so that both round alike. */
  private CodeBlock sum(Statement statement) {
    CodeBlock.Builder sum = CodeBlock.builder();
    for (Term term : statement.instruction.terms()) {
      boolean negative = term.factor().signum() < 0;
      StringJoiner factors = new StringJoiner(" * ").setEmptyValue("1");
      if (!term.factor().abs().equals(Rational.ONE)) {
        factors.add(literals.computeIfAbsent(term.factor().abs(), ProgramWriter::literal));
      }
      for (int slot : List.of(term.left(), term.right())) {
        if (slot != Program.ONE) {
          factors.add(nameOf(slot, statement));
        }
      }
      sum.add(
          sum.isEmpty() ? (negative ? "-$L" : "$L") : (negative ? "$W- $L" : "$W+ $L"),
          factors.toString());
    }
    return sum.isEmpty() ? CodeBlock.of("0") : sum.build();
  }

  /** {@code Double.toString} differs between JDKs, and the generated text must not. */
  private static String literal(Rational constant) {
    if (constant.isInteger() && constant.numerator().bitLength() < Integer.SIZE) {
      return constant.toString();
    }
    double value = constant.doubleValue();
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
      if (Double.parseDouble(rounded.toString()) == value) {
        return rounded.scale() == 0 ? rounded + ".0" : rounded.toString();
      }
    }
  }

  private static String nameOf(int slot, Statement statement) {
    return slot == Program.ONE ? "1" : Objects.requireNonNull(statement.operands.get(slot)).name;
  }

  private String element(int array, int index) {
    return arrays.get(array) + "[" + index + "]";
  }
}
