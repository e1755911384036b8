package dev.staircase.compiler.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.compiler.formats.SystemFile;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BallTest {
  private static final int BITS = 96;
  private static final int MANY_BITS = 1024;

  @Test
  void arithmeticEnclosesThatOfFractions() {
    Random random = new Random(1);
    int accurate = 0;
    for (int run = 0; run < 300; run++) {
      List<Rational> exact = new ArrayList<>();
      List<Ball> balls = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        Rational scale = Rational.of(2).pow(random.nextInt(run % 2 == 0 ? 2 : 200));
        exact.add(Rational.of(random.nextInt(19) - 9, 1 + random.nextInt(8)).divide(scale));
        balls.add(Ball.of(exact.get(i), BITS));
      }
      for (int last = 2; last < 14; last++) {
        int other = random.nextInt(last + 1);
        Rational a = exact.get(last);
        Ball x = balls.get(last);
        int step = random.nextInt(x.mayBeZero() ? 3 : 4);
        exact.add(
            switch (step) {
              case 0 -> a.add(exact.get(other));
              case 1 -> a.subtract(exact.get(other));
              case 2 -> a.multiply(exact.get(other));
              default -> Rational.ONE.divide(a);
            });
        Ball result =
            switch (step) {
              case 0 -> x.add(balls.get(other));
              case 1 -> x.subtract(balls.get(other));
              case 2 -> x.multiply(balls.get(other));
              default -> x.invert();
            };
        balls.add(result);
        assertThat(result.subtract(Ball.of(exact.get(last + 1), MANY_BITS)).mayBeZero()).isTrue();
        accurate += result.accuracy() > BITS - 20 ? 1 : 0;
      }
    }
    assertThat(accurate).isGreaterThan(2400);
  }

  @Test
  void functionsEncloseTheirFinerValues() {
    String formulas =
        "sin(1e22/3), cos(11/7), exp(-700/3), log(1 + 1e-30/3), sqrt(1/3), (1/3)^(1/7), 3^pi, asin(1 - 1e-20/3), acos(-1/3), atan2(-1e-30/3, -1/3)";
    FlatModel model = SystemFile.parse("a.poly", "variables: x\nequations: " + formulas).toModel();
    for (Node formula : model.equations()) {
      Ball rough = new Enclosures(0).decide(BITS, values -> values.of(formula).orElseThrow());
      Ball fine = new Enclosures(0).decide(MANY_BITS, values -> values.of(formula).orElseThrow());
      assertThat(rough.mayBeZero()).isFalse();
      assertThat(fine.accuracy()).isGreaterThan(MANY_BITS - BITS * 2);
      assertThat(rough.subtract(fine).mayBeZero()).isTrue();
    }
  }
}
