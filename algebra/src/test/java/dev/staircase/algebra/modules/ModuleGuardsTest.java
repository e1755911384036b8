package dev.staircase.algebra.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.GroebnerOptions;
import dev.staircase.PolynomialRing;
import dev.staircase.error.ComputationInterruptedException;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.RingMismatchException;
import dev.staircase.error.TimeLimitException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.testing.Equations;
import dev.staircase.testing.Families;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModuleGuardsTest {
  private final PolynomialRing ring = PolynomialRing.of(List.of("x", "y"), "grevlex", "QQ");
  private final FreeModule plane = FreeModule.of(ring, 2);
  private final FreeModule space = FreeModule.of(ring, 3);
  private final Submodule line = plane.submodule(List.of(plane.parse("x", "y")));

  @Test
  void vectorsOfUnequalLengthAreRefused() {
    assertThatThrownBy(() -> plane.unit(0).add(space.unit(0)))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessage("a vector of length 3 stands where length 2 is needed");
    assertThatThrownBy(() -> plane.parse("x")).isInstanceOf(InvalidArgumentException.class);
    assertThatThrownBy(() -> line.contains(space.zero()))
        .isInstanceOf(InvalidArgumentException.class);
    assertThatThrownBy(() -> line.cofactors(space.zero()))
        .isInstanceOf(InvalidArgumentException.class);
    assertThatThrownBy(() -> line.intersect(space.submodule(List.of())))
        .hasMessage("submodules of ranks 2 and 3 do not mix");
  }

  @Test
  void mixedRingsAreRefused() {
    FreeModule other = FreeModule.of(PolynomialRing.of(List.of("x", "y"), "grevlex", "GF(7)"), 2);
    assertThatThrownBy(() -> line.normalForm(other.unit(0)))
        .isInstanceOf(RingMismatchException.class);
    assertThatThrownBy(() -> plane.vector(other.unit(0).entries()))
        .isInstanceOf(RingMismatchException.class);
    assertThatThrownBy(() -> line.cokernel().hom(other.modulo(List.of())))
        .isInstanceOf(RingMismatchException.class);
  }

  @Test
  void aMapThatBreaksARelationIsRefused() {
    assertThatThrownBy(() -> ModuleMap.of(line.cokernel(), plane.modulo(List.of()), plane.units()))
        .hasMessage("the map is not well defined: the relation (x, y) goes to (x, y)");
  }

  @Test
  void questionsWithoutAnswerAreRefused() {
    QuotientModule ungraded = plane.modulo(List.of(plane.parse("x^2 + y", "y")));
    assertThatThrownBy(() -> ungraded.freeResolution().betti())
        .isInstanceOf(UndefinedOperationException.class);
    assertThatThrownBy(() -> line.cokernel().freeResolution(List.of(0, 1)))
        .hasMessageContaining("not homogeneous");
    assertThatThrownBy(ungraded::standardMonomials).isInstanceOf(UndefinedOperationException.class);
    assertThatThrownBy(() -> plane.leadingTerm(plane.zero()))
        .isInstanceOf(UndefinedOperationException.class);
    assertThatThrownBy(() -> FreeModule.of(ring, 3, ModuleOrder.schreyer(plane, plane.units())))
        .isInstanceOf(InvalidArgumentException.class);
    assertThatThrownBy(() -> FreeModule.of(ring, Integer.MAX_VALUE))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void freeModulesAreEqualByRingRankAndOrder() {
    assertThat(FreeModule.of(ring, 2))
        .isEqualTo(plane)
        .hasSameHashCodeAs(plane)
        .isNotEqualTo(space);
    assertThat(FreeModule.of(ring, 2, ModuleOrder.POT)).isNotEqualTo(plane);
  }

  @Test
  void zeroModulesAndRankZeroWork() {
    Submodule none = plane.submodule(List.of());
    assertThat(none.syzygies().ambient().rank()).isZero();
    assertThat(none.cofactors(plane.zero())).contains(List.of());
    assertThat(none.cofactors(plane.unit(0))).isEmpty();
    assertThat(none.cokernel().freeResolution().ranks()).containsExactly(2);
    assertThat(plane.modulo(plane.units()).freeResolution().ranks()).containsExactly(0);
    assertThat(plane.submodule(List.of(plane.zero())).syzygies().cokernel().isZero()).isTrue();
    assertThat(Submodule.of(ring, List.of()).syzygies().isZero()).isTrue();
    assertThat(Submodule.of(ring, List.of()).cokernel().freeResolution().ranks())
        .containsExactly(1);
    QuotientModule zero = FreeModule.of(ring, 0).modulo(List.of());
    assertThat(zero.annihilator().isUnit()).isTrue();
    assertThat(zero.freeResolution().length()).isZero();
    assertThat(zero.hom(line.cokernel()).generators()).isEmpty();
    assertThat(line.cokernel().hom(zero).generators()).isEmpty();
    assertThat(none.cokernel().hom(none.cokernel()).presentation().rank()).isEqualTo(4);
  }

  @Test
  void ranksAndExponentsPastTheNarrowFieldsWiden() {
    FreeModule wide = FreeModule.of(ring, 300);
    List<ModuleVector> chain =
        IntStream.range(0, 300)
            .mapToObj(i -> wide.unit(i).subtract(wide.unit((i + 1) % 300)))
            .toList();
    assertThat(wide.submodule(chain).syzygies().groebnerBasis().get(0).entries())
        .containsOnly(ring.one());
    Submodule huge = Submodule.of(ring, ring.parseAll(List.of("x^200000", "x^100000*y", "y^2")));
    FreeResolution resolution = huge.cokernel().freeResolution();
    assertThat(resolution.degrees(2)).containsExactly(100_002, 200_001);
    assertThat(resolution.betti().toString()).hasLineCount(6);
  }

  private static Submodule hard() {
    Equations cyclic = Families.named("cyclic-9");
    PolynomialRing ring = PolynomialRing.of(cyclic.variables(), "grevlex", "GF(32003)");
    return Submodule.of(ring, ring.parseAll(cyclic.polynomials()))
        .add(Submodule.of(ring, List.of(ring.zero())));
  }

  @Test
  void longComputationsHonourTimeoutsAndInterruption() {
    GroebnerOptions brief = GroebnerOptions.defaults().withTimeout(Duration.ofMillis(50));
    Submodule hard = hard();
    assertThatThrownBy(() -> brief.run(hard::syzygies)).isInstanceOf(TimeLimitException.class);
    assertThatThrownBy(() -> brief.run(hard.cokernel()::freeResolution))
        .isInstanceOf(TimeLimitException.class);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(hard::syzygies).isInstanceOf(ComputationInterruptedException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
