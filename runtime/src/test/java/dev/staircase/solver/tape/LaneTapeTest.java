package dev.staircase.solver.tape;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.solver.plan.HandWritten;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("lanes")
class LaneTapeTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 8, 41, Lanes.WIDTH})
  void everyLaneGetsTheBitsOfItsOwnRun(int count) {
    Tape tape =
        HandWritten.tape(
            2,
            1,
            "4 = 1*2 + -3; 5 = 1*4 + 2*2 + -3*4; 6 = 1 + 2*5 + 3*3 + -4*5; 7 = abs 6; 6 = sqr 7;"
                + " 8 = inv 5; 9 = 1*8 + 2*6 + 3 + -4*4 + 5*6 + 7*1 + -8*8 + 2*3 + 6; 7 = -9*9",
            4,
            9,
            7);
    Random random = new Random(1);
    double[][] inputs = new double[3][];
    Arrays.setAll(inputs, i -> random.doubles(Lanes.WIDTH, -2, 2).toArray());
    Lanes block = new Lanes(Lanes.WIDTH);
    block.use(count);
    LaneTape lanes = new LaneTape(tape, block, inputs, new double[][] {inputs[2]});
    lanes.run();
    double[] results = new double[3];
    for (int lane = 0; lane < count; lane++) {
      double[] first = {inputs[0][lane], inputs[1][lane]};
      tape.run(first, new double[] {inputs[2][lane]}, results, new double[tape.room()]);
      assertThat(results[0]).isEqualTo(first[0] * first[1] - inputs[2][lane]);
      assertThat(results)
          .containsExactly(lanes.outputs[0][lane], lanes.outputs[1][lane], lanes.outputs[2][lane]);
    }
  }
}
