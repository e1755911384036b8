package dev.staircase.samples.bases;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BasesTest {
  @Test
  void textbookBasisIsTheBooks() {
    assertThat(Bases.textbook()).hasToString("[x^2 - y, y*x - x, y^2 - y]");
  }

  @Test
  void threeSurfacesGiveTheBasisOfCoxLittleAndOShea() {
    assertThat(Bases.threeSurfaces()).hasToString("[z^4 + 1/2*z^2 - 1/4, y - 2*z^2, x - z]");
  }

  @Test
  void cyclicSevenHasItsKnown924Solutions() {
    assertThat(SevenRing.INSTANCE.groebnerBasis(Bases.cyclic(SevenRing.INSTANCE)).degree())
        .isEqualTo(924);
  }
}
