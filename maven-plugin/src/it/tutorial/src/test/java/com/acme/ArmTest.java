package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ArmTest {
  private final Arm arm = new Arm();

  @Test
  void findsTheAnglesThatMadeAPoint() {
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      double shoulder = random.nextDouble(-3, 3);
      double elbow = random.nextDouble(0.1, 3);
      double x = Arm.UPPER * Math.cos(shoulder) + Arm.LOWER * Math.cos(shoulder + elbow);
      double y = Arm.UPPER * Math.sin(shoulder) + Arm.LOWER * Math.sin(shoulder + elbow);
      var angles = arm.reach(x, y).orElseThrow();
      assertEquals(shoulder, angles.shoulder(), 1e-9);
      assertEquals(elbow, angles.elbow(), 1e-9);
    }
  }

  @Test
  void aFarPointIsOutOfReach() {
    assertTrue(arm.reach(1, 0).isEmpty());
  }
}
