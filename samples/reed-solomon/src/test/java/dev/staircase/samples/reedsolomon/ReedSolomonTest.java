package dev.staircase.samples.reedsolomon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ReedSolomonTest {
  private final Random random = new Random(1);

  private int[] withErrors(int count) {
    int[] word = ReedSolomon.helloWorld();
    random
        .ints(0, word.length)
        .distinct()
        .limit(count)
        .forEach(i -> word[i] ^= random.nextInt(1, 256));
    return word;
  }

  @Test
  void upToFiveWrongBytesAreCorrected() {
    for (int trial = 0; trial < 18; trial++) {
      assertThat(ReedSolomon.decode(withErrors(trial % 6)).orElseThrow())
          .isEqualTo(ReedSolomon.helloWorld());
    }
  }

  @Test
  void sixWrongBytesAreNoticed() {
    for (int trial = 0; trial < 4; trial++) {
      assertThat(ReedSolomon.decode(withErrors(6))).isEmpty();
    }
  }
}
