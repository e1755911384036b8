package dev.staircase.compiler.formula;

import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.tape.Program;
import dev.staircase.control.Watchdog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The unknowns whose origin can be moved by a change of the parameters. The derivative of the
 * equations by such an unknown is a combination of those by the parameters. We find its weights by
 * least squares at one instance, and keep it if each is a small multiple of a parameter or of 1.
 *
 * <p>A solver takes only estimates from a moved instance, so a mistake here would cost no root.
 */
public final class TranslationSymmetries {
  /** The work grows with the cube of this. */
  private static final int MOST_PARAMETERS = 100;

  private static final int MOST_MULTIPLE = 16;
  private static final double NEGLIGIBLE = 1e-8;

  /** The parameters, and then 1. */
  private final double[] instance;

  /** The derivatives by each parameter and each unknown, at many points. */
  private final double[][] columns;

  /** What each of the first columns has given to each later one. */
  private final double[][] shares;

  private final double[] lengths;

  private TranslationSymmetries(Equations system) {
    List<Node> inputs =
        Stream.concat(system.parameters().stream(), system.unknowns().stream()).toList();
    Program slopes =
        Program.of(
            system.graph(),
            inputs,
            system.jacobianColumns(inputs).stream().flatMap(List::stream).toList());
    Random random = new Random(1);
    int parameters = system.parameters().size();
    int equations = system.values().size();
    int points = parameters + 4;
    instance = random.doubles(parameters + 1, 0.5, 1).toArray();
    instance[parameters] = 1;
    columns = new double[inputs.size()][points * equations];
    double[] values = Arrays.copyOf(instance, inputs.size());
    for (int point = 0; point < points; point++) {
      Watchdog.poll();
      for (int j = parameters; j < values.length; j++) {
        values[j] = 2 * random.nextDouble() - 1;
      }
      double[] results = slopes.at(values);
      for (int j = 0; j < columns.length; j++) {
        System.arraycopy(results, j * equations, columns[j], point * equations, equations);
      }
    }
    lengths = Arrays.stream(columns).mapToDouble(it -> Math.sqrt(dot(it, it))).toArray();
    shares = new double[parameters][columns.length];
    orthogonalize();
  }

  /** One row for each unknown, as the runtime's {@code FallbackTables} has them; or none. */
  public static List<int[]> of(Equations system) {
    int parameters = system.parameters().size();
    if (parameters > MOST_PARAMETERS) {
      return List.of();
    }
    TranslationSymmetries search = new TranslationSymmetries(system);
    List<int[]> rows =
        IntStream.range(parameters, search.columns.length).mapToObj(search::rates).toList();
    return rows.stream().allMatch(row -> row.length == 0) ? List.of() : rows;
  }

  /** Gram-Schmidt. A column that follows from the earlier ones gives nothing. */
  private void orthogonalize() {
    for (int i = 0; i < shares.length; i++) {
      double square = dot(columns[i], columns[i]);
      for (int j = i + 1; j < columns.length && !isSpent(i, square); j++) {
        shares[i][j] = dot(columns[i], columns[j]) / square;
        for (int k = 0; k < columns[j].length; k++) {
          columns[j][k] -= shares[i][j] * columns[i][k];
        }
      }
    }
  }

  private boolean isSpent(int column, double square) {
    return Math.sqrt(square) <= NEGLIGIBLE * lengths[column];
  }

  private int[] rates(int column) {
    if (!isSpent(column, dot(columns[column], columns[column]))) {
      return new int[0];
    }
    double[] weights = new double[shares.length];
    List<Integer> triples = new ArrayList<>();
    for (int i = weights.length - 1; i >= 0; i--) {
      weights[i] = shares[i][column] - dot(weights, shares[i]);
      if (!(Math.abs(weights[i]) <= NEGLIGIBLE)) {
        int source = sourceOf(weights[i]);
        if (source < 0) {
          return new int[0];
        }
        triples.addAll(List.of(i, (int) Math.rint(weights[i] / instance[source]), source));
      }
    }
    return triples.stream().mapToInt(it -> it).toArray();
  }

  private int sourceOf(double weight) {
    for (int source = 0; source < instance.length; source++) {
      double multiple = weight / instance[source];
      if (Math.abs(multiple) <= MOST_MULTIPLE + NEGLIGIBLE
          && Math.abs(multiple - Math.rint(multiple)) <= NEGLIGIBLE) {
        return source;
      }
    }
    return -1;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
