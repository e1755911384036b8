package dev.staircase.solver.chain;

import static dev.staircase.solver.chain.Links.JOINTS;

import java.util.Arrays;

/**
 * A loop with three prismatic joints. The orientation alone fixes its three angles, in two ways at
 * most, and the lengths are then linear.
 */
final class ThreeSlides {
  private final Links links;
  private final LoopRoots roots;

  /** Where the last revolute axis is carried to, in the frame of the first. */
  private final double[] image = new double[3];

  ThreeSlides(Links links, LoopRoots roots) {
    this.links = links;
    this.roots = roots;
  }

  /** Collects the roots, and returns a bound on the number of real ones. */
  int collect() {
    int first = nextRevolute(-1);
    int middle = nextRevolute(first);
    int last = nextRevolute(middle);
    // The last axis, from the other side: a row of the rotation from it round to the first joint.
    double x = carry(first + JOINTS, last, 0, 1, 0, 1, 0, 0);
    double y = carry(first + JOINTS, last, 0, 1, 0, 0, 1, 0);
    double z = carry(first + JOINTS, last, 0, 1, 0, 0, 0, 1);
    // The first joint keeps the height of that axis, which is a sinusoid in the middle angle.
    double at0 = carry(last, first, middle, 1, 0, 0, 0, 1);
    double mean = (at0 + carry(last, first, middle, -1, 0, 0, 0, 1)) / 2;
    double a = at0 - mean;
    double b = carry(last, first, middle, 0, 1, 0, 0, 1) - mean;
    double c = z - mean;
    double square = a * a + b * b;
    if (Math.abs(c) > Math.sqrt(square) + 100 * links.noise) {
      return 0;
    }
    double root = Math.sqrt(Math.max(0, square - c * c));
    double[] point = roots.newton.point;
    for (int sign = -1; sign <= 1; sign += 2) {
      Arrays.fill(point, 0);
      point[2 * middle] = (a * c - sign * b * root) / square;
      point[2 * middle + 1] = (b * c + sign * a * root) / square;
      carry(last, first, middle, point[2 * middle], point[2 * middle + 1], 0, 0, 1);
      // The tiny term picks a point of the curve where the first and the last axis are parallel.
      point[2 * first] = x * image[0] + y * image[1] + 1e-100;
      point[2 * first + 1] = y * image[0] - x * image[1];
      roots.offer(last);
    }
    return 2;
  }

  private int nextRevolute(int joint) {
    return links.slides[joint + 1] ? nextRevolute(joint + 1) : joint + 1;
  }

  /** Carries a direction back from one joint to another, with one turn on the way, and gives z. */
  private double carry(
      int from, int to, int turning, double cos, double sin, double x, double y, double z) {
    for (int i = from - 1; i >= to; i--) {
      double[] link = links.motions[i % JOINTS];
      for (int row = 0; row < 3; row++) {
        image[row] = link[4 * row] * x + link[4 * row + 1] * y + link[4 * row + 2] * z;
      }
      x = i == turning ? cos * image[0] - sin * image[1] : image[0];
      y = i == turning ? sin * image[0] + cos * image[1] : image[1];
      z = image[2];
    }
    return z;
  }
}
