package dev.staircase.processor.ring;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.Algorithm;
import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.processor.Compiled;
import dev.staircase.testing.MethodSizes;
import dev.staircase.testing.RandomRing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class RingGeneratorTest {
  private static final Random DRAW = new Random(1);
  private static final List<RandomRing> RINGS =
      Stream.concat(
              Stream.generate(() -> RandomRing.draw(DRAW)).limit(50),
              Stream.of(
                  large(1, "lex"),
                  large(256, "lex"),
                  large(256, "grevlex"),
                  large(256, "grevlex(32),".repeat(7) + "grlex(32)"),
                  large(256, "grlex(1),".repeat(255) + "lex(1)"),
                  large(256, "weighted(" + "3,".repeat(255) + "1)"),
                  large(384, "lex"),
                  large(600, "grevlex")))
          .toList();
  private static final Compiled COMPILED =
      Compiled.declarations(
          IntStream.range(0, RINGS.size())
              .mapToObj(i -> Compiled.declaration("r" + i + ".poly", RINGS.get(i).file()))
              .toList());

  private static RandomRing large(int count, String order) {
    return new RandomRing(
        IntStream.rangeClosed(1, count).mapToObj(i -> "x" + i).toList(),
        order,
        "",
        "9223372036854775783");
  }

  private static List<Object> answers(
      PolynomialRing ring, List<String> system, Algorithm algorithm) {
    List<Polynomial> generators = ring.parseAll(system);
    GroebnerBasis basis =
        ring.groebnerBasis(generators, GroebnerOptions.defaults().withAlgorithm(algorithm));
    Polynomial f =
        generators.get(0).add(ring.variable(0)).pow(2).add(generators.get(0).derivative("x1"));
    return List.of(
        basis,
        f,
        f.divide(generators),
        basis.normalForm(f),
        ring.isGroebnerBasis(generators),
        ring.isGroebnerBasis(basis.polynomials()));
  }

  @Test
  void generatedEqualsGeneral() {
    Random random = new Random(2);
    for (int i = 0; i < RINGS.size(); i++) {
      RandomRing drawn = RINGS.get(i);
      PolynomialRing generated =
          COMPILED.constant("R" + i + "Ring", "INSTANCE", PolynomialRing.class);
      PolynomialRing general = PolynomialRing.of(drawn.variables(), drawn.order(), drawn.field());
      assertThat(generated).isEqualTo(general);
      for (Algorithm algorithm : Algorithm.values()) {
        List<String> system = drawn.system(random);
        assertThat(answers(generated, system, algorithm))
            .as("%s in %s", system, general)
            .isEqualTo(answers(general, system, algorithm));
      }
    }
  }

  @Test
  void everyGeneratedKernelNoticesOverflow() {
    for (int i = 0; i < RINGS.size(); i++) {
      PolynomialRing ring = COMPILED.constant("R" + i + "Ring", "INSTANCE", PolynomialRing.class);
      Polynomial x = ring.variable(0);
      Polynomial y = ring.variable(ring.variables().size() - 1);
      assertThat(y.pow(5_000_000).degree()).isEqualTo(5_000_000);
      for (int exponent = 15; exponent < 5_000_000 && !x.equals(y); exponent = 2 * exponent + 1) {
        List<Polynomial> powers = List.of(y.pow(exponent).multiply(x), x.pow(exponent).multiply(y));
        assertThat(ring.groebnerBasis(powers).polynomials())
            .containsExactlyInAnyOrderElementsOf(powers);
      }
    }
  }

  @Test
  void noMethodComesNearTheSizeThatHotSpotLeavesUncompiled(@TempDir Path folder)
      throws IOException {
    assertThat(MethodSizes.largest(COMPILED.classFiles(), folder)).isBetween(1000, 6000);
  }

  @Test
  void everyNameGetsAnAccessor() throws ReflectiveOperationException {
    List<String> names =
        List.of("class", "a", "A", "zero", "hashCode", "INSTANCE", "variable", "List");
    List<String> accessors =
        List.of("class_", "a", "A", "zero_", "hashCode_", "INSTANCE", "variable", "List");
    PolynomialRing ring =
        Compiled.annotation(
                "Names", names.stream().collect(joining("\", \"", "variables = {\"", "\"}")))
            .constant("NamesRing", "INSTANCE", PolynomialRing.class);
    for (int i = 0; i < names.size(); i++) {
      assertThat(ring.getClass().getMethod(accessors.get(i)).invoke(ring))
          .hasToString(names.get(i));
    }
  }

  @Test
  void theSourceOpensWithAPictureOfTheLayout() {
    assertThat(
            Compiled.annotation("Space", "variables = {\"x\", \"y\", \"z\"}").source("SpaceRing"))
        .contains("| degree:16 | -z:16 | -y:16 | -x:16 |");
  }
}
