package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Enclosures;
import dev.staircase.compiler.graph.Evaluation;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.irrational.Box;
import dev.staircase.compiler.irrational.IrrationalSystem;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.field.Rational;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The complex solutions of one instance of a model that is polynomial in its unknowns. Functions
 * stand only in its coefficients, which are real.
 *
 * @param dimension -1 for no solutions, 0 if they are finitely many
 * @param points each gives the real and the imaginary part of every unknown in turn
 */
public record ComplexInstance(int dimension, List<ExactPoint> points) {
  /** Points are ordered by so many digits. */
  private static final int DIGITS_OF_ORDER = 20;

  /** Whether the model is of this kind. */
  public static boolean exists(FlatModel model) {
    return model.conditions().isEmpty()
        && model.objective() == null
        && Graph.reach(model.equations()).stream()
            .allMatch(it -> !it.isStep() || it.isArithmetic() || !it.varies());
  }

  /**
   * Takes a value for each flat parameter.
   *
   * @throws UndefinedOperationException if the values are no valid instance
   */
  public static ComplexInstance of(FlatModel model, List<Rational> values, int digits) {
    FlatModel instance = Instantiation.of(model.copy(), values);
    Enclosures enclosures = new Enclosures(digits);
    IrrationalSystem system =
        new IrrationalSystem(
            new ModelAlgebra(instance),
            Quantity.flat(instance.unknowns()),
            instance.equations(),
            enclosures);
    Map<ExactPoint, BigDecimal[]> keys = new LinkedHashMap<>();
    for (IntFunction<List<Box>> solution : system.complexSolutions()) {
      ExactPoint point = new ExactPoint(wanted -> parts(solution, enclosures, wanted), false);
      keys.put(point, point.values(DIGITS_OF_ORDER).toArray(BigDecimal[]::new));
    }
    return new ComplexInstance(
        system.dimension(),
        keys.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Arrays::compare))
            .map(Map.Entry::getKey)
            .toList());
  }

  private static List<BigDecimal> parts(
      IntFunction<List<Box>> solution, Enclosures enclosures, int wanted) {
    return enclosures.decide(
        Evaluation.bitsToRound(wanted),
        values ->
            solution.apply(values.bits).stream()
                .flatMap(it -> Stream.of(it.re(), it.im()))
                .map(it -> values.rounded(it, wanted))
                .toList());
  }
}
