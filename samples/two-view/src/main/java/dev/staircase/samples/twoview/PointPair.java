package dev.staircase.samples.twoview;

/** One point as two cameras see it: along the rays (x1, y1, 1) and (x2, y2, 1). */
public record PointPair(double x1, double y1, double x2, double y2) {
  /** Sampson's approximation of the squared distance to the nearest pair that fits the matrix. */
  public double squaredError(double[] essential) {
    double[] e = essential;
    double a = e[0] * x1 + e[1] * y1 + e[2];
    double b = e[3] * x1 + e[4] * y1 + e[5];
    double c = e[0] * x2 + e[3] * y2 + e[6];
    double d = e[1] * x2 + e[4] * y2 + e[7];
    double constraint = a * x2 + b * y2 + e[6] * x1 + e[7] * y1 + e[8];
    return constraint * constraint / (a * a + b * b + c * c + d * d);
  }
}
