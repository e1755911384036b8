package dev.staircase.compiler.tape;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Tape;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A tape, with what its writer needs to know besides. Slot {@link #ONE} holds 1, and two arrays of
 * inputs follow it.
 *
 * @param constants those of the tape, exactly
 * @param names for each instruction the name of its value, or an empty one
 * @param givenNames by slot, the names of inputs and of what other routines compute
 * @param cost the number of terms and other operations
 */
public record Program(
    Tape tape,
    List<Rational> constants,
    List<String> names,
    Map<Integer, String> givenNames,
    int cost) {
  public static final int ONE = 0;

  /** A longer program would take too long to compile and to load as Java. */
  private static final int MOST_WRITTEN_TERMS = 40_000;

  /** The part of a graph that leads from two arrays of inputs to an array of results. */
  public static Program of(Graph graph, List<Node> first, List<Node> second, List<Node> results) {
    List<Node> inputs = Stream.concat(first.stream(), second.stream()).toList();
    return new Assembler(graph, inputs, List.of(results))
        .program(0, first.size(), second.size(), results);
  }

  public static Program of(Graph graph, List<Node> inputs, List<Node> results) {
    return of(graph, inputs, List.of(), results);
  }

  /** Whether it is short enough to be written out, rather than run from its tape. */
  public boolean isShort() {
    return cost <= MOST_WRITTEN_TERMS && tape.outputs.length <= MOST_WRITTEN_TERMS;
  }

  /** The results in {@code double}, with the same bits on every machine. */
  public double[] at(double... inputs) {
    double[] results = new double[tape.outputs.length];
    tape.run(
        inputs,
        Arrays.copyOfRange(inputs, tape.firstInputs, inputs.length),
        results,
        new double[tape.room()]);
    return results;
  }
}
