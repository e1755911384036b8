package dev.staircase.samples.theorem;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.PolynomialSystem;
import dev.staircase.algebra.Ideal;
import java.util.List;

/**
 * From a point P on the circle round a triangle ABC, the feet of the perpendiculars to the three
 * sides lie on one line. A statement follows from equations exactly when its polynomial lies in
 * their radical.
 */
public final class SimsonLine {
  @PolynomialSystem(variables = {"s", "t", "px", "py", "mx", "my", "cx", "cy", "b"})
  interface Figure {}

  private static final PolynomialRing RING = FigureRing.INSTANCE;

  private record Point(Polynomial x, Polynomial y) {
    Point(String x, String y) {
      this(RING.parse(x), RING.parse(y));
    }

    Point minus(Point other) {
      return new Point(x.subtract(other.x), y.subtract(other.y));
    }

    Polynomial dot(Point other) {
      return x.multiply(other.x).add(y.multiply(other.y));
    }

    Polynomial cross(Point other) {
      return x.multiply(other.y).subtract(y.multiply(other.x));
    }

    Polynomial squaredDistance(Point other) {
      return minus(other).dot(minus(other));
    }
  }

  private static final Point A = new Point("0", "0");
  private static final Point B = new Point("b", "0");
  private static final Point C = new Point("cx", "cy");
  private static final Point P = new Point("px", "py");
  private static final Point CENTRE = new Point("mx", "my");
  private static final Point FOOT_ON_AB = new Point("px", "0");
  private static final Point FOOT_ON_AC = new Point("s*cx", "s*cy");
  private static final Point FOOT_ON_BC = new Point("b + t*(cx - b)", "t*cy");

  /** A triangle, its circle, and the feet from a point that may be anywhere. */
  static final Ideal CONSTRUCTION =
      Ideal.of(
          RING,
          List.of(
              onCircle(B),
              onCircle(C),
              P.minus(FOOT_ON_AC).dot(C.minus(A)),
              P.minus(FOOT_ON_BC).dot(C.minus(B))));

  static final Ideal HYPOTHESES = CONSTRUCTION.add(Ideal.of(RING, List.of(onCircle(P))));

  static final Polynomial COLLINEAR =
      FOOT_ON_AC.minus(FOOT_ON_AB).cross(FOOT_ON_BC.minus(FOOT_ON_AB));

  /** Vanishes when a side has no length, so that its foot is not determined. */
  static final Polynomial DEGENERATE =
      A.squaredDistance(B).multiply(A.squaredDistance(C)).multiply(B.squaredDistance(C));

  private SimsonLine() {}

  private static Polynomial onCircle(Point point) {
    return point.squaredDistance(CENTRE).subtract(A.squaredDistance(CENTRE));
  }

  /** A quick test screens the conjecture, and only one that passes is worth the proof. */
  static boolean followsFrom(Ideal hypotheses) {
    Polynomial collinearOrDegenerate = COLLINEAR.multiply(DEGENERATE);
    return hypotheses.radicalProbablyContains(collinearOrDegenerate)
        && hypotheses.radicalContains(collinearOrDegenerate);
  }

  public static void main(String[] arguments) {
    System.out.println("for a proper triangle:   " + followsFrom(HYPOTHESES));
    System.out.println("for degenerate ones too: " + HYPOTHESES.radicalContains(COLLINEAR));
    System.out.println("for P off the circle:    " + followsFrom(CONSTRUCTION));
  }
}
