package dev.staircase.compiler.chain;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A chain that its goal closes: the joints and then the goal's inverse make the identity. Its links
 * are numbered round and round, and a run of them may leave a figure in place.
 */
final class Loop {
  /** A figure before a run of links, and after it. The two differ if the run passes the goal. */
  record Kept(Figure before, Figure after) {}

  final Chain chain;
  final Space space;
  final Graph s;

  /** One more than the joints. */
  final int size;

  /** A typical distance between the joints. */
  final double scale;

  private final Probe probe;
  private final Constancy constancy;
  private final Map<List<Integer>, List<Kept>> kept = new HashMap<>();

  Loop(Chain chain, Probe probe, Constancy constancy) {
    this.chain = chain;
    this.probe = probe;
    this.constancy = constancy;
    space = chain.goal().space();
    s = space.s();
    size = chain.joints().size() + 1;
    double largest =
        probe.largest(
            Stream.concat(
                    chain.joints().stream().flatMap(it -> it.point().stream()),
                    chain.goal().origin().stream())
                .toList());
    scale = largest > 0 ? largest : 1;
  }

  boolean isGoal(int link) {
    return link % size == size - 1;
  }

  Joint joint(int link) {
    return chain.joints().get(link % size);
  }

  /** By the product of the links from one up to another, or by its inverse. */
  Figure moved(Figure figure, int from, int to, boolean backwards) {
    Figure moved = figure;
    for (int i = from; i < to; i++) {
      int link = backwards ? i : from + to - 1 - i;
      Frame goal = chain.goal();
      if (isGoal(link)) {
        moved =
            backwards
                ? moved.map(goal::move, goal::turn)
                : moved.map(goal::moveBack, goal::turnBack);
      } else if (!isFixed(moved, joint(link))) {
        moved =
            moved.map(
                it -> joint(link).move(space, it, backwards),
                it -> joint(link).turn(space, it, backwards));
      }
    }
    return moved;
  }

  /** The figures that all joints from one to another, both included, leave in place. */
  List<Kept> kept(int first, int last) {
    return kept.computeIfAbsent(
        List.of(first % size, last - first),
        unused ->
            candidates(first, last).stream()
                .distinct()
                .flatMap(it -> through(it, first, last).stream())
                .toList());
  }

  /**
   * The joints' axes as they lie before the run, and what the first of them and one other have in
   * common.
   */
  private List<Figure> candidates(int first, int last) {
    List<Figure> turning = new ArrayList<>();
    List<List<Node>> normals = new ArrayList<>();
    for (int link = first, goal = -1; link <= last; link++) {
      if (isGoal(link)) {
        goal = link;
        continue;
      }
      Figure axis = new Figure(joint(link).point(), joint(link).direction());
      Figure seen =
          goal < 0 ? axis : moved(axis, goal, goal + 1, false).map(constancy::of, constancy::of);
      if (joint(link).slides()) {
        normals.add(seen.direction());
      } else {
        turning.add(seen);
      }
    }
    List<Figure> candidates = new ArrayList<>();
    List<List<Node>> directions =
        !turning.isEmpty()
            ? List.of(turning.get(0).direction())
            : List.of(
                normals.get(0), normal(normals), space.cross(normals.get(0), normal(normals)));
    if (!turning.isEmpty()) {
      Figure axis = turning.get(0);
      List<Figure> others =
          turning.stream().filter(it -> !areParallel(it.direction(), axis.direction())).toList();
      (others.isEmpty()
              ? Stream.of(
                  axis.point(),
                  space.plus(axis.point(), space.times(space.number(scale), axis.direction())))
              : Stream.of(nearest(axis, others.get(0))))
          .forEach(it -> candidates.add(new Figure(constancy.of(it), List.of())));
    }
    directions.forEach(
        it ->
            candidates.addAll(
                List.of(
                    new Figure(space.vector(0, 0, 0), constancy.of(it)),
                    new Figure(List.of(), constancy.of(it)))));
    return candidates;
  }

  /** Whether some formulas depend on no joint, and have the same values for all parameters. */
  boolean areConstant(List<Node> formulas) {
    return formulas.stream().noneMatch(Node::varies)
        && constancy.of(formulas).stream().allMatch(Node::isConstant);
  }

  private boolean areParallel(List<Node> u, List<Node> v) {
    return probe.vanish(space.cross(u, v), 1);
  }

  /**
   * A unit vector that is perpendicular to the first direction, and to one other if there is one.
   */
  List<Node> normal(List<List<Node>> directions) {
    List<Node> first = directions.get(0);
    Stream<List<Node>> others = directions.stream().filter(it -> !areParallel(it, first));
    // One that keeps its angle to the first is parallel to it for no parameters.
    Comparator<List<Node>> bySine =
        Comparator.comparingDouble(
            it -> {
              DoubleSummaryStatistics squares =
                  Arrays.stream(probe.of(List.of(space.square(space.cross(first, it)))))
                      .mapToDouble(row -> row[0])
                      .summaryStatistics();
              return squares.getMin()
                  * (squares.getMax() - squares.getMin() < Probe.ROUNDING ? 1 : 1e-3);
            });
    List<Node> product =
        constancy.of(
            space.cross(
                first,
                others.findFirst().orElseGet(() -> Collections.max(chain.references(), bySine))));
    return constancy.of(
        space.times(
            s.invert(s.sqrt(constancy.of(List.of(space.square(product))).get(0))), product));
  }

  /** The point of one line that is nearest to another. */
  private List<Node> nearest(Figure line, Figure other) {
    List<Node> across = space.across(line.direction(), other.direction());
    List<Node> parts =
        constancy.of(
            List.of(s.dot(space.minus(other.point(), line.point()), across), space.square(across)));
    return space.plus(
        line.point(), space.times(s.divide(parts.get(0), parts.get(1)), line.direction()));
  }

  private Optional<Kept> through(Figure before, int first, int last) {
    Figure figure = before;
    for (int link = first; link <= last; link++) {
      if (isGoal(link)) {
        figure = moved(figure, link, link + 1, true).map(constancy::of, constancy::of);
      } else if (!isFixed(figure, joint(link))) {
        return Optional.empty();
      }
    }
    return Optional.of(new Kept(before, figure));
  }

  private boolean isFixed(Figure figure, Joint joint) {
    if (Stream.concat(figure.point().stream(), figure.direction().stream())
        .anyMatch(Node::varies)) {
      return false;
    }
    if (joint.slides()) {
      return figure.isDirection()
          || (!figure.isPoint()
              && probe.vanish(List.of(s.dot(figure.direction(), joint.direction())), 1));
    }
    return figure.isPoint()
        ? probe.vanish(
            space.cross(space.minus(figure.point(), joint.point()), joint.direction()), scale)
        : areParallel(figure.direction(), joint.direction());
  }
}
