package dev.staircase.campaigns.solver;

import dev.staircase.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Plants double roots, to within rounding. Parameters, a point and a direction move together, by
 * Newton's shortest steps, until the equations and their slopes in that direction vanish.
 */
final class Tangencies {
  private static final int STEPS = 40;

  private record Term(double coefficient, List<Integer> factors) {}

  private final int parameters;
  private final int unknowns;
  private final List<List<Term>> equations = new ArrayList<>();

  Tangencies(Family family) {
    parameters = family.solver().parameterCount();
    unknowns = family.solver().variableCount();
    for (Polynomial equation : family.generically()) {
      List<Term> terms =
          IntStream.range(0, equation.termCount()).mapToObj(t -> term(equation, t)).toList();
      equations.add(terms);
      equations.add(terms.stream().flatMap(term -> slope(term).stream()).toList());
    }
    List<Term> unitLength = new ArrayList<>(List.of(new Term(-1, List.of())));
    IntStream.range(parameters + unknowns, parameters + 2 * unknowns)
        .forEach(v -> unitLength.add(new Term(1, List.of(v, v))));
    equations.add(unitLength);
  }

  private static Term term(Polynomial equation, int index) {
    int[] exponents = equation.exponents(index);
    List<Integer> factors = new ArrayList<>();
    for (int v = 0; v < exponents.length; v++) {
      factors.addAll(Collections.nCopies(exponents[v], v));
    }
    return new Term(equation.coefficient(index).doubleValue(), factors);
  }

  /** The product rule: each unknown in turn gives way to its coordinate of the direction. */
  private List<Term> slope(Term term) {
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < term.factors.size(); i++) {
      if (term.factors.get(i) >= parameters) {
        List<Integer> factors = new ArrayList<>(term.factors);
        factors.set(i, factors.get(i) + unknowns);
        terms.add(new Term(term.coefficient, factors));
      }
    }
    return terms;
  }

  /** The parameters reached, which are an instance like any other if the steps do not converge. */
  double[] plant(Random random) {
    double[] values = random.doubles(parameters + 2L * unknowns, -2, 2).toArray();
    for (int step = 0; step < STEPS && move(values) > 1e-15; step++) {
      if (!Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e6)) {
        return plant(random);
      }
    }
    return Arrays.copyOf(values, parameters);
  }

  /** Gram-Schmidt on the gradients, steepest first. Returns the length of the step. */
  private double move(double[] values) {
    List<double[]> rows =
        new ArrayList<>(equations.stream().map(f -> linearize(f, values)).toList());
    double length = 0;
    for (int rank = 0; rank <= 2 * unknowns && !rows.isEmpty(); rank++) {
      double[] axis =
          rows.stream().max(Comparator.comparingDouble(row -> dot(row, row))).orElseThrow();
      rows.remove(axis);
      double inverse = dot(axis, axis) > 1e-20 ? 1 / dot(axis, axis) : 0;
      for (double[] row : rows) {
        double share = dot(row, axis) * inverse;
        Arrays.setAll(row, j -> row[j] - share * axis[j]);
      }
      Arrays.setAll(values, j -> values[j] - axis[values.length] * inverse * axis[j]);
      length += Math.abs(axis[values.length]) * Math.sqrt(inverse);
    }
    return length;
  }

  /** The gradient, then the value. */
  private static double[] linearize(List<Term> equation, double[] values) {
    double[] row = new double[values.length + 1];
    for (Term term : equation) {
      for (int without = -1; without < term.factors.size(); without++) {
        double product = term.coefficient;
        for (int i = 0; i < term.factors.size(); i++) {
          product *= i == without ? 1 : values[term.factors.get(i)];
        }
        row[without < 0 ? values.length : term.factors.get(without)] += product;
      }
    }
    return row;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length - 1; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
