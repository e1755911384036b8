package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.Wall.Kind;
import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.UndefinedOperationException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Lists the sets of walls that need a search. By Carathéodory's theorem, edges and kinks with
 * independent gradients suffice, which leaves out such sets as both ends of an interval.
 */
final class Strata {
  /** Of all strata together, each with every choice of its signs. */
  private static final int MOST_PIECES = 20_000;

  private final Optimization problem;
  private final Walls walls;
  private final int most;
  private final List<Stratum> found = new ArrayList<>();
  private double pieces;

  private Strata(Optimization problem, Walls walls, int most) {
    this.problem = problem;
    this.walls = walls;
    this.most = most;
  }

  /** The inside first, and each stratum before those on its border. Signs are switches. */
  static List<Stratum> of(Optimization problem, Walls walls, int most) {
    Strata strata = new Strata(problem, walls, most);
    strata.visit(new Stratum(problem, walls.conditions, List.of(), Stratum.ANY_SIGNS), 0);
    strata.found.sort(Comparator.comparingInt(it -> it.active.size()));
    return strata.found;
  }

  private void visit(Stratum stratum, int next) {
    Watchdog.poll();
    found.add(stratum);
    pieces += Math.scalb(1.0, stratum.switches.size());
    if (found.size() > most) {
      throw tooMany(most);
    } else if (pieces > MOST_PIECES) {
      throw new LimitExceededException(
          "the signs of the absolute values leave more than %s pieces to search; use fewer of them, or squares in their place"
              .formatted(MOST_PIECES));
    }
    for (int i = next; i < walls.all.size() && !stratum.isPoint(); i++) {
      int after = i + 1;
      border(stratum, walls.all.get(i)).ifPresent(it -> visit(it, after));
    }
  }

  static LimitExceededException tooMany(int most) {
    return new LimitExceededException(
        "the best value may lie on any of more than %s edges, corners and kinks; under 'where', write < or > for the bounds that it cannot lie on"
            .formatted(most));
  }

  private Optional<Stratum> border(Stratum stratum, Wall wall) {
    Stratum border;
    try {
      border =
          new Stratum(
              problem,
              walls.conditions,
              Stratum.concat(stratum.active, List.of(wall)),
              Stratum.ANY_SIGNS);
    } catch (UndefinedOperationException pole) {
      return Optional.empty();
    }
    boolean playsAPart = wall.kind() == Kind.EDGE || wall.kind() == Kind.RIM || border.uses(wall);
    // A root has no piece that is closed, so it counts even where it adds no equation.
    boolean isIndependent = wall.isRoot() || border.constraints.size() > stratum.constraints.size();
    boolean isEmpty = border.equations.stream().anyMatch(Strata::isNeverZero);
    return Optional.of(border).filter(unused -> playsAPart && isIndependent && !isEmpty);
  }

  static boolean isNeverZero(Node formula) {
    return formula.isConstant() && !formula.isZero();
  }
}
