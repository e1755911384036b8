package dev.staircase.benchmarks.solver;

import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * Polynomials with Gaussian coefficients, of which the lowest are chosen to fit a Gaussian point.
 */
final class DenseSystems {
  private DenseSystems() {}

  static Instance quadrics(int unknowns, Random random) {
    double[] point = DoubleStream.generate(random::nextGaussian).limit(unknowns).toArray();
    DoubleStream.Builder monomials = DoubleStream.builder();
    for (int i = 0; i < unknowns; i++) {
      for (int j = i; j < unknowns; j++) {
        monomials.add(point[i] * point[j]);
      }
    }
    double[] values = DoubleStream.concat(monomials.build(), DoubleStream.of(point)).toArray();
    DoubleStream.Builder parameters = DoubleStream.builder();
    for (int equation = 0; equation < unknowns; equation++) {
      double sum = 0;
      for (double value : values) {
        double coefficient = random.nextGaussian();
        parameters.add(coefficient);
        sum += coefficient * value;
      }
      parameters.add(-sum);
    }
    return new Instance(parameters.build().toArray(), point);
  }

  static Instance quartic(Random random) {
    double x = random.nextGaussian();
    double y = random.nextGaussian();
    DoubleStream.Builder parameters = DoubleStream.builder();
    double slopeX = 0;
    double slopeY = 0;
    for (int degree = 4; degree >= 2; degree--) {
      for (int j = 0; j <= degree; j++) {
        double coefficient = random.nextGaussian();
        double term = coefficient * Math.pow(x, degree - j) * Math.pow(y, j);
        parameters.add(coefficient);
        slopeX += (degree - j) * term / x;
        slopeY += j * term / y;
      }
    }
    return new Instance(parameters.add(-slopeX).add(-slopeY).build().toArray(), x, y);
  }
}
