package dev.staircase.algebra.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.algebra.proof.Proof;
import dev.staircase.algebra.real.AlgebraicPoint;
import dev.staircase.compiler.Model;
import dev.staircase.testing.SharedData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Classical theorems, each beside a false variant. Proofs are multiplied out, and counterexamples
 * put in.
 */
class TheoremsTest {
  private static final GroebnerOptions OPTIONS =
      GroebnerOptions.defaults().withTimeout(Duration.ofSeconds(60));

  /** For triangles on the sides of a triangle, the equations cannot tell outside from inside. */
  private static final Set<String> TRUE_IN_PART = Set.of("FermatPoint_1", "Steiner_1");

  private static String resource(String name) throws IOException {
    try (InputStream in = TheoremsTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8).replaceAll("(?m)^#.*\\R", "");
    }
  }

  static Stream<Arguments> theorems() throws IOException {
    return Stream.of(resource("theorems.txt").split("== "))
        .skip(1)
        .map(it -> Arguments.of((Object[]) it.split("\\R", 2)));
  }

  static Stream<Arguments> collection() throws IOException {
    return resource("geometry-claims.txt")
        .lines()
        .map(it -> Arguments.of((Object[]) it.split(": ", 2)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void theorems(String name, String text) throws IOException {
    String[] parts = text.split("claim: ", 2);
    settle(name, parts[0], parts[1].strip());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void collection(String name, String claim) throws IOException {
    List<String> lines = Files.readAllLines(SharedData.path("systems/Geometry." + name + ".ms"));
    Map<Boolean, List<String>> names =
        Stream.of(lines.get(0).split(","))
            .collect(Collectors.partitioningBy(it -> it.matches("u\\d|[rabc]")));
    String[] parts = claim.split(" where ", 2);
    String parameters =
        names.get(true).isEmpty() ? "" : "parameters: " + String.join(",", names.get(true)) + "\n";
    settle(
        name,
        "variables: "
            + String.join(",", names.get(false))
            + "\n"
            + parameters
            + "equations: "
            + String.join(" ", lines.subList(2, lines.size()))
            + "\n"
            + (parts.length > 1 ? "where: " + parts[1] : ""),
        parts[0]);
  }

  private static void settle(String name, String model, String claim) throws IOException {
    Questions questions =
        Questions.about(Model.parse(resource("plane.txt") + model)).withOptions(OPTIONS);
    for (Proof proof : questions.prove(claim.replace("?", ""))) {
      if (TRUE_IN_PART.contains(name)) {
        assertThat(proof.reason()).contains("holds at some solutions and not at others");
      } else {
        assertThat(proof.verdict())
            .as(proof.reason())
            .isIn(Proof.Verdict.FOLLOWS, Proof.Verdict.FOLLOWS_WITH_CONDITIONS);
        multiplyOut(proof);
      }
    }
    Proof refusal = questions.prove(claim.replace("?", " + [1, 2]")).get(0);
    assertThat(refusal.verdict()).isEqualTo(Proof.Verdict.DOES_NOT_FOLLOW);
    AlgebraicPoint point = refusal.counterexample().orElseThrow();
    assertThat(point.signOf(refusal.claim())).isNotZero();
    Model.parse(resource("plane.txt") + model).subject().equations().equations().stream()
        .filter(f -> refusal.claim().ring().variables().containsAll(f.ring().variables()))
        .forEach(f -> assertThat(point.signOf(f)).isZero());
  }

  private static void multiplyOut(Proof proof) {
    Proof.Identity identity = proof.identity().orElseThrow();
    Polynomial sum = proof.claim().ring().zero();
    for (int i = 0; i < identity.equations().size(); i++) {
      sum = sum.add(identity.cofactors().get(i).multiply(identity.equations().get(i)));
    }
    assertThat(identity.multiplier().isZero()).isFalse();
    assertThat(sum).isEqualTo(identity.multiplier().multiply(proof.claim().pow(identity.power())));
  }
}
