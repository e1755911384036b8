package dev.staircase.samples.surface;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ImplicitSurfaceTest {
  @Test
  void torusHasItsClassicalEquation() {
    assertThat(ImplicitSurface.torus())
        .isEqualTo(SpaceRing.INSTANCE.parse("(x^2 + y^2 + z^2 + 3)^2 = 16*(x^2 + y^2)"));
  }

  @Test
  void romanSurfaceHasSteinersEquation() {
    assertThat(ImplicitSurface.romanSurface())
        .isEqualTo(SpaceRing.INSTANCE.parse("x^2*y^2 + y^2*z^2 + z^2*x^2 = x*y*z"));
  }
}
