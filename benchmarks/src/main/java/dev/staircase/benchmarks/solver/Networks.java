package dev.staircase.benchmarks.solver;

import dev.staircase.samples.twoview.Scene;
import dev.staircase.samples.twoview.Vector;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Satellites over a receiver, and a small power grid near its nominal state. */
final class Networks {
  private static final int[][] LINES = {{0, 1}, {0, 2}, {1, 2}};

  private Networks() {}

  /** In metres. */
  static Instance pseudoranges(Random random) {
    Vector up = Scene.direction(random);
    Vector receiver = up.times(random.nextDouble(6.36e6, 6.39e6));
    double bias = random.nextDouble(-3e5, 3e5);
    DoubleStream.Builder parameters = DoubleStream.builder();
    for (int visible = 0; visible < 4; ) {
      Vector satellite = Scene.direction(random).times(random.nextDouble(26.3e6, 26.8e6));
      Vector sight = satellite.minus(receiver);
      if (sight.unit().dot(up) > Math.sin(Math.toRadians(10))) {
        parameters
            .add(satellite.x())
            .add(satellite.y())
            .add(satellite.z())
            .add(sight.length() + bias);
        visible++;
      }
    }
    return new Instance(
        parameters.build().toArray(), receiver.x(), receiver.y(), receiver.z(), bias);
  }

  static Instance powerFlow(Random random) {
    double[] real = {random.nextDouble(1, 1.05), 0, 0};
    double[] imaginary = new double[3];
    for (int bus = 1; bus < 3; bus++) {
      double size = random.nextDouble(0.94, 1.04);
      double phase = random.nextDouble(-0.2, 0.05);
      real[bus] = size * Math.cos(phase);
      imaginary[bus] = size * Math.sin(phase);
    }
    DoubleStream.Builder parameters = DoubleStream.builder().add(real[0]);
    double[] active = new double[3];
    double[] reactive = new double[3];
    for (int[] line : LINES) {
      double ratio = random.nextDouble(0.1, 0.5);
      double susceptance = -1 / (random.nextDouble(0.05, 0.3) * (1 + ratio * ratio));
      double conductance = -ratio * susceptance;
      parameters.add(conductance).add(susceptance);
      for (int end = 0; end < 2; end++) {
        int bus = line[end];
        double dropReal = real[bus] - real[line[1 - end]];
        double dropImaginary = imaginary[bus] - imaginary[line[1 - end]];
        double currentReal = conductance * dropReal - susceptance * dropImaginary;
        double currentImaginary = conductance * dropImaginary + susceptance * dropReal;
        active[bus] += real[bus] * currentReal + imaginary[bus] * currentImaginary;
        reactive[bus] += imaginary[bus] * currentReal - real[bus] * currentImaginary;
      }
    }
    parameters.add(active[1]).add(reactive[1]).add(active[2]).add(reactive[2]);
    return new Instance(parameters.build().toArray(), real[1], imaginary[1], real[2], imaginary[2]);
  }
}
