package dev.staircase.campaigns;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.testing.RandomRing;
import dev.staircase.testing.Singular;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Compares our bases with Singular's, and counts them. */
final class SingularBases {
  private final Duration patience;

  int compared;
  int pastSingularsLimit;

  SingularBases(Duration patience) {
    this.patience = patience;
  }

  record Trial(List<String> system, GroebnerOptions options, GroebnerBasis basis) {}

  void compare(RandomRing drawn, List<Trial> trials) {
    boolean isField =
        drawn.characteristic().length() <= 10
            && Long.parseLong(drawn.characteristic()) <= Integer.MAX_VALUE;
    String script =
        "ring r = %s, (%s), (%s); short = 0; option(redSB);\n"
                .formatted(
                    isField ? drawn.characteristic() : "(integer, " + drawn.characteristic() + ")",
                    String.join(",", drawn.variables()),
                    drawn.singularOrder())
            + trials.stream()
                .map(
                    trial ->
                        "print(string(std(ideal("
                            + String.join(",", trial.system())
                                .replaceAll("([-+])(\\d+)", "$1number($2)")
                            + "))));\n")
                .collect(joining());
    List<String> answers = Singular.linesWithin(script, patience);
    for (int i = 0; i < answers.size(); i++) {
      assertSameBasis(trials.get(i), answers.get(i), isField);
    }
    compared += answers.size();
    if (answers.size() < trials.size()) {
      pastSingularsLimit++;
      compare(drawn, trials.subList(answers.size() + 1, trials.size()));
    }
  }

  /** Singular takes a huge prime for a ring, and then leaves its basis unreduced. */
  private static void assertSameBasis(Trial trial, String answer, boolean isReduced) {
    PolynomialRing ring = trial.basis().ring();
    List<Polynomial> theirs =
        ring.parseAll(List.of(answer.split(","))).stream()
            .filter(f -> !f.isZero())
            .map(Polynomial::monic)
            .toList();
    assertThat(trial.basis().polynomials())
        .as("%s of %s in %s", trial.options().algorithm(), trial.system(), ring)
        .containsExactlyInAnyOrderElementsOf(isReduced ? theirs : reduced(theirs));
  }

  private static List<Polynomial> reduced(List<Polynomial> basis) {
    List<Polynomial> rest = new ArrayList<>(basis);
    for (int i = 0; i < basis.size(); i++) {
      Polynomial remainder = rest.remove(0).divide(rest).remainder();
      if (!remainder.isZero()) {
        rest.add(remainder.monic());
      }
    }
    return rest;
  }
}
