package dev.staircase.processor.solver;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.staircase.compiler.tape.Program;
import dev.staircase.field.Rational;
import dev.staircase.processor.source.JavaNames;
import dev.staircase.solver.tape.Operation;
import dev.staircase.solver.tape.Tape;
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

  /** The instruction at a place of the tape, and the value that each slot which it reads holds. */
  private record Statement(int at, boolean isNamed, Local result, Map<Integer, Local> operands) {}

  private final Program program;
  private final Tape tape;
  private final List<String> arrays;
  private final List<List<Statement>> parts = new ArrayList<>();
  private final Map<Rational, String> literals = new HashMap<>();
  private final List<Local> locals = new ArrayList<>();
  private final Map<Integer, Local> bySlot = new HashMap<>();

  private ProgramWriter(Program program, List<String> arrays) {
    this.program = program;
    this.arrays = arrays;
    tape = program.tape();
    int terms = TERMS_PER_METHOD;
    for (int at = 0, index = 0; at < tape.code.length; at = tape.next(at)) {
      int size = Math.max(1, tape.code[at + 1]);
      if (terms + size > TERMS_PER_METHOD) {
        parts.add(new ArrayList<>());
        terms = 0;
      }
      parts.get(parts.size() - 1).add(statement(at, program.names().get(index++)));
      terms += size;
    }
  }

  /**
   * Adds a method with the program for its body, unless that is too long. A routine works in its
   * one array. A formula reads two, fills a third, has a fourth as scratch space, and returns true.
   *
   * @return the methods that it calls in turn, with its own parameters, if it is in several parts
   */
  static List<MethodSpec> addTo(TypeSpec.Builder type, MethodSpec.Builder method, Program program) {
    if (!program.isShort()) {
      return List.of();
    }
    MethodSpec signature = method.build();
    List<String> arrays = signature.parameters().stream().map(ParameterSpec::name).toList();
    List<CodeBlock> bodies = new ProgramWriter(program, arrays).bodies();
    List<MethodSpec> pieces = new ArrayList<>();
    for (CodeBlock body : bodies) {
      String piece = signature.name() + "Part" + (pieces.size() + 1);
      if (bodies.size() == 1) {
        method.addCode(body);
      } else {
        method.addStatement("$L($L)", piece, String.join(", ", arrays));
        pieces.add(
            MethodSpec.methodBuilder(piece)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameters(signature.parameters())
                .addCode(body)
                .build());
      }
    }
    type.addMethod(method.addCode(arrays.size() == 1 ? "" : "return true;\n").build())
        .addMethods(pieces);
    return pieces;
  }

  private Statement statement(int at, String name) {
    Map<Integer, Local> operands = new LinkedHashMap<>();
    for (int slot : tape.operands(at)) {
      if (slot != Program.ONE) {
        operands.computeIfAbsent(slot, this::local).lastReadIn = parts.size() - 1;
      }
    }
    Local result = new Local(name);
    locals.add(result);
    bySlot.put(tape.code[at], result);
    return new Statement(at, !name.isEmpty(), result, operands);
  }

  /** What no instruction has written is an input, or comes from an earlier routine. */
  private Local local(int slot) {
    return bySlot.computeIfAbsent(
        slot,
        unused -> {
          Local given = new Local(program.givenNames().getOrDefault(slot, ""));
          int second = slot - 1 - tape.firstInputs;
          given.home =
              arrays.size() == 1
                  ? element(0, slot)
                  : second < 0 ? element(0, slot - 1) : element(1, second);
          locals.add(given);
          return given;
        });
  }

  private List<CodeBlock> bodies() {
    List<CodeBlock> copies = new ArrayList<>();
    int[] outputs = tape.outputs;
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
      stores.add(element(arrays.size() - 1, tape.code[statement.at]));
    }
    if (result.lastReadIn < 0 && stores.size() == 1 && !statement.isNamed) {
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

  @SuppressWarnings("EnumOrdinal") // A tape holds a function by its ordinal.
  private CodeBlock expression(Statement statement) {
    int opcode = tape.code[statement.at + 1];
    if (opcode >= 0) {
      return sum(statement);
    }
    int[] operands = tape.operands(statement.at);
    String a = nameOf(operands[0], statement);
    String b = nameOf(operands[operands.length - 1], statement);
    if (opcode != Tape.FUNCTION) {
      return opcode == Tape.RECIPROCAL
          ? CodeBlock.of("1 / $L", a)
          : CodeBlock.of("$T.$L($L)", Math.class, opcode == Tape.ABSOLUTE ? "abs" : "sqrt", a);
    }
    Operation function = Operation.values()[tape.code[statement.at + 2]];
    String name = function.name().toLowerCase(Locale.ROOT);
    return switch (function) {
      case ROOT -> CodeBlock.of("$T.pow($L, 1 / $L)", Math.class, a, b);
      case POWER -> CodeBlock.of("$T.pow($L, $L)", Math.class, a, b);
      case UNIT_X -> CodeBlock.of("unitX($L, $L)", a, b);
      case UNIT_Y -> CodeBlock.of("unitY($L, $L)", a, b);
      case ATAN2, CLAMP -> CodeBlock.of("$L($L, $L)", name, a, b);
      default -> CodeBlock.of("$T.$L($L)", Math.class, name, a);
    };
  }

  /** The factors stand in the order in which a tape multiplies them, so that both round alike. */
  private CodeBlock sum(Statement statement) {
    CodeBlock.Builder sum = CodeBlock.builder();
    for (int at = statement.at + 2; at < tape.next(statement.at); at += 3) {
      Rational constant = program.constants().get(tape.code[at]);
      boolean negative = constant.signum() < 0;
      StringJoiner factors = new StringJoiner(" * ").setEmptyValue("1");
      if (!constant.abs().equals(Rational.ONE)) {
        factors.add(literals.computeIfAbsent(constant.abs(), ProgramWriter::literal));
      }
      for (int slot : List.of(tape.code[at + 1], tape.code[at + 2])) {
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
