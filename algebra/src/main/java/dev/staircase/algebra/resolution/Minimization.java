package dev.staircase.algebra.resolution;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cancels the constant entries of Schreyer's resolution.
 *
 * <p>A constant entry pairs a generator of one module, its pivot, with a generator of the module
 * before, which the pivot expresses by others. Both go. The pairs are found from the constants
 * alone, so that only the few generators that stay have their whole images reduced.
 */
public final class Minimization {
  private final SchreyerComplex complex;
  private final Frame frame;
  private final List<BitSet> pivots = new ArrayList<>();
  private final List<BitSet> expressed = new ArrayList<>();

  private Minimization(SchreyerComplex complex) {
    this.complex = complex;
    frame = complex.frame();
    for (int level = 0; level <= frame.length(); level++) {
      pivots.add(new BitSet());
      expressed.add(new BitSet());
    }
  }

  /** The generators of F_0, F_1, ... by increasing degree. F_0 stays whole on request. */
  public static List<List<Column>> of(SchreyerComplex complex, boolean keepsFirstModule) {
    Minimization minimization = new Minimization(complex);
    // From the end, since a generator that is expressed by others need not be tried as a pivot.
    for (int level = complex.frame().length(); level > (keepsFirstModule ? 1 : 0); level--) {
      minimization.findPivots(level);
    }
    List<List<Column>> modules = new ArrayList<>();
    modules.add(
        IntStream.of(minimization.survivors(0))
            .mapToObj(unit -> new Column(minimization.degree(0, unit), List.of()))
            .toList());
    for (int level = 1; level <= complex.frame().length(); level++) {
      List<Column> columns = minimization.reducedSurvivors(level);
      if (columns.isEmpty()) {
        break;
      }
      modules.add(columns);
    }
    return modules;
  }

  private void findPivots(int level) {
    ConstantPivots echelon = new ConstantPivots(complex, level, new BitSet());
    for (int generator : survivors(level)) {
      int row = echelon.addConstantPart(generator);
      if (row >= 0) {
        pivots.get(level).set(generator);
        expressed.get(level - 1).set(row);
      }
    }
  }

  private List<Column> reducedSurvivors(int level) {
    int[] survivors = survivors(level);
    if (survivors.length == 0) {
      return List.of();
    }
    int highest = degree(level, survivors[survivors.length - 1]);
    ConstantPivots echelon = new ConstantPivots(complex, level, pivots.get(level - 1));
    for (int generator : frame.byDegree(level)) {
      if (pivots.get(level).get(generator) && degree(level, generator) <= highest) {
        echelon.add(generator);
      }
    }
    int[] rows = survivors(level - 1);
    int[] newPosition = new int[frame.module(level - 1).size()];
    for (int row = 0; row < rows.length; row++) {
      newPosition[rows[row]] = row;
    }
    return echelon.remainders(survivors, newPosition);
  }

  /** F_0 keeps its order, since it is the user's. */
  private int[] survivors(int level) {
    return (level == 0
            ? IntStream.range(0, frame.module(0).size())
            : IntStream.of(frame.byDegree(level)))
        .filter(g -> !pivots.get(level).get(g) && !expressed.get(level).get(g))
        .toArray();
  }

  private int degree(int level, int generator) {
    return frame.module(level).get(generator).degree();
  }
}
