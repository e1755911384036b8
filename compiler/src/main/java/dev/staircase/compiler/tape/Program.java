package dev.staircase.compiler.tape;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import dev.staircase.solver.tape.Tape;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A straight-line program on numbered slots: the runtime's {@link Tape}, with exact constants and
 * with names. Slot {@link #ONE} holds 1, and two arrays of inputs follow it.
 */
public final class Program {
  public static final int ONE = 0;

  /** A longer program would take too long to compile and to load as Java. */
  private static final int MOST_WRITTEN_TERMS = 40_000;

  /** A constant times two slots. */
  public record Term(Rational factor, int left, int right) {}

  /**
   * One value.
   *
   * @param name empty if it has none
   * @param operation {@link Operation#ADD} for the sum of the terms. Any other is applied to the
   *     two slots of the only term; a root whose index is {@link #ONE} is a square root
   */
  public record Instruction(int target, String name, Operation operation, List<Term> terms) {}

  private final int firstInputs;
  private final int secondInputs;
  private final int slotCount;
  private final Map<Integer, String> givenNames;
  private final List<Instruction> instructions;
  private final int[] outputs;
  private final int cost;
  private @Nullable Tape tape;
  private List<Rational> factors = List.of();

  Program(
      int firstInputs,
      int secondInputs,
      int slotCount,
      Map<Integer, String> givenNames,
      List<Instruction> instructions,
      int[] outputs) {
    this.firstInputs = firstInputs;
    this.secondInputs = secondInputs;
    this.slotCount = slotCount;
    this.givenNames = givenNames;
    this.instructions = List.copyOf(instructions);
    this.outputs = outputs;
    cost = instructions.stream().mapToInt(it -> it.terms.size()).sum();
  }

  /** The part of a graph that leads from two arrays of inputs to an array of results. */
  public static Program of(Graph graph, List<Node> first, List<Node> second, List<Node> results) {
    List<Node> inputs = Stream.concat(first.stream(), second.stream()).toList();
    return new Assembler(graph, inputs, List.of(results)).program(first.size(), second.size());
  }

  public static Program of(Graph graph, List<Node> inputs, List<Node> results) {
    return of(graph, inputs, List.of(), results);
  }

  public int firstInputs() {
    return firstInputs;
  }

  public int secondInputs() {
    return secondInputs;
  }

  public int slotCount() {
    return slotCount;
  }

  /** The name of the value that a slot holds at the start, or an empty one. */
  public String givenName(int slot) {
    return givenNames.getOrDefault(slot, "");
  }

  public List<Instruction> instructions() {
    return instructions;
  }

  /** The slots that hold the results at the end. */
  public int[] outputs() {
    return outputs.clone();
  }

  /** The number of terms and other operations. */
  public int cost() {
    return cost;
  }

  /** Whether it is short enough to be written out, rather than run from its tape. */
  public boolean isShort() {
    return cost() <= MOST_WRITTEN_TERMS && outputs.length <= MOST_WRITTEN_TERMS;
  }

  /** The distinct factors of the terms, in the order of the tape's constants. */
  public List<Rational> constants() {
    tape();
    return factors;
  }

  /** The results in {@code double}, with the same bits on every machine. */
  public double[] at(double... inputs) {
    double[] slots = new double[tape().room()];
    slots[ONE] = 1;
    System.arraycopy(inputs, 0, slots, 1, firstInputs + secondInputs);
    tape().execute(slots);
    double[] results = new double[outputs.length];
    Arrays.setAll(results, i -> slots[outputs[i]]);
    return results;
  }

  Tape tape() {
    if (tape == null) {
      Map<Rational, Integer> places = new LinkedHashMap<>();
      IntStream.Builder code = IntStream.builder();
      instructions.forEach(instruction -> encode(instruction, places, code));
      factors = List.copyOf(places.keySet());
      double[] constants = factors.stream().mapToDouble(Rational::doubleValue).toArray();
      tape =
          new Tape(
              firstInputs,
              secondInputs,
              slotCount,
              constants,
              code.build().toArray(),
              outputs,
              true);
    }
    return tape;
  }

  @SuppressWarnings("EnumOrdinal") // Tapes hold the ordinals.
  private static void encode(
      Instruction instruction, Map<Rational, Integer> places, IntStream.Builder code) {
    code.add(instruction.target);
    if (instruction.operation == Operation.ADD) {
      code.add(instruction.terms.size());
      for (Term term : instruction.terms) {
        code.add(places.computeIfAbsent(term.factor, unused -> places.size()))
            .add(term.left)
            .add(term.right);
      }
      return;
    }
    Term operands = instruction.terms.get(0);
    int opcode =
        switch (instruction.operation) {
          case ABS -> Tape.ABSOLUTE;
          case INVERT -> Tape.RECIPROCAL;
          case ROOT -> operands.right == ONE ? Tape.SQUARE_ROOT : Tape.FUNCTION;
          default -> Tape.FUNCTION;
        };
    if (opcode == Tape.FUNCTION) {
      code.add(opcode).add(instruction.operation.ordinal()).add(operands.left).add(operands.right);
    } else {
      code.add(opcode).add(operands.left);
    }
  }
}
