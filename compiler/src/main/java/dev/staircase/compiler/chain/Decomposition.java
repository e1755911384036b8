package dev.staircase.compiler.chain;

import dev.staircase.compiler.closedform.Root;
import dev.staircase.compiler.closedform.Step;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.control.Watchdog;
import dev.staircase.solver.plan.ModelTables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Searches a loop for the order of joints in which each follows from one equation, with the fewest
 * branches in all. Cut the loop at two places where the unknown joints leave a figure in place: the
 * measure between the two figures is the same along both halves, and has only the joints between.
 * Axes that meet, and parallel ones, are what makes such places.
 */
final class Decomposition {
  /** An equation whose slope is below this share of its size does not fix its joint. */
  private static final double FLAT = 1e-7;

  /**
   * The steps that are left, the reason for each, the product of their degrees, how many earlier
   * joints their equations have, whose errors they inherit, and their length.
   */
  record Route(List<Step> steps, List<String> reasons, int branches, int inherited, int cost) {}

  private static final Comparator<Route> BETTER =
      Comparator.comparingInt(Route::branches)
          .thenComparingInt(Route::inherited)
          .thenComparingInt(Route::cost);

  private final Loop loop;
  private final Subproblems subproblems;

  /** At solutions of generic instances. */
  private final Probe planted;

  private final Map<Integer, Optional<Route>> routes = new HashMap<>();

  Decomposition(Loop loop, Subproblems subproblems, Probe planted) {
    this.loop = loop;
    this.subproblems = subproblems;
    this.planted = planted;
  }

  Optional<Route> best() {
    return best((1 << (loop.size - 1)) - 1);
  }

  /** Takes the unknown joints, a bit each. */
  private Optional<Route> best(int unknown) {
    if (unknown == 0) {
      return Optional.of(new Route(List.of(), List.of(), 1, 0, 0));
    }
    Optional<Route> known = routes.get(unknown);
    if (known == null) {
      known =
          IntStream.range(0, loop.size - 1)
              .filter(joint -> (unknown >> joint & 1) == 1)
              .boxed()
              .flatMap(
                  joint ->
                      step(joint, unknown)
                          .flatMap(
                              first ->
                                  best(unknown & ~(1 << joint)).map(rest -> joined(first, rest)))
                          .stream())
              .min(BETTER);
      routes.put(unknown, known);
    }
    return known;
  }

  /** What is left is done once for each root. */
  private static Route joined(Route first, Route rest) {
    return new Route(
        Stream.concat(first.steps.stream(), rest.steps.stream()).toList(),
        Stream.concat(first.reasons.stream(), rest.reasons.stream()).toList(),
        first.branches * rest.branches,
        first.inherited + rest.inherited,
        first.cost + first.branches * rest.cost);
  }

  private Optional<Route> step(int target, int unknown) {
    Watchdog.poll();
    int end = target + loop.size;
    List<Integer> others =
        IntStream.range(target + 1, end)
            .filter(link -> !loop.isGoal(link) && (unknown >> link % loop.size & 1) == 1)
            .boxed()
            .toList();
    Joint joint = loop.joint(target);
    List<Route> found = new ArrayList<>();
    if (others.isEmpty()) {
      Figure own =
          joint.slides()
              ? new Figure(joint.point(), List.of())
              : new Figure(List.of(), loop.normal(List.of(joint.direction())));
      subproblems
          .taking(joint, own, loop.moved(own, target + 1, end, true), own)
          .ifPresent(it -> add(it, false, "all other joints are known", found));
    }
    for (int split = 1; split <= others.size(); split++) {
      List<Integer> first = others.subList(0, split);
      List<Integer> second = others.subList(split, others.size());
      for (Loop.Kept x : loop.kept(first.get(0), last(first))) {
        Figure moving = loop.moved(x.before(), target + 1, first.get(0), false);
        if (second.isEmpty()) {
          subproblems
              .taking(joint, moving, loop.moved(x.after(), last(first) + 1, end, true), x.before())
              .ifPresent(it -> add(it, false, reason(first, x), found));
          continue;
        }
        for (Loop.Kept y : loop.kept(second.get(0), last(second))) {
          if (x.before().compares(y.before()) && !(joint.slides() && moving.isDirection())) {
            Figure still = loop.moved(y.after(), last(second) + 1, end, true);
            List<Figure> between =
                List.of(loop.moved(x.after(), last(first) + 1, second.get(0), true), y.before());
            add(
                subproblems.measuring(
                    joint, moving, still, between, List.of(x.before(), y.before())),
                !moving.isDirection(),
                reason(first, x) + ", and " + reason(second, y),
                found);
          }
        }
      }
    }
    return found.stream().min(BETTER);
  }

  private static int last(List<Integer> links) {
    return links.get(links.size() - 1);
  }

  private String reason(List<Integer> links, Loop.Kept kept) {
    return links.stream().map(it -> loop.joint(it).root().name()).collect(Collectors.joining(", "))
        + (links.size() == 1 ? " leaves " : " leave ")
        + kept.before().name()
        + " in place";
  }

  /**
   * Keeps a step if it fixes its joint at generic solutions.
   *
   * @param loses whether the equation may lose digits that one between directions would keep
   */
  private void add(Step step, boolean loses, String reason, List<Route> found) {
    Graph s = loop.s;
    List<Node> k = step.coefficients();
    Root root = step.root();
    Node slope =
        switch (step.kind()) {
          case ModelTables.HARMONIC ->
              s.subtract(s.multiply(k.get(1), root.first()), s.multiply(k.get(0), root.second()));
          case ModelTables.ROTATION -> loop.space.extent(k.subList(0, 2));
          default ->
              step.degree() == 1 ? k.get(1) : s.add(k.get(1), s.multiply(s.of(2), root.first()));
        };
    Node size =
        step.kind() == ModelTables.POLYNOMIAL
            ? s.divide(step.sizes().get(0), loop.space.number(loop.scale))
            : s.sum(step.sizes().subList(0, 3));
    if (Arrays.stream(planted.of(List.of(slope, size)))
        .anyMatch(it -> Math.abs(it[0]) > FLAT * it[1])) {
      List<Node> nodes = Graph.reach(k);
      found.add(
          new Route(
              List.of(step),
              List.of(root.name() + " can be found since " + reason + "."),
              step.degree(),
              (int)
                      loop.chain.joints().stream()
                          .filter(it -> nodes.contains(it.root().first()))
                          .count()
                  + (loses ? 1 : 0),
              nodes.size()));
    }
  }
}
