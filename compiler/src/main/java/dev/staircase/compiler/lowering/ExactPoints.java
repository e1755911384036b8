package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Ball;
import dev.staircase.compiler.graph.Enclosures;
import dev.staircase.compiler.graph.Evaluation;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.Quantity;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** The way back from the real roots of a polynomial system to the solutions of its model. */
final class ExactPoints {
  /** Covers what the way back loses, as a rule. */
  private static final int SPARE_DIGITS = 30;

  /**
   * A point that may be a solution.
   *
   * @param root gives its coordinates with so many bits right
   * @param branches a bit for each sign that the way back chooses
   */
  private record Candidate(IntFunction<List<Ball>> root, int branches, List<BigInteger> turns) {}

  private final IntermediateSystem system;
  private final ModelEquations source;
  private final Enclosures enclosures;
  private final int digits;

  ExactPoints(IntermediateSystem system, Enclosures enclosures, int digits) {
    this.system = system;
    this.enclosures = enclosures;
    this.digits = digits;
    source = system.source;
  }

  /** The solutions that one root stands for. */
  List<ExactPoint> of(IntFunction<List<Ball>> root) {
    return enclosures.decide(
        Evaluation.bitsToRound(digits + SPARE_DIGITS), constants -> of(root, constants));
  }

  private List<ExactPoint> of(IntFunction<List<Ball>> root, Evaluation constants) {
    List<ExactPoint> points = new ArrayList<>();
    List<Evaluation> seen = new ArrayList<>();
    for (int branches = 0; branches < 1 << system.branches.size(); branches++) {
      Evaluation lowered = lowered(root, branches, constants);
      if (system.signs.stream()
          .anyMatch(it -> lowered.of(it).isEmpty() || lowered.signum(it) < 0)) {
        continue;
      }
      Evaluation first = point(lowered, List.of());
      // Both signs of a zero give one point.
      if (seen.stream().noneMatch(other -> coincide(first, other))) {
        seen.add(first);
        for (List<BigInteger> turns : ExactTurns.within(source.angles(), first)) {
          Evaluation point = point(lowered, turns);
          if (isSolution(point)) {
            Candidate candidate = new Candidate(root, branches, turns);
            points.add(new ExactPoint(wanted -> values(candidate, wanted), isDoubtful(point)));
          }
        }
      }
    }
    return points;
  }

  private boolean coincide(Evaluation a, Evaluation b) {
    List<Ball> gaps =
        Quantity.flat(source.model().unknowns()).stream()
            .map(it -> a.of(it).orElseThrow().subtract(b.of(it).orElseThrow()))
            .toList();
    return gaps.stream().allMatch(Ball::mayBeZero)
        && gaps.stream().allMatch(it -> a.settled(it).isZero());
  }

  /** The terms of the equations come first, as their sizes tell how near an edge may be. */
  private boolean isSolution(Evaluation point) {
    return source.formulas().stream().allMatch(it -> point.of(it).isPresent())
        && source.conditions().stream().allMatch(it -> it.sign().admits(point.signum(it.value())));
  }

  private boolean isDoubtful(Evaluation point) {
    return source.doubts().stream().anyMatch(it -> point.of(it).isEmpty() || point.signum(it) == 0);
  }

  private List<BigDecimal> values(Candidate candidate, int wanted) {
    List<Node> columns = new ArrayList<>(Quantity.flat(source.model().unknowns()));
    Optional.ofNullable(source.model().objective()).ifPresent(columns::add);
    return enclosures.decide(
        Evaluation.bitsToRound(Math.max(wanted, digits + SPARE_DIGITS)),
        constants -> {
          Evaluation point =
              point(lowered(candidate.root, candidate.branches, constants), candidate.turns);
          return columns.stream()
              .map(it -> point.rounded(point.of(it).orElseThrow(), wanted))
              .toList();
        });
  }

  private Evaluation lowered(IntFunction<List<Ball>> root, int branches, Evaluation constants) {
    List<Ball> coordinates = root.apply(constants.bits);
    Map<Node, Ball> values = new HashMap<>();
    system.unknowns.forEach(it -> values.put(it, coordinates.get(values.size())));
    for (int i = 0; i < system.branches.size(); i++) {
      values.put(system.branches.get(i), Ball.of(1 - 2L * (branches >> i & 1), constants.bits));
    }
    return constants.at(values);
  }

  private Evaluation point(Evaluation lowered, List<BigInteger> turns) {
    Map<Node, Ball> point = new HashMap<>();
    for (Node unknown : source.unknowns()) {
      point.put(unknown, lowered.of(system.recovered.get(point.size())).orElseThrow());
    }
    ExactTurns.turn(source.angles(), turns, point, lowered);
    return lowered.at(point);
  }
}
