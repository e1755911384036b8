package dev.staircase.samples.positionfix;

import static dev.staircase.samples.positionfix.Receiver.length;
import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.samples.positionfix.Receiver.Fix;
import dev.staircase.samples.positionfix.Receiver.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReceiverTest {
  private static final double ORBIT = 26_560_000;

  private final Random random = new Random(1);
  private final Receiver receiver = new Receiver();

  @ParameterizedTest
  @ValueSource(ints = {4, 7})
  void exactRangesInMetresFixThePositionToACentimetre(int satellites) {
    for (int trial = 0; trial < 1000; trial++) {
      Fix truth = onSphere(6_372_000);
      assertThat(error(truth, signals(truth, satellites, 0))).isLessThan(0.01);
    }
  }

  @Test
  void aMetreOfNoiseMovesTheTypicalFixByMetres() {
    List<Double> errors = new ArrayList<>();
    for (int trial = 0; trial < 201; trial++) {
      Fix truth = onSphere(6_372_000);
      errors.add(error(truth, signals(truth, 6, 1)));
    }
    errors.sort(null);
    assertThat(errors.get(100)).isBetween(1.0, 15.0);
  }

  @Test
  void aRepeatedSatelliteGivesNoFix() {
    List<Signal> signals = signals(onSphere(6_372_000), 3, 0);
    assertThat(receiver.locate(signals)).isEmpty();
    signals.add(signals.get(0));
    assertThat(receiver.locate(signals)).isEmpty();
  }

  private double error(Fix truth, List<Signal> signals) {
    Fix fix = receiver.locate(signals).orElseThrow();
    return length(fix.x() - truth.x(), fix.y() - truth.y(), fix.z() - truth.z());
  }

  private List<Signal> signals(Fix truth, int count, double noise) {
    List<Signal> signals = new ArrayList<>();
    while (signals.size() < count) {
      Fix at = onSphere(ORBIT);
      double range = length(at.x() - truth.x(), at.y() - truth.y(), at.z() - truth.z());
      // Any farther, and the satellite is within 10 degrees of the horizon.
      if (range < 24_700_000) {
        signals.add(
            new Signal(
                at.x(), at.y(), at.z(), range + truth.bias() + noise * random.nextGaussian()));
      }
    }
    return signals;
  }

  private Fix onSphere(double radius) {
    double z = random.nextDouble(-1, 1);
    double longitude = random.nextDouble(2 * Math.PI);
    double parallel = radius * Math.sqrt(1 - z * z);
    return new Fix(
        parallel * Math.cos(longitude),
        parallel * Math.sin(longitude),
        radius * z,
        random.nextDouble(-3e5, 3e5));
  }
}
