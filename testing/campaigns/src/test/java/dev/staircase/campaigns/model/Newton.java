package dev.staircase.campaigns.model;

import dev.staircase.compiler.graph.Derivatives;
import dev.staircase.compiler.graph.ErrorBounds;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.Angle;
import dev.staircase.compiler.lowering.ModelEquations;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.tape.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Damped Gauss-Newton on a model as written. It knows nothing of the polynomial system. */
final class Newton {
  private static final int STEPS = 50;

  /** Towards infinity a difference cancels, and so seems to vanish. */
  private static final double FAR = 1e8;

  final int declared;

  private final FlatModel model;
  private final int unknowns;
  private final int equations;
  private final boolean[] isAngle;
  private final Program values;
  private final Program jacobian;
  private final Program conditions;

  Newton(ModelEquations problem) {
    model = problem.model();
    Graph s = model.graph();
    declared = Quantity.flat(model.unknowns()).size();
    unknowns = problem.unknowns().size();
    equations = problem.equations().size();
    isAngle = new boolean[unknowns];
    List<Node> angles = problem.angles().stream().map(Angle::unknown).toList();
    angles.forEach(it -> isAngle[problem.unknowns().indexOf(it)] = true);
    List<Node> inputs = new ArrayList<>(Quantity.flat(model.parameters()));
    inputs.addAll(problem.unknowns());
    ErrorBounds sizes = new ErrorBounds(s, it -> angles.contains(it) ? s.of(1) : model.sizeOf(it));
    values = pairs(inputs, problem.equations(), sizes);
    conditions =
        pairs(inputs, model.conditions().stream().map(FlatModel.Condition::value).toList(), sizes);
    List<Node> slopes = new ArrayList<>();
    for (Node x : problem.unknowns()) {
      problem.equations().stream().map(Derivatives.by(s, x)::of).forEach(slopes::add);
    }
    jacobian = Program.of(s, inputs, slopes);
  }

  private Program pairs(List<Node> inputs, List<Node> formulas, ErrorBounds sizes) {
    List<Node> outputs = new ArrayList<>();
    formulas.forEach(it -> outputs.addAll(List.of(it, sizes.of(it))));
    return Program.of(model.graph(), inputs, outputs);
  }

  private static double[] join(double[] parameters, double[] point) {
    return DoubleStream.concat(Arrays.stream(parameters), Arrays.stream(point)).toArray();
  }

  /** The point at which the equations hold and the steps have ended, if the start leads to one. */
  Optional<double[]> from(double[] parameters, double[] start) {
    double[] point = Arrays.copyOf(start, unknowns);
    for (int round = 0; round < STEPS; round++) {
      double[] at = join(parameters, point);
      double[] step = step(values.at(at), jacobian.at(at));
      double[] next = point.clone();
      for (int halvings = 0; halvings < 8; halvings++) {
        for (int j = 0; j < unknowns; j++) {
          next[j] = point[j] - Math.scalb(step[j], -halvings);
          next[j] = Math.abs(next[j]) < 1e-10 * Math.abs(point[j]) ? 0 : next[j];
        }
        if (Double.isFinite(residual(parameters, next))) {
          break;
        }
      }
      double residual = residual(parameters, next);
      if (!Double.isFinite(residual) || distance(start, next) > FAR) {
        break;
      } else if (residual < 1e-13 && distance(point, next) < 1e-9) {
        Arrays.setAll(next, j -> isAngle[j] ? Math.IEEEremainder(next[j], 2 * Math.PI) : next[j]);
        return Optional.of(next);
      }
      point = next;
    }
    return Optional.empty();
  }

  /** Whether the equations have values at a point. A slope has none where a root is zero. */
  boolean isDefinedAt(double[] parameters, double[] point) {
    return Double.isFinite(residual(parameters, Arrays.copyOf(point, unknowns)));
  }

  private double residual(double[] parameters, double[] point) {
    double[] pairs = values.at(join(parameters, point));
    double worst = 0;
    for (int i = 0; i < pairs.length; i += 2) {
      worst = Math.max(worst, Math.abs(pairs[i]) / (pairs[i + 1] + Double.MIN_NORMAL));
    }
    return worst;
  }

  /** Least squares, by modified Gram-Schmidt on the columns and the right side. */
  private double[] step(double[] pairs, double[] slopes) {
    double[][] columns = new double[unknowns + 1][equations];
    for (int i = 0; i < equations; i++) {
      double weight = pairs[2 * i + 1] == 0 ? 1 : 1 / pairs[2 * i + 1];
      for (int j = 0; j <= unknowns; j++) {
        columns[j][i] = weight * (j < unknowns ? slopes[j * equations + i] : pairs[2 * i]);
      }
    }
    double[][] shares = new double[unknowns][unknowns + 1];
    for (int j = 0; j < unknowns; j++) {
      double square = dot(columns[j], columns[j]);
      for (int k = j + 1; k <= unknowns && square > 0; k++) {
        shares[j][k] = dot(columns[j], columns[k]) / square;
        for (int i = 0; i < equations; i++) {
          columns[k][i] -= shares[j][k] * columns[j][i];
        }
      }
    }
    double[] step = new double[unknowns];
    for (int j = unknowns - 1; j >= 0; j--) {
      step[j] = shares[j][unknowns] - dot(step, shares[j]);
    }
    return step;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /**
   * Whether each condition holds by this fraction of its size; a negative one allows for rounding.
   */
  boolean meetsConditions(double[] parameters, double[] point, double margin) {
    double[] pairs = conditions.at(join(parameters, Arrays.copyOf(point, unknowns)));
    double reach = Arrays.stream(point).limit(declared).map(Math::abs).max().orElseThrow();
    for (int i = 0; i < pairs.length / 2; i++) {
      boolean either = model.conditions().get(i).sign() == FlatModel.Sign.NOT_ZERO;
      double value = either ? Math.abs(pairs[2 * i]) : pairs[2 * i];
      if (!(value >= margin * (pairs[2 * i + 1] + 1e-20 * reach))) {
        return false;
      }
    }
    return true;
  }

  /** Between the declared coordinates, relative to the largest, and with angles on the circle. */
  double distance(double[] a, double[] b) {
    double size = 1e-9;
    double gap = 0;
    for (int j = 0; j < declared; j++) {
      size = Math.max(size, isAngle[j] ? 1 : Math.abs(a[j]));
      gap =
          Math.max(
              gap,
              Math.abs(isAngle[j] ? Math.IEEEremainder(a[j] - b[j], 2 * Math.PI) : a[j] - b[j]));
    }
    return gap / size;
  }
}
