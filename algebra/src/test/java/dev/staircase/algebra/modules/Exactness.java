package dev.staircase.algebra.modules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;

/** Checks a resolution through syzygies, which share no code with Schreyer's complex. */
final class Exactness {
  private Exactness() {}

  static void check(FreeResolution resolution) {
    for (int i = 1; i <= resolution.length(); i++) {
      PolynomialMatrix map = resolution.differential(i);
      PolynomialMatrix next = resolution.differential(i + 1);
      assertThat(map.multiply(next).isZero()).as("d%s d%s = 0", i, i + 1).isTrue();
      Submodule kernel =
          TaggedModule.numbering(map.columns(), map.image().ambient().submodule(List.of()))
              .tagsOfZero();
      assertThat(next.image().contains(kernel)).as("exact at F%s", i).isTrue();
    }
  }

  static int eulerCharacteristic(FreeResolution resolution) {
    return IntStream.rangeClosed(0, resolution.length())
        .map(i -> (i % 2 == 0 ? 1 : -1) * resolution.ranks().get(i))
        .sum();
  }
}
