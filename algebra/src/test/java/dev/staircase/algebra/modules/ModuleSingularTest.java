package dev.staircase.algebra.modules;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.algebra.Ideal;
import dev.staircase.testing.Singular;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Singular computes each result itself, and compares it with ours by mutual membership. */
class ModuleSingularTest {
  private static final List<String> FIELDS = List.of("QQ", "GF(32003)", "GF(2)", "GF(5)");
  private static final String PRELUDE =
      """
      LIB "homolog.lib";
      proc same(a, b) { return(size(reduce(a, std(b))) + size(reduce(b, std(a))) == 0); }
      proc finiteSize(h) {
        // vdim alone overlooks last positions that no relation reaches.
        module g = std(h); int last; int k;
        for (k = 1; k <= ncols(g); k++) { last = max(last, nrows(g[k])); }
        if (last < nrows(h)) { return(-1); }
        return(vdim(g));
      }
      proc cells(b, shift) {
        string s; int i; int j;
        for (i = 1; i <= ncols(b); i++) { for (j = 1; j <= nrows(b); j++) {
          if (b[j,i] != 0) { s = s + sprintf("%s:%s:%s,", i - 1, i + j - 2 + shift, b[j,i]); }
        } }
        return(s);
      }
      """;

  private final StringBuilder script = new StringBuilder(PRELUDE);
  private final List<String> expected = new ArrayList<>();

  @Test
  void seededModulesAgree() {
    compare(0, 24);
  }

  @Test
  @Tag("slow")
  void manySeededModulesAgree() {
    compare(24, 400);
  }

  private void compare(int from, int to) {
    for (int seed = from; seed < to; seed++) {
      operations(seed);
      bettiNumbers(seed);
    }
    assertThat(Singular.run(script.toString()))
        .filteredOn(line -> !line.isEmpty() && !line.startsWith("//"))
        .containsExactlyElementsOf(expected);
  }

  private void operations(int seed) {
    RandomModules random = declare(seed, 2);
    Submodule m = random.submodule();
    Submodule n = random.submodule();
    script.append(module("m", m)).append(module("n", n));
    agree(seed + " basis", "m", random.free.submodule(m.groebnerBasis()));
    agree(seed + " syzygies", "syz(m)", m.syzygies());
    agree(seed + " intersection", "intersect(m, n)", m.intersect(n));
    agree(seed + " elimination", "eliminate(m, x)", m.eliminate(List.of("x")));
    agree(seed + " quotient", "module(quotient(m, n))", asModule(m.quotient(n)));
    if (!m.isZero() && !n.isZero()) {
      QuotientModule hom = m.cokernel().hom(n.cokernel()).presentation();
      script.append("module h = Hom(m, n);\n");
      int size = hom.annihilator().dimension() > 0 ? -1 : hom.standardMonomials().size();
      print(seed + " Hom", "finiteSize(h)", size);
    }
  }

  private void bettiNumbers(int seed) {
    RandomModules random = declare(seed, seed % FIELDS.size() == 0 ? 3 : 4);
    List<Integer> degrees = random.degrees();
    Submodule m = random.homogeneous(degrees);
    FreeResolution resolution = m.cokernel().freeResolution(degrees);
    script.append(module("m", m));
    agree(seed + " graded syzygies", "syz(m)", m.syzygies());
    if (resolution.length() > 0) {
      script.append(
          "attrib(m, \"isHomog\", intvec(%s)); def b = betti(mres(m, 0));\n"
              .formatted(degrees.stream().map(String::valueOf).collect(joining(","))));
      print(seed + " Betti", "cells(b, attrib(b, \"rowShift\"))", cells(resolution));
      script.append("kill b;\n");
    }
  }

  /** Each Betti number that is not zero, as index:degree:count. */
  private static String cells(FreeResolution resolution) {
    BettiTable betti = resolution.betti();
    return IntStream.rangeClosed(0, resolution.length())
        .boxed()
        .flatMap(
            i ->
                resolution.degrees(i).stream()
                    .distinct()
                    .sorted()
                    .map(degree -> i + ":" + degree + ":" + betti.get(i, degree) + ","))
        .collect(joining());
  }

  private RandomModules declare(int seed, int variableCount) {
    RandomModules random = new RandomModules(seed, variableCount, FIELDS.get(seed % FIELDS.size()));
    script.append(
        "ring r%s_%s = %s, (%s), dp;\n"
            .formatted(
                seed,
                variableCount,
                random.ring.field().characteristic(),
                String.join(",", random.ring.variables())));
    return random;
  }

  private void agree(String label, String theirs, Submodule ours) {
    script.append(module("ours", ours));
    print(label, "same(ours, " + theirs + ")", 1);
  }

  private void print(String label, String expression, Object ours) {
    script.append("print(\"%s \" + string(%s));\n".formatted(label, expression));
    expected.add(label + " " + ours);
  }

  private static Submodule asModule(Ideal ideal) {
    return Submodule.of(ideal.ring(), ideal.generators());
  }

  private static String module(String name, Submodule m) {
    String vectors = m.generators().stream().map(v -> v.entries().toString()).collect(joining(","));
    return "module %s = %s; attrib(%s, \"rank\", %s);\n"
        .formatted(name, vectors.isEmpty() ? "0" : vectors, name, m.ambient().rank());
  }
}
