package dev.staircase.samples.twoview;

import java.util.Optional;

/**
 * The motion from the first camera's frame to the second's: a rotation, given by the images of the
 * three axes, and then a translation. Two views fix only the translation's direction.
 */
public record Pose(Vector xAxis, Vector yAxis, Vector zAxis, Vector translation) {
  public Vector rotate(Vector v) {
    return xAxis.times(v.x()).plus(yAxis.times(v.y())).plus(zAxis.times(v.z()));
  }

  /**
   * Of the four poses with this essential matrix, the one that has all the points in front of both
   * cameras. The decomposition is Horn's (1990), which needs no singular values.
   */
  public static Optional<Pose> facing(double[] essential, PointPair[] pairs) {
    return facing(essential, pairs, 1);
  }

  /** The same for pairs that were seen with this focal length. */
  static Optional<Pose> facing(double[] essential, PointPair[] pairs, double focalLength) {
    double squares = 0;
    for (double entry : essential) {
      squares += entry * entry;
    }
    double scale = Math.sqrt(2 / squares);
    Vector a = new Vector(essential[0], essential[3], essential[6]).times(scale);
    Vector b = new Vector(essential[1], essential[4], essential[7]).times(scale);
    Vector c = new Vector(essential[2], essential[5], essential[8]).times(scale);
    Vector bc = b.cross(c);
    Vector ca = c.cross(a);
    Vector ab = a.cross(b);
    // The three are parallel, and added with agreeing signs they cannot cancel.
    Vector sum = bc.plus(ca.times(Math.copySign(1, bc.dot(ca))));
    Vector baseline = sum.plus(ab.times(Math.copySign(1, sum.dot(ab)))).unit();
    Vector t = baseline.times(twist(essential, baseline, pairs[0], focalLength));
    Pose pose = new Pose(bc.plus(a.cross(t)), ca.plus(b.cross(t)), ab.plus(c.cross(t)), t);
    int side = pose.side(pairs[0], focalLength);
    for (int i = 1; i < pairs.length && side != 0; i++) {
      side = pose.side(pairs[i], focalLength) == side ? side : 0;
    }
    return side == 0
        ? Optional.empty()
        : Optional.of(new Pose(pose.xAxis, pose.yAxis, pose.zAxis, t.times(side)));
  }

  /** The sign of t for which both rays, p and q, leave the baseline to one side: E p = t x R p. */
  private static double twist(double[] e, Vector t, PointPair pair, double focalLength) {
    Vector p = new Vector(pair.x1(), pair.y1(), focalLength);
    Vector q = new Vector(pair.x2(), pair.y2(), focalLength);
    Vector line =
        new Vector(
            e[0] * p.x() + e[1] * p.y() + e[2] * p.z(),
            e[3] * p.x() + e[4] * p.y() + e[5] * p.z(),
            e[6] * p.x() + e[7] * p.y() + e[8] * p.z());
    return Math.copySign(1, line.dot(t.cross(q)));
  }

  /** 1 if the rays meet in front of both cameras, -1 if behind both, or else 0. */
  private int side(PointPair pair, double focalLength) {
    Vector first = rotate(new Vector(pair.x1(), pair.y1(), focalLength));
    Vector second = new Vector(pair.x2(), pair.y2(), focalLength);
    Vector normal = first.cross(second);
    double firstDepth = second.cross(translation).dot(normal);
    double secondDepth = first.cross(translation).dot(normal);
    return firstDepth * secondDepth > 0 ? (firstDepth > 0 ? 1 : -1) : 0;
  }
}
