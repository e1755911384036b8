package dev.staircase.campaigns.minimum;

import dev.staircase.campaigns.Answer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** A family at given data, with the least cost that a {@link DenseSearch} found. */
record Problem(Family family, Data data, double least) {
  enum Outcome {
    /** The first row is feasible, and as good as the search to six digits. */
    EQUAL,
    /** It is feasible, and better than the search. */
    BETTER,

    ABOVE,
    INFEASIBLE,

    NO_ROW,
    /** The model is refused, or its solver fails. */
    FAILED;

    boolean isFault() {
      return this != EQUAL && this != BETTER;
    }
  }

  private static final double ROUNDING = 1e-9;

  /** Every other one has small integers, which bring ties, flat edges and vanishing terms. */
  static List<Problem> draw(Family family, int count, int seed) {
    Random random = new Random(31L * seed + family.name().hashCode());
    List<Problem> problems = new ArrayList<>();
    while (problems.size() < count) {
      Data data = problems.size() % 2 == 0 ? Data.integers(random) : Data.thousandths(random);
      // An objective whose terms all vanish is rightly refused.
      if (family.objective().at(data, 0.31, 0.57, 0.83) != 0) {
        new DenseSearch(family, data)
            .least()
            .ifPresent(least -> problems.add(new Problem(family, data, least)));
      }
    }
    return problems;
  }

  /** The status is no excuse. */
  Outcome judge(Answer answer) {
    if (answer.roots().isEmpty()) {
      return Outcome.NO_ROW;
    }
    double[] first = answer.roots().get(0).stream().mapToDouble(it -> it).toArray();
    boolean feasible =
        family.margin().at(data, first) >= -ROUNDING
            && Math.abs(family.defect().at(data, first)) <= ROUNDING;
    if (!feasible) {
      return Outcome.INFEASIBLE;
    }
    double excess = (family.cost(data, first) - least) / (1 + Math.abs(least));
    return excess < -1e-6 ? Outcome.BETTER : excess <= ROUNDING ? Outcome.EQUAL : Outcome.ABOVE;
  }

  @Override
  public String toString() {
    return family.parameters().stream()
        .map(it -> it + "=" + data.get(it))
        .collect(Collectors.joining(",", family + " at ", " (least cost " + least + ")"));
  }
}
