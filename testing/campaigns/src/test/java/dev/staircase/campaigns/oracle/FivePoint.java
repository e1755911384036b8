package dev.staircase.campaigns.oracle;

import dev.staircase.campaigns.oracle.Elimination.Point;
import dev.staircase.campaigns.oracle.Parser.Relation;
import dev.staircase.campaigns.oracle.Reduction.Branch;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The essential matrices {@code F} of five pairs {@code p[i]}, {@code q[i]}, up to scale, by
 * Nistér's elimination. The chart is arbitrary, so that no solution lies at its infinity.
 */
final class FivePoint {
  private static final List<Relation> CUBICS =
      new Parser("det(F), 2*F*F'*F - trace(F*F')*F").relations();

  /**
   * The exponents of x, y and z. The first ten are eliminated, and the last six of those pair up.
   */
  private static final List<String> MONOMIALS =
      List.of(
          "300", "030", "210", "120", "201", "200", "021", "020", "111", "110", "102", "101", "100",
          "012", "011", "010", "003", "002", "001", "000");

  // The unknown z is the lowest, as it is solved for first.
  private static final List<Term> XYZ =
      List.of(Polynomial.unknown(2), Polynomial.unknown(1), Polynomial.unknown(0));

  private FivePoint() {}

  static List<Branch> solve(Branch branch, Elimination elimination) {
    Array matrix = chart((Array) branch.scope().get("p"), (Array) branch.scope().get("q"));
    Scope scope = branch.scope().with("F", matrix);
    Real[][] rows =
        CUBICS.stream()
            .flatMap(it -> it.difference().at(scope).scalars())
            .map(cubic -> MONOMIALS.stream().map(it -> coefficient(cubic, it)).toArray(Real[]::new))
            .toArray(Real[][]::new);
    reduce(rows);
    List<Term> linear = new ArrayList<>();
    for (int i = 4; i < 10; i += 2) {
      linear.add(Term.add(tail(rows[i]), Term.multiply(tail(rows[i + 1]), XYZ.get(2)).negate()));
    }
    Term decic =
        Array.of(3, i -> Array.of(3, j -> coefficient(linear.get(i), j == 0 ? 1 : 0, j % 2)))
            .determinant();
    List<Branch> branches = new ArrayList<>();
    for (Point z : elimination.solve(List.of(decic), 1, false)) {
      List<Term> equations = new ArrayList<>();
      equations.add(Term.add(XYZ.get(2), z.values()[0].negate()));
      linear.forEach(it -> equations.add(it.at(z.values())));
      for (Point point : elimination.solve(equations, 3, z.onCurve())) {
        Array value = Array.of(3, i -> Array.of(3, j -> matrix.get(i, j).at(point.values())));
        branches.add(new Branch(scope.with("F", value), point.onCurve()));
      }
    }
    return branches;
  }

  /** The matrices that obey the five pairs, and on which four arbitrary forms are x, y, z and 1. */
  private static Array chart(Array p, Array q) {
    Random random = new Random(5);
    Real[][] rows = new Real[9][13];
    for (int i = 0; i < 9; i++) {
      for (int j = 0; j < 13; j++) {
        if (j >= 9) {
          rows[i][j] = i == j - 4 ? Real.ONE : Real.ZERO;
        } else if (i < 5) {
          rows[i][j] = (Real) Term.multiply(q.get(i, j / 3), p.get(i, j % 3));
        } else {
          rows[i][j] = Real.of(random.nextGaussian());
        }
      }
    }
    reduce(rows);
    Array coordinates = Array.of(4, k -> k < 3 ? XYZ.get(k) : Real.ONE);
    return Array.of(
        3, i -> Array.of(3, j -> Array.of(4, k -> rows[3 * i + j][9 + k]).dot(coordinates)));
  }

  /** Gauss and Jordan's elimination. A singular matrix is {@link Undefined}. */
  private static void reduce(Real[][] rows) {
    for (int k = 0; k < rows.length; k++) {
      for (int i = k + 1; i < rows.length; i++) {
        if (!rows[i][k].isZero()
            && (rows[k][k].isZero() || rows[i][k].magnitude() > rows[k][k].magnitude())) {
          Real[] larger = rows[i];
          rows[i] = rows[k];
          rows[k] = larger;
        }
      }
      Real inverse = Real.ONE.over(rows[k][k]);
      for (int j = k + 1; j < rows[k].length; j++) {
        rows[k][j] = rows[k][j].times(inverse);
        for (int i = 0; i < rows.length; i++) {
          if (i != k) {
            rows[i][j] = rows[i][j].minus(rows[i][k].times(rows[k][j]));
          }
        }
      }
    }
  }

  private static Term tail(Real[] row) {
    return IntStream.range(10, 20)
        .mapToObj(j -> Term.multiply(row[j], monomial(MONOMIALS.get(j))))
        .reduce(Real.ZERO, Term::add);
  }

  private static Term monomial(String exponents) {
    return IntStream.range(0, 3)
        .mapToObj(k -> (Term) Functions.power(XYZ.get(k), Real.of(exponents.charAt(k) - '0')))
        .reduce(Real.ONE, Term::multiply);
  }

  private static Term coefficient(Term term, int ofX, int ofY) {
    return Polynomial.coefficient(Polynomial.coefficient(term, 2, ofX), 1, ofY);
  }

  private static Real coefficient(Term term, String exponents) {
    Term inZ = coefficient(term, exponents.charAt(0) - '0', exponents.charAt(1) - '0');
    return (Real) Polynomial.coefficient(inZ, 0, exponents.charAt(2) - '0');
  }
}
