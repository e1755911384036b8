package dev.staircase.algebra.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.real.Condition;
import dev.staircase.field.Rational;
import dev.staircase.testing.Program;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.junit.jupiter.api.Assumptions;

/** Questions to the prover z3 about real points, which one process answers together. */
final class Z3 {
  private final StringBuilder script = new StringBuilder();
  private final List<Consumer<Boolean>> listeners = new ArrayList<>();

  /** The listener hears whether a point exists, unless z3 cannot tell in time. */
  void ask(
      PolynomialRing ring,
      List<Polynomial> equations,
      List<Condition> conditions,
      Consumer<Boolean> listener) {
    script.append("(reset)\n");
    ring.variables().forEach(x -> script.append("(declare-const ").append(x).append(" Real)\n"));
    equations.forEach(f -> script.append("(assert (= ").append(term(f)).append(" 0))\n"));
    for (Condition condition : conditions) {
      String relation =
          switch (condition.sign()) {
            case POSITIVE -> ">";
            case NOT_NEGATIVE -> ">=";
            case NOT_ZERO -> "distinct";
          };
      script
          .append("(assert (")
          .append(relation)
          .append(' ')
          .append(term(condition.value()))
          .append(" 0))\n");
    }
    script.append("(check-sat-using (or-else (try-for qfnra-nlsat 1000) skip))\n");
    listeners.add(listener);
  }

  private static String term(Polynomial f) {
    StringJoiner sum = new StringJoiner(" ", "(+ 0.0 ", ")");
    for (int term = 0; term < f.termCount(); term++) {
      Rational c = f.coefficient(term);
      StringBuilder product =
          new StringBuilder(
              "(* 1.0 (/ (%s 0.0 %s.0) %s.0)"
                  .formatted(c.signum() < 0 ? "-" : "+", c.numerator().abs(), c.denominator()));
      int[] exponents = f.exponents(term);
      for (int j = 0; j < exponents.length; j++) {
        product.append((" " + f.ring().variables().get(j)).repeat(exponents[j]));
      }
      sum.add(product.append(')'));
    }
    return sum.toString();
  }

  /** Answers what was asked, and says how many questions stayed open. */
  int answer() {
    Assumptions.assumeTrue(Program.isOnPath("z3"), "z3 is not installed");
    List<String> lines =
        Program.watch(
                List.of("z3", "-in"),
                script.toString(),
                Duration.ofSeconds(10L + 2L * listeners.size()))
            .text()
            .lines()
            .toList();
    assertThat(lines).isSubsetOf("sat", "unsat", "unknown");
    int open = listeners.size();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).equals("unknown")) {
        listeners.get(i).accept(lines.get(i).equals("sat"));
        open--;
      }
    }
    return open;
  }
}
