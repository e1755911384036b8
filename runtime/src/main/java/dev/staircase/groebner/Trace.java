package dev.staircase.groebner;

import dev.staircase.field.Field;
import dev.staircase.kernel.ExponentOverflow;
import dev.staircase.kernel.Kernel;
import dev.staircase.linear.Coefficients;
import dev.staircase.linear.Eliminator;
import dev.staircase.linear.LaneReplay;
import dev.staircase.linear.Matrix;
import dev.staircase.linear.Pivot;
import dev.staircase.linear.Row;
import dev.staircase.linear.StraightLine;
import dev.staircase.linear.StraightLineWriter;
import dev.staircase.polynomial.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Traverso's trace: the matrices of a run of F4, to be reduced again with other coefficients or
 * modulo another prime, with no pairs and no search. Immutable.
 *
 * <p>A replay that keeps the rows that reduced to zero is itself a run of F4, and proves its
 * result. One that drops them is right if they would vanish again.
 */
public final class Trace {
  private final Kernel kernel;
  private final List<Terms> inputs;
  private final List<Step> steps;
  private final List<long[]> results;
  private final List<Terms> basis;
  private final int valueCount;
  private final @Nullable StraightLine program;

  /** A matrix, and the shapes of the rows that it gave. The last step reduces the tails. */
  record Step(Matrix matrix, List<Row> shapes) {}

  private Trace(
      Kernel kernel, Field field, List<Terms> inputs, Settings settings, TraceRecorder recorder) {
    this.kernel = kernel;
    this.inputs = inputs;
    basis = new F4(kernel, field, inputs, settings, recorder).complete();
    program = recorder.program();
    steps = program == null ? recorder.steps() : List.of();
    results = recorder.results();
    valueCount =
        inputs.stream().mapToInt(Terms::size).sum()
            + steps.stream()
                .flatMap(step -> step.shapes().stream())
                .mapToInt(shape -> 1 + shape.size())
                .sum();
  }

  public static Trace learn(
      Kernel kernel, Field field, List<Terms> generators, Settings settings, boolean keepZeroRows) {
    return new Trace(kernel, field, generators, settings, new TraceRecorder(keepZeroRows, null));
  }

  /** The same for replays over this field alone, which a small trace does as straight-line code. */
  public static Trace learnForOneField(
      Kernel kernel, Field field, List<Terms> generators, Settings settings, boolean keepZeroRows) {
    return new Trace(
        kernel,
        field,
        generators,
        settings,
        new TraceRecorder(keepZeroRows, writer(field, generators, false)));
  }

  private static @Nullable StraightLineWriter writer(
      Field field, List<Terms> generators, boolean forBatches) {
    return StraightLineWriter.serves(field)
        ? new StraightLineWriter(field, generators.stream().mapToInt(Terms::size).sum(), forBatches)
        : null;
  }

  /**
   * A trace of the same system for {@link #replayAll} alone, or this one if it is too large for
   * that.
   */
  public Trace forBatches(Field field, Settings settings, boolean keepZeroRows) {
    if (program == null) {
      return this;
    }
    Trace other =
        new Trace(
            kernel,
            field,
            inputs,
            settings,
            new TraceRecorder(keepZeroRows, writer(field, inputs, true)));
    return other.program == null ? this : other;
  }

  /** The workspace of such a trace. */
  public LaneReplay newLanes() {
    return new LaneReplay(Objects.requireNonNull(program));
  }

  /**
   * As {@link #replay} for a block of systems. A null may also stand for one that needs other
   * pivots than the rest.
   */
  public List<@Nullable List<Terms>> replayAll(
      LaneReplay lanes, Field field, List<List<Terms>> systems) {
    List<Coefficients> loaded = new ArrayList<>();
    boolean[] fits = new boolean[systems.size()];
    for (List<Terms> generators : systems) {
      Coefficients values = new Coefficients(field);
      values.reserve(valueCount);
      fits[loaded.size()] = load(generators, values);
      loaded.add(values);
    }
    List<@Nullable List<Terms>> bases = new ArrayList<>();
    for (long[][] residues : lanes.run(loaded)) {
      bases.add(fits[bases.size()] ? withMonomials(residues) : null);
    }
    return bases;
  }

  private @Nullable List<Terms> withMonomials(long @Nullable [][] residues) {
    if (residues == null) {
      return null;
    }
    List<Terms> polynomials = new ArrayList<>(residues.length);
    for (int i = 0; i < residues.length; i++) {
      polynomials.add(Terms.ofResidues(kernel.layout(), results.get(i), residues[i]));
    }
    return polynomials;
  }

  public Kernel kernel() {
    return kernel;
  }

  /** The reduced basis of the system that was learnt. */
  public List<Terms> basis() {
    return basis;
  }

  /**
   * The reduced basis of generators, or null if they have a term that the learnt ones lacked, or if
   * a step gives a row of another shape.
   */
  public @Nullable List<Terms> replay(Eliminator eliminator, List<Terms> generators) {
    Coefficients values = new Coefficients(eliminator.field());
    values.reserve(valueCount);
    if (!load(generators, values)) {
      return null;
    }
    if (program != null) {
      return withMonomials(program.run(values));
    }
    int start = 0;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      List<Pivot> rows =
          i + 1 < steps.size()
              ? eliminator.echelon(step.matrix(), values, Long.MAX_VALUE).pivots()
              : eliminator.remainders(step.matrix(), values);
      start = values.size();
      if (!append(rows, step.shapes(), values)) {
        return null;
      }
    }
    List<Terms> reduced = new ArrayList<>();
    for (long[] monomials : results) {
      Element f = new Element(monomials, monomials.length / kernel.layout().words(), start);
      reduced.add(f.toTerms(kernel, values));
      start += f.size();
    }
    return reduced;
  }

  private boolean load(List<Terms> generators, Coefficients values) {
    if (generators.size() != inputs.size()) {
      return false;
    }
    for (int i = 0; i < inputs.size(); i++) {
      Terms shape = inputs.get(i);
      Terms f;
      try {
        f = generators.get(i).in(kernel.layout());
      } catch (ExponentOverflow largerThanTheLearnt) {
        return false;
      }
      int[] places = new int[f.size()];
      if (Arrays.equals(shape.monomials(), f.monomials())) {
        Arrays.setAll(places, term -> term);
      } else if (kernel.merge(shape.monomials(), f.monomials(), new int[shape.size()], places)
          > shape.size()) {
        return false;
      }
      int start = values.extend(shape.size());
      for (int term = 0; term < f.size(); term++) {
        Element.setCoefficient(f, term, values, start + places[term]);
      }
    }
    return true;
  }

  private static boolean append(List<Pivot> rows, List<Row> shapes, Coefficients values) {
    boolean fits = rows.size() == shapes.size();
    for (int i = 0; fits && i < rows.size(); i++) {
      fits =
          rows.get(i).row().lead() == shapes.get(i).lead()
              && Shapes.append(rows.get(i), shapes.get(i), values);
    }
    return fits;
  }
}
