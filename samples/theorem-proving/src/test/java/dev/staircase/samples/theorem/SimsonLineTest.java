package dev.staircase.samples.theorem;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SimsonLineTest {
  @Test
  void feetAreCollinearForAPointOnTheCircle() {
    assertThat(SimsonLine.followsFrom(SimsonLine.HYPOTHESES)).isTrue();
  }

  @Test
  void theoremNeedsThePointOnTheCircle() {
    assertThat(SimsonLine.followsFrom(SimsonLine.CONSTRUCTION)).isFalse();
  }

  @Test
  void theoremNeedsAProperTriangle() {
    assertThat(SimsonLine.HYPOTHESES.radicalContains(SimsonLine.COLLINEAR)).isFalse();
  }
}
