package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.DecimalEvaluator;
import dev.staircase.compiler.graph.Node;
import dev.staircase.solver.tape.DecimalArithmetic;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The turns of the angles at a solution that is known to many digits. */
final class ExactTurns {
  /** In periods. The conditions themselves decide on their edges. */
  private static final double SLACK = 1e-6;

  private ExactTurns() {}

  /** Each choice of a turn for every angle that may be within the bounds, given the first turn. */
  static List<List<Long>> within(List<Angle> angles, DecimalEvaluator point) {
    List<List<Long>> choices = List.of(List.of());
    for (Angle angle : angles) {
      AngleBounds.Range bounds = angle.bounds();
      long first =
          bounds == null ? 0 : (long) Math.ceil(periods(angle, bounds.low(), point) - SLACK);
      long last =
          bounds == null ? 0 : (long) Math.floor(periods(angle, bounds.high(), point) + SLACK);
      choices =
          choices.stream()
              .flatMap(
                  before ->
                      LongStream.rangeClosed(first, last)
                          .mapToObj(it -> Stream.concat(before.stream(), Stream.of(it)).toList()))
              .toList();
    }
    return choices;
  }

  private static double periods(Angle angle, Node bound, DecimalEvaluator point) {
    BigDecimal way =
        point.of(bound).orElseThrow().subtract(point.of(angle.unknown()).orElseThrow());
    return way.doubleValue() / point.of(angle.period()).orElseThrow().doubleValue();
  }

  /** Moves the angles of a point into these turns; without any, into the first. */
  static void turn(
      List<Angle> angles,
      List<Long> turns,
      Map<Node, BigDecimal> point,
      DecimalEvaluator constants) {
    DecimalArithmetic arithmetic = constants.arithmetic;
    for (int i = 0; i < angles.size(); i++) {
      BigDecimal period = constants.of(angles.get(i).period()).orElseThrow();
      BigDecimal way = period.multiply(BigDecimal.valueOf(turns.isEmpty() ? 0 : turns.get(i)));
      point.computeIfPresent(
          angles.get(i).unknown(),
          (unused, value) -> arithmetic.add(arithmetic.principal(value, period), way));
    }
  }
}
