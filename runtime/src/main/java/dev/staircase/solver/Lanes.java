package dev.staircase.solver;

import dev.staircase.linear.VectorSupport;

/**
 * Arithmetic on many instances at once. A number is an array of {@link #width} doubles, one for
 * each instance, and a vector is an array of such numbers, of which a method uses those in a range.
 */
interface Lanes {
  /** With the Vector API if the JVM has it, or else with loops that HotSpot vectorises. */
  static Lanes best() {
    Lanes vectors = VectorSupport.load(Lanes.class, "dev.staircase.solver.VectorLanes");
    return vectors == null ? new LoopLanes() : vectors;
  }

  int width();

  /** Runs a tape whose constant and inputs are in their slots. */
  void run(Tape tape, double[][] slots);

  void multiply(double[] product, double[] a, double[] b);

  /** Adds the dot product of two vectors to a number. */
  void addDot(double[] sum, double[][] a, double[][] b, int from, int to);

  /** Replaces a number by the reciprocal of its square root. */
  void invertRoot(double[] square);

  /**
   * Turns a vector into the axis of Householder's reflection that maps it to a multiple of its
   * first coordinate.
   *
   * @param image on entry the vector's squared length, and then that multiple
   * @param inverse receives -1 / image
   * @param weight receives 2 over the squared length of the axis
   */
  void makeAxis(double[] first, double[] image, double[] inverse, double[] weight);

  void reflect(double[][] vector, double[][] axis, double[] weight, int from, int to);
}
