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
    Vector baseline = longer(longer(bc, ca), ab).unit();
    for (int twist = -1; twist <= 1; twist += 2) {
      Vector t = baseline.times(twist);
      Pose pose = new Pose(bc.plus(a.cross(t)), ca.plus(b.cross(t)), ab.plus(c.cross(t)), t);
      int side = pose.side(pairs[0]);
      for (int i = 1; i < pairs.length && side != 0; i++) {
        side = pose.side(pairs[i]) == side ? side : 0;
      }
      if (side != 0) {
        return Optional.of(new Pose(pose.xAxis, pose.yAxis, pose.zAxis, t.times(side)));
      }
    }
    return Optional.empty();
  }

  private static Vector longer(Vector a, Vector b) {
    return a.dot(a) > b.dot(b) ? a : b;
  }

  /** 1 if the rays meet in front of both cameras, -1 if behind both, or else 0. */
  private int side(PointPair pair) {
    Vector first = rotate(new Vector(pair.x1(), pair.y1(), 1));
    Vector second = new Vector(pair.x2(), pair.y2(), 1);
    Vector normal = first.cross(second);
    double firstDepth = second.cross(translation).dot(normal);
    double secondDepth = first.cross(translation).dot(normal);
    return firstDepth * secondDepth > 0 ? (firstDepth > 0 ? 1 : -1) : 0;
  }
}
