package dev.staircase.campaigns.structured;

import dev.staircase.campaigns.oracle.Oracle.Root;
import dev.staircase.campaigns.oracle.Oracle.Roots;
import dev.staircase.campaigns.oracle.Oracle.Standing;
import dev.staircase.campaigns.oracle.Real;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The real roots of an instance, with each parameter taken as the rational number that it is, and
 * how firmly the parameters fix them. No solver has a say in this.
 *
 * <p>The parameters are {@linkplain Instance#nudged nudged} by 1e-9, both ways along two random
 * directions, or along eight if the equations have no real root. A <em>root is regular</em> if it
 * is
 *
 * <ul>
 *   <li>well conditioned: no nudge moves it by more than 1e-4 of its scale;
 *   <li>simple: a nudge of 1e-15 moves it at least 10,000 times less;
 *   <li>alone: every other root is 100 times as far as it moves, and 1e-7 of its size away;
 *   <li>not within rounding of a pole or an open edge: it stays clear while it and the parameters
 *       move by 2^−50 of themselves, and by as much more as its conditioning adds.
 * </ul>
 *
 * <p>An <em>instance is regular</em> if its solutions are finitely many and all regular, and no
 * nudge adds or removes one, other than a regular root that crosses a closed edge. Complex roots,
 * roots at infinity and roots well outside {@code where} do not count against it. It is also
 * <em>smooth</em> if every real root of the equations, inside {@code where} or not, is well
 * conditioned, simple and alone, and no nudge changes their number.
 */
final class Truth {
  /**
   * A root of the equations.
   *
   * @param isFirm whether it is well conditioned, simple and alone
   * @param isClear whether it is clear of poles and open edges
   * @param rounding how far rounding may move it in each coordinate
   * @param tolerance how far a point may be from it in each coordinate, and still stand for it
   * @param images where the nudges move it
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Known(
      Root root,
      boolean isFirm,
      boolean isClear,
      double[] rounding,
      double[] tolerance,
      List<Root> images) {
    boolean isSolution() {
      return root.standing().isInside();
    }

    boolean isRegular() {
      return isFirm && isClear;
    }
  }

  private static final double NUDGE = 1e-9;
  private static final double FAR = 1e-4;
  private static final double ALONE = 100;
  private static final double ROUNDING = 0x1p-50;

  /** A firm root must be returned this closely, unless a nudge moves it further. */
  private static final double ACCURATE = 1e-7;

  /** A root that its parameters fix badly, or not at all, must still be returned this closely. */
  private static final double LOOSEST = 1e-2;

  final Instance instance;
  final Roots roots;
  final List<Known> known;

  private final List<Roots> nudged;
  private final List<Roots> slightlyNudged;

  Truth(Instance instance) {
    this.instance = instance;
    roots = instance.nudged(0, 0);
    boolean none = roots.list().isEmpty();
    nudged = bothWays(NUDGE, none ? 8 : 2).toList();
    slightlyNudged = none ? List.of() : List.of(instance.nudged(0, 1e-6 * NUDGE));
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
    List<Root> images =
        known.stream().filter(Known::isRegular).flatMap(it -> it.images.stream()).toList();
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

  /** Whether the equations without {@code where} have a root that is not firm, or gain one. */
  boolean hasSingularEquations() {
    return !known.stream().allMatch(Known::isFirm)
        || nudged.stream().anyMatch(it -> it.list().size() != known.size());
  }

  private Known examine(Root root) {
    List<Real> x = root.point();
    double[] sizes = instance.sizes(x);
    double[] scales = instance.scales(x);
    List<Root> images = images(x, nudged);
    List<Root> slightImages = images(x, slightlyNudged);
    double[] moves = moves(x, images, times(NUDGE, sizes));
    double moved = farthest(x, images);
    boolean persists = images.size() == nudged.size();
    boolean firm =
        persists
            && moved <= FAR
            && !slightImages.isEmpty()
            && farthest(x, slightImages) <= 1e-4 * moved
            && Stream.concat(Stream.of(roots), nudged.stream())
                .allMatch(it -> count(x, it.list(), ALONE, moves) == 1);
    double[] rounding =
        firm
            ? times(ROUNDING / NUDGE, moves)
            : moves(x, images(x, bothWays(ROUNDING, 1).toList()), times(ROUNDING, sizes));
    double[] tolerance = moves(x, images, times(ACCURATE, sizes));
    if (!firm) {
      double loose = persists ? FAR + moved : LOOSEST;
      // A short length in a vast scene has no digits of its own.
      Arrays.setAll(tolerance, j -> Math.max(loose * scales[j], NUDGE * instance.extent(j)));
    }
    boolean clear =
        instance
            .subject
            .oracle
            .standing(instance.parametersWithin(ROUNDING), Instance.blurred(x, 1, rounding))
            .filter(Standing::open)
            .isPresent();
    return new Known(root, firm, clear, rounding, tolerance, images);
  }

  /** The nearest root of each nudged instance, where one is near at all. */
  private List<Root> images(List<Real> x, List<Roots> instances) {
    double[] scales = instance.scales(x);
    Comparator<Root> nearest =
        Comparator.comparingDouble(it -> instance.distance(x, it.point(), scales));
    return instances.stream()
        .flatMap(it -> it.list().stream().min(nearest).stream())
        .filter(it -> instance.distance(x, it.point(), scales) <= LOOSEST)
        .toList();
  }

  private double farthest(List<Real> x, List<Root> images) {
    double[] scales = instance.scales(x);
    return images.stream()
        .mapToDouble(it -> instance.distance(x, it.point(), scales))
        .max()
        .orElse(0);
  }

  /** The largest gap to an image in each coordinate, or else the floor. */
  private double[] moves(List<Real> x, List<Root> images, double[] floor) {
    double[] moves = floor.clone();
    for (Root image : images) {
      double[] gaps = instance.gaps(x, image.point());
      Arrays.setAll(moves, j -> Math.max(moves[j], gaps[j]));
    }
    return moves;
  }

  private static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(it -> factor * it).toArray();
  }

  private long count(List<Real> x, List<Root> others, double radius, double[] widths) {
    return others.stream().filter(it -> instance.distance(x, it.point(), widths) <= radius).count();
  }

  /**
   * Whether a root is double exactly, and not just nearly. A nudge of 1e-44 splits such a root into
   * two that are 1e-22 apart, while it moves a triple one by 1e-15.
   */
  boolean isDouble(Known it) {
    List<Real> x = it.root.point();
    double[] sizes = instance.sizes(x);
    if (it.isFirm || !roots.complete() || count(x, roots.list(), 1e-18, sizes) > 1) {
      return false;
    }
    long most =
        bothWays(1e-44, 2).mapToLong(moved -> count(x, moved.list(), 1e-18, sizes)).max().orElse(0);
    return most == 2;
  }
}
