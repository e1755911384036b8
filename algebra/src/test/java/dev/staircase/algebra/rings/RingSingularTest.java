package dev.staircase.algebra.rings;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.testing.Singular;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Singular computes over ZZ and ZZ/n, and compares its results with ours by mutual membership. */
class RingSingularTest {
  private static final int[] MODULI = {0, 0, 20, 64, 0, 210};

  private static final String PRELUDE =
      "proc same(a, b) { return(size(reduce(a, std(b))) + size(reduce(b, std(a))) == 0); }\n";

  /** Over ZZ, Singular's coefficients now and then swell without end. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private final StringBuilder script = new StringBuilder();
  private final List<String> expected = new ArrayList<>();

  @Test
  void seededIdealsAgree() {
    compare(0, 36);
  }

  @Test
  @Tag("slow")
  void manySeededIdealsAgree() {
    compare(36, 400);
  }

  private void compare(int from, int to) {
    int unanswered = 0;
    for (int seed = from; seed < to; seed++) {
      script.setLength(0);
      expected.clear();
      operations(seed, MODULI[seed % MODULI.length]);
      List<String> answers = Singular.linesWithin(PRELUDE + script, PATIENCE);
      assertThat(answers).containsExactlyElementsOf(expected.subList(0, answers.size()));
      unanswered += expected.size() - answers.size();
    }
    assertThat(unanswered).isLessThan((to - from) / 10);
  }

  private void operations(int seed, int n) {
    boolean lex = seed % 4 == 0;
    RandomRingIdeals<BigInteger> random =
        new RandomRingIdeals<>(
            seed,
            n == 0 ? CoefficientRings.ZZ : CoefficientRings.integersModulo(n),
            lex ? "lex" : "grevlex",
            "x",
            "y");
    RingIdeal<BigInteger> i = random.ideal(3);
    RingIdeal<BigInteger> j = random.ideal(1);
    // The modulus is a generator there, so that one algorithm of Singular's is the oracle for both.
    script.append("ring r%s = integer, (x,y), %s;\n".formatted(seed, lex ? "lp" : "dp"));
    script.append(
        "ideal i = %s; ideal j = %s;\n"
            .formatted(ideal(i.generators(), n), ideal(j.generators(), n)));
    agree(seed + " basis", "i", ideal(i.strongBasis(), n));
    agree(
        seed + " leads",
        "lead(std(i))",
        ideal(i.strongBasis().stream().map(RingPolynomial::leadingTerm).toList(), n));
    agree(seed + " intersection", "intersect(i, j)", ideal(i.intersect(j).generators(), n));
    agree(seed + " quotient", "quotient(i, j)", ideal(i.quotient(j).generators(), n));
    agree(
        seed + " elimination", "eliminate(i, x)", ideal(i.eliminate(List.of("x")).generators(), n));
    if (n == 0) {
      agree(
          seed + " syzygies",
          "syz(ideal(%s))".formatted(joined(i.generators())),
          "module(0*gen(1),%s)".formatted(joined(i.syzygies())));
    }
  }

  private void agree(String label, String theirs, String ours) {
    script.append("print(\"%s \" + string(same(%s, %s)));\n".formatted(label, ours, theirs));
    expected.add(label + " 1");
  }

  private static String ideal(List<RingPolynomial<BigInteger>> generators, int n) {
    return "ideal(" + n + (generators.isEmpty() ? "" : "," + joined(generators)) + ")";
  }

  private static String joined(List<?> items) {
    return items.stream().map(Object::toString).collect(joining(","));
  }
}
