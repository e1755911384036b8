package dev.staircase;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The real solutions of a system over QQ, in boxes that hold one each and do not meet. */
public final class RealSolutions extends Solutions<RealPoint> {
  RealSolutions(List<RealPoint> points, @Nullable String infinity, boolean proven) {
    super(points, infinity, proven);
  }
}
