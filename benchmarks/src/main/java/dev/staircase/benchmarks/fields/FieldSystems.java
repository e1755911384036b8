package dev.staircase.benchmarks.fields;

import static dev.staircase.testing.ExtensionField.algebraic;
import static dev.staircase.testing.ExtensionField.functions;
import static java.util.stream.Collectors.joining;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.field.Rational;
import dev.staircase.testing.Equations;
import dev.staircase.testing.ExtensionField;
import dev.staircase.testing.Families;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The standard families with coefficients in an extension. */
final class FieldSystems {
  /** The finite fields have Conway's polynomials, for which Singular has tables of its own. */
  static final Map<String, ExtensionField> FIELDS =
      Map.ofEntries(
          Map.entry("GF(16)", algebraic(2, "g^4 + g + 1")),
          Map.entry("GF(256)", algebraic(2, "g^8 + g^4 + g^3 + g^2 + 1")),
          Map.entry("GF(243)", algebraic(3, "g^5 + 2*g + 1")),
          Map.entry("GF(961)", algebraic(31, "g^2 + 29*g + 3")),
          Map.entry("GF(32003^2)", algebraic(32003, "g^2 + 1")),
          Map.entry("QQ(sqrt2)", algebraic(0, "g^2 - 2")),
          Map.entry("QQ(i)", algebraic(0, "g^2 + 1")),
          Map.entry("QQ(cbrt2)", algebraic(0, "g^3 - 2")),
          Map.entry("QQ(zeta8)", algebraic(0, "g^4 + 1")),
          Map.entry("QQ(quintic)", algebraic(0, "g^5 - g - 1")),
          Map.entry("QQ(a)", functions(0, "a")),
          Map.entry("QQ(a,b)", functions(0, "a", "b")),
          Map.entry("QQ(a,b,c)", functions(0, "a", "b", "c")),
          Map.entry("QQ(a,b,c,d,e,f)", functions(0, "a", "b", "c", "d", "e", "f")),
          Map.entry("GF(101)(a)", functions(101, "a")),
          Map.entry("GF(101)(a,b)", functions(101, "a", "b")),
          Map.entry("GF(32003)(a,b)", functions(32003, "a", "b")));

  private FieldSystems() {}

  static ExtensionField field(String name) {
    return Objects.requireNonNull(FIELDS.get(name), () -> "the fields are " + FIELDS.keySet());
  }

  /**
   * In {@code katsura-5/3}, three random terms are multiplied by a letter plus a small number. In
   * {@code katsura-5}, over a finite field, every term gets a random coefficient.
   */
  static Equations named(String name, ExtensionField field) {
    String[] parts = name.split("/", -1);
    Equations family = Families.named(parts[0]);
    PolynomialRing ring = PolynomialRing.of(family.variables(), "grevlex", "QQ");
    List<Polynomial> polynomials = ring.parseAll(family.polynomials());
    Random random = new Random(1);
    List<Integer> ranks =
        new ArrayList<>(
            IntStream.range(0, polynomials.stream().mapToInt(Polynomial::termCount).sum())
                .boxed()
                .toList());
    Collections.shuffle(ranks, random);
    Iterator<Integer> next = ranks.iterator();
    List<String> texts = new ArrayList<>();
    for (Polynomial f : polynomials) {
      StringJoiner sum = new StringJoiner("+");
      for (int term = 0; term < f.termCount(); term++) {
        int rank = next.next();
        String coefficient = "(" + f.coefficient(term) + ")";
        if (parts.length == 1) {
          coefficient = element(field, random);
        } else if (rank < Integer.parseInt(parts[1])) {
          coefficient +=
              "*(" + field.letters().get(rank % field.letters().size()) + "+" + rank % 3 + ")";
        }
        sum.add(coefficient + "*" + ring.term(Rational.ONE, f.exponents(term)));
      }
      texts.add(sum.toString());
    }
    return new Equations(family.variables(), texts);
  }

  static int degree(ExtensionField field) {
    return PolynomialRing.of(field.letters(), "lex", "QQ").parse(field.modulus()).degree("g");
  }

  private static String element(ExtensionField field, Random random) {
    return IntStream.range(0, degree(field))
        .mapToObj(i -> random.nextLong(field.characteristic()) + "*g^" + i)
        .collect(joining("+", "(", ")"));
  }
}
