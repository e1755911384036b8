package dev.staircase.benchmarks;

import dev.staircase.Algorithm;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.PolynomialSystem;
import dev.staircase.testing.Equations;
import dev.staircase.testing.Families;
import java.util.List;

/** Generated rings in x1, x2 and so on, for the benchmark families over three fields. */
public final class GeneratedRings {
  public static final String LARGE_PRIME = "GF(1073741827)";
  public static final String SMALL_PRIME = "GF(65521)";

  private static final List<PolynomialRing> ALL =
      List.of(
          Large6Ring.INSTANCE,
          Large7Ring.INSTANCE,
          Large8Ring.INSTANCE,
          Large9Ring.INSTANCE,
          Large10Ring.INSTANCE,
          Large11Ring.INSTANCE,
          Large12Ring.INSTANCE,
          Large13Ring.INSTANCE,
          Small7Ring.INSTANCE,
          Small8Ring.INSTANCE,
          Small10Ring.INSTANCE,
          Small11Ring.INSTANCE,
          Small12Ring.INSTANCE,
          Rational7Ring.INSTANCE,
          Rational10Ring.INSTANCE,
          Rational11Ring.INSTANCE);

  private GeneratedRings() {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6"},
      field = LARGE_PRIME)
  interface Large6 {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6", "x7"},
      field = LARGE_PRIME)
  interface Large7 {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8"},
      field = LARGE_PRIME)
  interface Large8 {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9"},
      field = LARGE_PRIME)
  interface Large9 {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9", "x10"},
      field = LARGE_PRIME)
  interface Large10 {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9", "x10", "x11"},
      field = LARGE_PRIME)
  interface Large11 {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9", "x10", "x11", "x12"},
      field = LARGE_PRIME)
  interface Large12 {}

  @PolynomialSystem(
      variables = {
        "x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9", "x10", "x11", "x12", "x13"
      },
      field = LARGE_PRIME)
  interface Large13 {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6", "x7"},
      field = SMALL_PRIME)
  interface Small7 {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8"},
      field = SMALL_PRIME)
  interface Small8 {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9", "x10"},
      field = SMALL_PRIME)
  interface Small10 {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9", "x10", "x11"},
      field = SMALL_PRIME)
  interface Small11 {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9", "x10", "x11", "x12"},
      field = SMALL_PRIME)
  interface Small12 {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6", "x7"},
      field = "QQ")
  interface Rational7 {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9", "x10"},
      field = "QQ")
  interface Rational10 {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9", "x10", "x11"},
      field = "QQ")
  interface Rational11 {}

  /** The generated grevlex ring with these variables and this field. */
  public static PolynomialRing of(List<String> variables, String field) {
    PolynomialRing wanted = PolynomialRing.of(variables, "grevlex", field);
    return ALL.stream()
        .filter(wanted::equals)
        .findAny()
        .orElseThrow(
            () -> new IllegalArgumentException("declare " + wanted + " in GeneratedRings"));
  }

  /** Makes five kernels hot, so that the JIT cannot specialise the runtime to the measured one. */
  public static void exerciseFive() {
    for (PolynomialRing ring : ALL.subList(0, 5)) {
      Equations small = Families.named("katsura-5");
      List<Polynomial> system = ring.parseAll(small.polynomials());
      for (int round = 0; round < 10; round++) {
        for (Algorithm algorithm : List.of(Algorithm.BUCHBERGER, Algorithm.F4)) {
          ring.groebnerBasis(system, GroebnerOptions.defaults().withAlgorithm(algorithm));
        }
      }
    }
  }
}
