package release;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static release.Checks.batch;
import static release.Checks.of;
import static release.Checks.print;
import static release.Checks.rounded;

import dev.staircase.PolynomialSystem;
import dev.staircase.error.StaircaseException;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.TemplateSolver;
import dev.staircase.solver.model.ModelSolver;
import java.util.List;
import release.Checks.Planted;

public class Models {
  @PolynomialSystem(
      variables = "vector(2) p",
      parameters = "vector(2) from, vector(2) n, offset",
      given = "dot(n, n) = 1",
      minimize = "norm(p - from)",
      equations = "dot(n, p) = offset")
  interface Nearest {}

  @PolynomialSystem(
      variables = "H",
      parameters = {"Ka", "acid"},
      definitions = "split = Ka*acid/(Ka + H)",
      equations = "H = split",
      where = {"H > 0"},
      example = {"Ka = 1.8e-5", "acid = 0.1"},
      timeoutSeconds = 170,
      maxTemplateSize = 3000)
  interface WeakAcid {}

  public static void main(String[] arguments) {
    records();
    instances();
    batches();
  }

  private static void records() {
    for (TwoLinksSolver.Solution s : new TwoLinksSolver().solve(3, 4, of(5, 0))) {
      System.out.println(rounded(s.shoulder(), s.elbow()));
    }

    var nearest = new NearestSolver();
    List<NearestSolver.Solution> best = nearest.solve(of(0, 0), of(0.6, 0.8), 5);
    System.out.println(best.size() + " " + rounded(best.get(0).p()) + rounded(best.get(0).objective()));
    System.out.println(best.equals(nearest.solve(of(0, 0, 0.6, 0.8, 5))));
    ModelSolver model = nearest;
    System.out.println(rounded(model.objective(of(0, 0, 0.6, 0.8, 5), of(-5, 12))));
    try {
      nearest.solve(of(0, 0, 0), of(0.6, 0.8), 5);
    } catch (StaircaseException e) {
      System.out.println(e.getClass().getName());
    }

    // The last column is (+-0.64, 0.48, 0.6), and two first rows fit each sign.
    List<TurnSolver.Solution> turns = new TurnSolver().solve(of(0.6, 0, 0.48), of(1, 0, 0));
    System.out.println(
        turns.stream()
            .map(TurnSolver.Solution::R)
            .map((double[][] r) -> rounded(r[0]) + rounded(r[1][2], r[2][2]))
            .sorted()
            .toList());

    double[][] rows = {{1, 0, 1}, {0, 1, 0}};
    for (AxisSolver.Solution s : new AxisSolver().solve(rows)) {
      System.out.println(rounded(s.n()));
    }
    for (LineCircleSolver.Solution s : new LineCircleSolver().solve(of(1, -1), 1, 5)) {
      System.out.println(rounded(s.p()));
    }
    for (ConstantSolver.Solution s : new ConstantSolver().solve()) {
      System.out.println(rounded(s.p()) + rounded(s.objective()));
    }
    var made = new LineCircleSolver.Solution(of(1, 2));
    System.out.println(made.equals(new LineCircleSolver.Solution(of(1, 2))));
    System.out.println(rounded(1e3 * new WeakAcidSolver().solve(2e-5, 0.051).get(0).H()));
  }

  private static void instances() {
    ModelSolver links = new TwoLinksSolver();
    print("out of reach", links, 3, 4, 8, 0);
    print("not as given", new NearestSolver(), 0, 0, 1, 1, 5);
    print("no logarithm", new FunctionsSolver(), 0.5, -8, 2);
    print("functions", new FunctionsSolver(), 0.5, 6, -2);
    print("ramp", new RampSolver(), 10, 4);
    print("species", new SpeciesSolver(), 4, 5, 2, 1, 1, 2);
    print("even", new EvenSolver(), 20, 8);
    print("excluded", new EvenSolver(), 63, 2);
    print("cross", new CrossSolver(), 3, 1, 25);
    print("half angle", new HalfAngleSolver(), Math.asin(0.6), 3);
    TemplateSolver plain = new LineCircleSolver();
    RealSolver any = plain;
    System.out.println(any.solveComplexInto(of(1, 0, 5, 3), new double[2 * 2 * 2]));
  }

  private static void batches() {
    batch("links", new TwoLinksSolver(), random -> {
      double a = random.getAsDouble(), b = random.getAsDouble();
      double l = random.getAsDouble(), m = random.getAsDouble();
      return new Planted(of(l, m, l * cos(a) + m * cos(a + b), l * sin(a) + m * sin(a + b)), a, b);
    });
    batch("turn", new TurnSolver(), random -> {
      // Euler's angles about z, x and z.
      double a = random.getAsDouble() / 2, b = random.getAsDouble() / 2, c = random.getAsDouble() / 2;
      double[] r = {
        cos(a) * cos(c) - sin(a) * cos(b) * sin(c), -cos(a) * sin(c) - sin(a) * cos(b) * cos(c), sin(a) * sin(b),
        sin(a) * cos(c) + cos(a) * cos(b) * sin(c), cos(a) * cos(b) * cos(c) - sin(a) * sin(c), -cos(a) * sin(b),
        sin(b) * sin(c), sin(b) * cos(c), cos(b)
      };
      double[] v = {random.getAsDouble(), random.getAsDouble() / 9, random.getAsDouble()};
      return new Planted(of(r[8], v[0] * r[0] + v[1] * r[1] + v[2] * r[2], r[5], v[0], v[1], v[2]), r);
    });
    batch("ramp", new RampSolver(), random -> {
      double x = 4 * random.getAsDouble() - 6, y = 2 * random.getAsDouble() - 0.5;
      return new Planted(of(x + Math.abs(x) + y * y, y + Math.abs(y - 1) + x), x, y);
    });
    batch("species", new SpeciesSolver(), random -> {
      double x = random.getAsDouble(), y = random.getAsDouble();
      double a = 3 * random.getAsDouble(), b = random.getAsDouble();
      return new Planted(of(a * x + b * y, x + 3 * y, a, b, 1, 3), x, y);
    });
    batch("even", new EvenSolver(), random -> {
      double x = -random.getAsDouble(), y = random.getAsDouble();
      return new Planted(of(x * x + y * y, x * x / y), x, y);
    });
    batch("cross", new CrossSolver(), random -> {
      double x = random.getAsDouble(), y = -random.getAsDouble();
      double c = Math.pow(x, 4) + Math.pow(y, 4);
      return new Planted(random.getAsDouble() < 1.5 ? of(x * x, 0.5, c) : of(0.5, y * y, c), x, y);
    });
    batch("functions", new FunctionsSolver(), random -> {
      double a = random.getAsDouble() - 1.5, z = 1 + random.getAsDouble(), c = -random.getAsDouble();
      double b = z * z - z;
      double x = Math.exp(a) + Math.log(b) + Math.pow(b, c) + Math.cbrt(b) + c;
      double y = (Math.asin(a) + 2 * Math.acos(a) + Math.atan2(c, b) + sin(c)) / cos(a);
      return new Planted(of(a, b, c), x, y, z);
    });
    batch("axis", new AxisSolver(), random -> {
      double a = random.getAsDouble(), b = random.getAsDouble(), c = random.getAsDouble();
      double length = Math.sqrt(a * a + b * b + c * c);
      return new Planted(of(b, -a, 0, c, c, -a - b), a / length, b / length, c / length);
    });
    batch("half angle", new HalfAngleSolver(), random -> {
      double t = random.getAsDouble() / 2, a = random.getAsDouble();
      return new Planted(of(t, a), a * Math.tan(t / 2 + Math.PI / 4));
    });
    batch("line and circle", new LineCircleSolver(), random -> {
      double x = random.getAsDouble(), y = random.getAsDouble(), n = -random.getAsDouble();
      return new Planted(of(1, n, x + n * y, Math.hypot(x, y)), x, y);
    });
    batch("nearest", new NearestSolver(), random -> {
      double x = random.getAsDouble(), y = random.getAsDouble();
      double t = random.getAsDouble(), d = random.getAsDouble();
      return new Planted(of(x + d * cos(t), y + d * sin(t), cos(t), sin(t), x * cos(t) + y * sin(t)), x, y);
    });
    batch("acid", new WeakAcidSolver(), random -> {
      double h = 1e-3 * random.getAsDouble(), k = 1e-5 * random.getAsDouble();
      return new Planted(of(k, h * (k + h) / k), h);
    });
  }
}
