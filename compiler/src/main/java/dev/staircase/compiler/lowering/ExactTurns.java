package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Ball;
import dev.staircase.compiler.graph.Evaluation;
import dev.staircase.compiler.graph.Node;
import dev.staircase.field.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The turns of the angles at a solution. */
final class ExactTurns {
  private ExactTurns() {}

  /** Each choice of a turn for every angle that is within the bounds, given the first turn. */
  static List<List<BigInteger>> within(List<Angle> angles, Evaluation point) {
    List<List<BigInteger>> choices = List.of(List.of());
    for (Angle angle : angles) {
      AngleBounds.Range bounds = angle.bounds();
      BigInteger first =
          bounds == null
              ? BigInteger.ZERO
              : point.floor(periods(angle, bounds.low(), point).negate()).negate();
      BigInteger last =
          bounds == null ? BigInteger.ZERO : point.floor(periods(angle, bounds.high(), point));
      choices =
          choices.stream()
              .flatMap(
                  before ->
                      Stream.iterate(first, it -> it.compareTo(last) <= 0, BigInteger.ONE::add)
                          .map(it -> Stream.concat(before.stream(), Stream.of(it)).toList()))
              .toList();
    }
    return choices;
  }

  private static Ball periods(Angle angle, Node bound, Evaluation point) {
    Ball way = point.of(bound).orElseThrow().subtract(point.of(angle.unknown()).orElseThrow());
    return way.multiply(period(angle, point).invert());
  }

  private static Ball period(Angle angle, Evaluation constants) {
    return constants.settled(constants.of(angle.period()).orElseThrow());
  }

  /**
   * Moves the angles of a point into these turns; without any, into the first, which is above minus
   * half a period and at most half.
   */
  static void turn(
      List<Angle> angles, List<BigInteger> turns, Map<Node, Ball> point, Evaluation constants) {
    Ball half = Ball.of(1, constants.bits).scaled(-1);
    for (int i = 0; i < angles.size(); i++) {
      Ball period = period(angles.get(i), constants);
      Ball value = Objects.requireNonNull(point.get(angles.get(i).unknown()));
      BigInteger way =
          constants
              .floor(half.subtract(value.multiply(period.invert())))
              .add(turns.isEmpty() ? BigInteger.ZERO : turns.get(i));
      point.put(
          angles.get(i).unknown(),
          value.add(period.multiply(Ball.of(Rational.of(way), constants.bits))));
    }
  }
}
