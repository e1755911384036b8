package dev.staircase.campaigns.structured;

import dev.staircase.campaigns.oracle.Oracle.Root;
import dev.staircase.campaigns.oracle.Oracle.Roots;
import dev.staircase.campaigns.oracle.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The real roots of an instance, with each parameter taken as the rational number that it is, and
 * how firmly the parameters fix them. No solver has a say in this.
 *
 * <p>The parameters are {@linkplain Instance#nudged nudged} by 1e-9, both ways along two random
 * directions. A <em>root is regular</em> if it is
 *
 * <ul>
 *   <li>well conditioned: no nudge moves it by more than 1e-4 of its scale;
 *   <li>simple: a nudge of 1e-15 moves it at least 10,000 times less;
 *   <li>alone: every other root is 100 times as far as it moves, and 1e-7 of its size away;
 *   <li>not within rounding of a pole or an open edge: it stays clear while it and the parameters
 *       move by 2^−50 of themselves, or by as much more as its conditioning adds.
 * </ul>
 *
 * <p>An <em>instance is regular</em> if its solutions are finitely many and all regular, and no
 * nudge adds or removes one, other than a regular root that crosses a closed edge. Complex roots,
 * roots at infinity and roots well outside {@code where} do not count against it.
 */
final class Truth {
  /**
   * A root of the equations.
   *
   * @param rounding how far rounding may move it in each coordinate
   * @param isClear whether it stays off all poles and open edges then
   * @param tolerance how far a point may be from it in each coordinate, and still stand for it
   * @param images where the nudges move it, if it is regular
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Known(
      Root root,
      boolean isRegular,
      boolean isClear,
      double[] rounding,
      double[] tolerance,
      List<Root> images) {
    boolean isSolution() {
      return root.standing().isInside();
    }
  }

  private static final double NUDGE = 1e-9;
  private static final double FAR = 1e-4;
  private static final double ALONE = 100;
  static final double ROUNDING = 0x1p-50;

  /** A regular root must be returned this closely, unless a nudge moves it further. */
  private static final double ACCURATE = 1e-7;

  /** A root that its parameters fix badly, or not at all, must still be returned this closely. */
  private static final double LOOSEST = 1e-2;

  final Instance instance;
  final Roots roots;
  final List<Known> known;

  private final List<Roots> nudged;
  private final List<Root> slightlyNudged;

  Truth(Instance instance) {
    this.instance = instance;
    roots = instance.nudged(0, 0);
    nudged = bothWays(NUDGE, 2).toList();
    slightlyNudged = roots.list().isEmpty() ? List.of() : instance.nudged(0, 1e-6 * NUDGE).list();
    known = roots.list().stream().map(this::examine).toList();
  }

  Stream<Roots> bothWays(double fraction, int directions) {
    return IntStream.range(0, 2 * directions)
        .mapToObj(i -> instance.nudged(i / 2, i % 2 == 0 ? fraction : -fraction));
  }

  List<Known> solutions() {
    return known.stream().filter(Known::isSolution).toList();
  }

  boolean isRegular() {
    List<Root> images = known.stream().flatMap(it -> it.images.stream()).toList();
    return roots.complete()
        && solutions().stream().allMatch(Known::isRegular)
        && solutions().stream()
            .flatMap(it -> it.images.stream())
            .allMatch(it -> it.standing().open())
        && nudged.stream().allMatch(Roots::complete)
        && nudged.stream()
            .flatMap(it -> it.list().stream())
            .allMatch(it -> !it.standing().isInside() || images.contains(it));
  }

  /**
   * Whether the equations have a root outside {@code where} that a nudge adds, removes or splits.
   */
  boolean isSingularOutside() {
    return nudged.stream().anyMatch(it -> it.list().size() != known.size());
  }

  private Known examine(Root root) {
    List<Real> x = root.point();
    double[] sizes = instance.sizes(x);
    double[] scales = instance.scales(x);
    List<Root> images = new ArrayList<>();
    nudged.forEach(it -> nearest(x, it.list(), scales).ifPresent(images::add));
    double[] moves = times(NUDGE, sizes);
    double moved = 0;
    for (Root image : images) {
      double[] gaps = instance.gaps(x, image.point());
      Arrays.setAll(moves, j -> Math.max(moves[j], gaps[j]));
      moved = Math.max(moved, instance.distance(x, image.point(), scales));
    }
    double movedSlightly =
        nearest(x, slightlyNudged, scales)
            .map(it -> instance.distance(x, it.point(), scales))
            .orElse(Double.POSITIVE_INFINITY);
    boolean firm =
        moved <= FAR
            && movedSlightly <= 1e-4 * moved
            && Stream.concat(Stream.of(roots), nudged.stream())
                .allMatch(it -> count(x, it.list(), ALONE, moves) == 1);
    double[] rounding = firm ? times(ROUNDING / NUDGE, moves) : times(ROUNDING, sizes);
    boolean clear = isClearOfOpenEdges(x, rounding);
    if (firm && clear) {
      double[] tolerance = new double[sizes.length];
      Arrays.setAll(tolerance, j -> Math.max(moves[j], ACCURATE * sizes[j]));
      return new Known(root, true, true, rounding, tolerance, images);
    }
    double loose = images.size() == nudged.size() ? Math.min(LOOSEST, FAR + moved) : LOOSEST;
    return new Known(root, false, clear, rounding, times(loose, scales), List.of());
  }

  private static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(it -> factor * it).toArray();
  }

  private Optional<Root> nearest(List<Real> x, List<Root> others, double[] scales) {
    return others.stream()
        .min(Comparator.comparingDouble(it -> instance.distance(x, it.point(), scales)));
  }

  private long count(List<Real> x, List<Root> others, double radius, double[] widths) {
    return others.stream().filter(it -> instance.distance(x, it.point(), widths) <= radius).count();
  }

  /** A pole is an open edge too. */
  private boolean isClearOfOpenEdges(List<Real> x, double[] rounding) {
    return instance
        .subject
        .oracle
        .standing(instance.parametersWithin(ROUNDING), Instance.blurred(x, 1, rounding))
        .filter(it -> it.open())
        .isPresent();
  }

  /**
   * Whether a root is double exactly, and not just nearly. A nudge of 1e-44 splits such a root into
   * two that are 1e-22 apart, while it moves a triple one by 1e-15.
   */
  boolean isDouble(Known it) {
    List<Real> x = it.root.point();
    double[] sizes = instance.sizes(x);
    return !it.isRegular
        && roots.complete()
        && count(x, roots.list(), 1e-18, sizes) == 1
        && bothWays(1e-44, 2)
                .mapToLong(moved -> count(x, moved.list(), 1e-18, sizes))
                .max()
                .orElse(0)
            == 2;
  }
}
