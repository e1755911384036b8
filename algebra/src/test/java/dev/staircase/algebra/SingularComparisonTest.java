package dev.staircase.algebra;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.testing.Singular;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each operation on seeded random ideals. Singular prints its answers, and we compare ideals. */
class SingularComparisonTest {
  private static final String PRELUDE =
      """
      LIB "primdec.lib"; LIB "elim.lib"; LIB "algebra.lib";
      proc show(ideal i) { short = 0; print(string(i)); }
      proc showAll(list l) {
        short = 0; string s;
        for (int k = 1; k <= size(l); k++) {
          if (deg(std(l[k])[1]) != 0) { s = s + string(l[k]) + ";"; }
        }
        print(s + " ");
      }
      proc primesOf(list l) {
        list p;
        for (int k = 1; k <= size(l); k++) { p[k] = l[k][2]; }
        return(p);
      }
      proc truth(int t) { return(ideal(t != 0)); }
      """;

  private final StringBuilder script = new StringBuilder(PRELUDE);
  private final List<Consumer<String>> checks = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"QQ", "GF(2)", "GF(32003)"})
  void operationsAgree(String field) {
    compare(field, 0, 12, this::operations);
  }

  @ParameterizedTest
  @ValueSource(strings = {"QQ", "GF(32003)"})
  void decompositionsAgree(String field) {
    compare(field, 0, 25, this::decompositions);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"QQ", "GF(32003)"})
  void manyMoreAgree(String field) {
    compare(
        field,
        1000,
        200,
        ((Consumer<RandomIdeals>) this::operations).andThen(this::decompositions));
  }

  private void compare(String field, int firstSeed, int seeds, Consumer<RandomIdeals> questions) {
    String characteristic = new RandomIdeals(field, 0).ring.field().characteristic().toString();
    script.append("ring p = " + characteristic + ", (x, y, z, h), dp;\n");
    script.append("ring r = " + characteristic + ", (x, y, z), dp; ideal i, j, m; poly f, g;\n");
    for (int seed = firstSeed; seed < firstSeed + seeds; seed++) {
      questions.accept(new RandomIdeals(field, seed));
    }
    List<String> answers =
        Singular.run(script.toString()).stream().filter(line -> !line.startsWith("//")).toList();
    assertThat(answers).hasSameSizeAs(checks);
    for (int i = 0; i < checks.size(); i++) {
      checks.get(i).accept(answers.get(i));
    }
  }

  private void operations(RandomIdeals random) {
    PolynomialRing ring = random.ring;
    Ideal i = define("i", random.composite());
    Ideal j = define("j", random.ideal());
    Polynomial common = random.polynomial(2);
    Polynomial f = define("f", random.polynomial(2).multiply(common));
    Polynomial g = define("g", random.polynomial(2).multiply(common));
    expect("i + j", i.add(j));
    expect("i * j", i.multiply(j));
    expect("eliminate(i, y)", i.eliminate(List.of("y")));
    expect("eliminate(j, x * z)", j.eliminate(List.of("z", "x")));
    expect("intersect(i, j)", i.intersect(j));
    expect("quotient(i, j)", i.quotient(j));
    expect("quotient(i, f)", i.quotient(f));
    expect("sat(i, j)[1]", i.saturate(j));
    expect("sat(i, f)[1]", i.saturate(f));
    expect("gcd(f, g)", Ideal.of(ring, List.of(Polynomials.gcd(f, g))));
    expect("intersect(f, g)", Ideal.of(ring, List.of(Polynomials.lcm(f, g))));
    expect(ring, "size(reduce(i, std(j))) == 0", j.contains(i));
    expect(ring, "size(reduce(f, std(j))) == 0", j.contains(f));
    expect(ring, "dim(std(sat(j, f)[1])) < 0", j.radicalContains(f));
    script.append("setring p;");
    expect("homog(std(imap(r, i)), h)", i.homogenize("h"));
    script.append("setring r;");

    List<Polynomial> images = define("m", Ideal.of(ring, random.polynomials(3, 2))).generators();
    Ideal relation = define("j", Ideal.of(ring, random.polynomials(1, 2)));
    expect("preimage(r, m, j)", PolynomialMap.of(ring, ring, images).preimage(relation));
    expect(
        ring,
        "inSubring(x, m)[1] && inSubring(y, m)[1] && inSubring(z, m)[1]",
        PolynomialMap.of(ring, ring, images).isSurjective());
    implicitization(random);
  }

  private void implicitization(RandomIdeals random) {
    PolynomialRing ring = random.ring;
    PolynomialRing line = PolynomialRing.of(List.of("h"), "lex", ring.field().toString());
    List<Polynomial> along = line.parseAll(List.of("h", "h + 1", "h^2"));
    List<Polynomial> parts =
        random.polynomials(6, 2).stream()
            .map(f -> f.compose(line, along))
            .map(f -> f.isZero() ? line.one() : f)
            .toList();
    script.append("setring p;");
    expect(
        "eliminate(sat(ideal((%4$s)*x - (%1$s), (%5$s)*y - (%2$s), (%6$s)*z - (%3$s)), (%4$s)*(%5$s)*(%6$s))[1], h)"
            .formatted(parts.toArray()),
        Parametrization.rational(ring, parts.subList(0, 3), parts.subList(3, 6)).implicitize());
    script.append("setring r;");
  }

  private void decompositions(RandomIdeals random) {
    Ideal i = define("i", random.composite());
    expect("radical(i)", i.radical());
    expectAll("minAssGTZ(i)", i, i.minimalPrimes());
    expectAll(
        "primesOf(primdecGTZ(i))",
        i,
        i.primaryDecomposition().stream().map(PrimaryComponent::prime).toList());
    expect(
        random.ring, "dim(std(i)) >= 0 && size(reduce(minAssGTZ(i)[1], std(i))) == 0", i.isPrime());
  }

  private Ideal define(String name, Ideal ideal) {
    String generators = ideal.generators().stream().map(String::valueOf).collect(joining(","));
    script.append(name + " = " + generators + ";\n");
    return ideal;
  }

  private Polynomial define(String name, Polynomial f) {
    script.append(name + " = " + f + ";\n");
    return f;
  }

  private void expect(PolynomialRing ring, String condition, boolean ours) {
    expect("truth(" + condition + ")", Ideal.parse(ring, ours ? "1" : "0"));
  }

  private void expect(String expression, Ideal ours) {
    script.append("show(" + expression + ");\n");
    checks.add(line -> assertThat(ours).as(expression).isEqualTo(read(ours.ring(), line)));
  }

  private void expectAll(String expression, Ideal input, List<Ideal> ours) {
    script.append("showAll(" + expression + ");\n");
    checks.add(
        line ->
            assertThat(ours)
                .as("%s for %s", expression, input)
                .containsExactlyInAnyOrderElementsOf(
                    List.of(line.split(";")).stream()
                        .filter(part -> !part.isBlank())
                        .map(part -> read(input.ring(), part))
                        .toList()));
  }

  private static Ideal read(PolynomialRing ring, String generators) {
    return Ideal.parse(ring, generators.split(","));
  }
}
