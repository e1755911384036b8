package dev.staircase.compiler.chain;

import dev.staircase.solver.chain.SixJointLoop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Ranks the cuts of a loop of six joints. Which of their pencils are regular depends on the axes
 * and on the pose, so each cut is tried at generic and at working poses, and a greedy cover of
 * those poses makes the list.
 */
final class CutSelection {
  private static final int JOINTS = 6;
  private static final int POSES = 240;
  private static final int MOST_CUTS = 6;
  private static final double SLACK = 1e-15;

  /** The slack under which only a well conditioned pencil still vouches for its roots. */
  private static final double WIDE_SLACK = 1e-9;

  private CutSelection() {}

  /**
   * The cuts for {@link SixJointLoop}, best first, or none if the joints are dependent.
   *
   * @param geometries the axes of some instances; a goal that follows them is ignored
   */
  static int[] of(boolean[] slides, List<double[]> geometries) {
    Random random = new Random(1);
    List<double[]> poses = new ArrayList<>();
    for (int i = 0; i < POSES; i++) {
      poses.add(plant(slides, geometries.get(random.nextInt(geometries.size())), i % 6, random));
    }
    List<Integer> cuts = new ArrayList<>();
    BitSet[] served = new BitSet[SixJointLoop.CUTS];
    boolean independent = false;
    for (int cut = 0; cut < SixJointLoop.CUTS; cut++) {
      if (SixJointLoop.admits(slides, cut)) {
        SixJointLoop loop = new SixJointLoop(slides, new int[] {cut});
        cuts.add(cut);
        served[cut] = new BitSet();
        for (int i = 0; i < POSES; i++) {
          int count = loop.solve(poses.get(i), SLACK);
          independent |= IntStream.range(0, count).anyMatch(k -> loop.regular[k]);
          if (count > 0 && loop.isComplete()) {
            served[cut].set(i);
            served[cut].set(
                POSES + i, loop.solve(poses.get(i), WIDE_SLACK) > 0 && loop.isComplete());
          }
        }
      }
    }
    return independent ? cover(cuts, served) : new int[0];
  }

  /** Takes the cut that adds most, until none adds anything. A second is kept for bad luck. */
  private static int[] cover(List<Integer> cuts, BitSet[] served) {
    List<Integer> chosen = new ArrayList<>();
    BitSet covered = new BitSet();
    Comparator<Integer> byGain =
        Comparator.<Integer>comparingInt(cut -> gain(served[cut], covered))
            .thenComparing(cut -> chosen.stream().noneMatch(other -> other / 4 == cut / 4))
            .thenComparingInt(cut -> served[cut].cardinality());
    while (!cuts.isEmpty() && chosen.size() < MOST_CUTS) {
      Integer best = cuts.stream().max(byGain).orElseThrow();
      if (chosen.size() >= 2 && gain(served[best], covered) == 0) {
        cuts.removeIf(cut -> served[cut].isEmpty());
        if (chosen.size() >= 3 || cuts.isEmpty()) {
          break;
        }
        best = cuts.stream().max(byGain).orElseThrow();
      }
      cuts.remove(best);
      chosen.add(best);
      covered.or(served[best]);
    }
    return chosen.stream().mapToInt(Integer::intValue).toArray();
  }

  private static int gain(BitSet served, BitSet covered) {
    return (int) served.stream().filter(pose -> !covered.get(pose)).count();
  }

  /** A reachable goal: generic, with the last axis parallel to the first, or at round angles. */
  private static double[] plant(boolean[] slides, double[] axes, int kind, Random random) {
    double[] values = new double[JOINTS];
    for (int i = 0; i < JOINTS; i++) {
      int steps = kind == 4 ? 4 : 24;
      double turns = kind < 4 ? random.nextDouble() : (double) random.nextInt(steps) / steps;
      values[i] = slides[i] ? (turns - 0.4) * extent(slides, axes) : 2 * Math.PI * turns;
    }
    if (kind == 2 || kind == 3) {
      alignEnds(slides, axes, values);
    }
    double[] geometry = Arrays.copyOf(axes, 6 * JOINTS + 12);
    System.arraycopy(Screws.pose(slides, axes, values, JOINTS), 0, geometry, 6 * JOINTS, 12);
    return geometry;
  }

  /** The greatest difference in a coordinate between the points of two axes, or else 1. */
  private static double extent(boolean[] slides, double[] axes) {
    double extent = 0;
    for (int i = 0; i < JOINTS; i++) {
      for (int j = 0; j < i; j++) {
        for (int k = 3; k < 6 && !slides[i] && !slides[j]; k++) {
          extent = Math.max(extent, Math.abs(axes[6 * i + k] - axes[6 * j + k]));
        }
      }
    }
    return extent > 0 ? extent : 1;
  }

  /**
   * Turns each inner joint in turn so that the last axis comes nearest to the first's direction.
   */
  private static void alignEnds(boolean[] slides, double[] axes, double[] values) {
    double[] first = Screws.direction(slides, axes, values, 0);
    double sign =
        Math.copySign(1, Screws.dot(first, Screws.direction(slides, axes, values, JOINTS - 1)));
    for (int step = 0; step < 200; step++) {
      int joint = 1 + step % (JOINTS - 2);
      double[] axis = Screws.direction(slides, axes, values, joint);
      double[] from = Screws.cross(axis, Screws.direction(slides, axes, values, JOINTS - 1));
      double[] to = Screws.cross(axis, first);
      if (!slides[joint] && Screws.dot(from, from) * Screws.dot(to, to) > 1e-12) {
        values[joint] +=
            StrictMath.atan2(
                sign * Screws.dot(axis, Screws.cross(from, to)), sign * Screws.dot(from, to));
      }
    }
  }
}
