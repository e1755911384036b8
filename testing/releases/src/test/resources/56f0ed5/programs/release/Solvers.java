package release;

import static release.Checks.batch;
import static release.Checks.of;
import static release.Checks.print;
import static release.Checks.rounded;

import dev.staircase.solver.Complex;
import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.TemplateSolver;
import java.util.List;
import release.Checks.Planted;

public class Solvers {
  public static void main(String[] arguments) {
    var circles = new TwoCirclesSolver();
    for (TwoCirclesSolver.Solution p : circles.solve(1, 7, 5, 5)) {
      System.out.println(rounded(p.x(), p.y()));
    }
    SolverMethod method = circles.method();
    System.out.println(List.of(SolverMethod.values()).contains(method));
    for (TwoCirclesSolver.ComplexSolution p : circles.solveComplex(10, 0, 3, 3)) {
      Complex y = p.y();
      System.out.println(rounded(p.x().real(), p.x().imaginary(), y.real(), Math.abs(y.imaginary())));
    }
    print("apart", circles, 10, 0, 3, 3);
    print("touching", circles, 5, 0, 2, 3);
    print("infinite", circles, Double.POSITIVE_INFINITY, 0, 2, 3);
    System.out.println(rounded(circles.solve(1e20, 7e20, 5e20, 5e20).get(1).x() / 1e20));

    TemplateSolver conics = new ConicsSolver();
    TemplateSolver quintic = new QuinticSolver();
    TemplateSolver grid = new GridSolver();
    print("conics", conics, 1, 13, 6);
    // x*(x^2 - 1)*(x^2 - 4)
    print("quintic", quintic, -5, 0);
    print("grid", grid, 2, 33);
    System.out.println(conics.maxSolutions() + " " + quintic.maxSolutions() + " " + grid.maxSolutions());
    System.out.println(grid.solveComplexInto(of(2, 33), new double[2 * 35 * 2]));

    batch("circles", circles, random -> {
      double x = random.getAsDouble(), y = random.getAsDouble();
      double a = 3 * random.getAsDouble(), b = -random.getAsDouble();
      return new Planted(of(a, b, Math.hypot(x, y), Math.hypot(x - a, y - b)), x, y);
    });
    batch("conics", conics, random -> {
      double x = 4 * random.getAsDouble(), y = random.getAsDouble(), a = random.getAsDouble();
      return new Planted(of(a, x * x + a * y * y, x * y), x, y);
    });
    batch("quintic", quintic, random -> {
      double x = 1 + random.getAsDouble(), a = random.getAsDouble();
      double b = (a + 5 - Math.pow(x, 5) - a * x * x * x - 4 * x) / (x * x - 2);
      return new Planted(of(a, b), x);
    });
    batch("grid", grid, random -> {
      double x = random.getAsDouble(), y = random.getAsDouble();
      return new Planted(of(Math.pow(x, 7) + x, Math.pow(y, 5) + y - x), x, y);
    });
  }
}
