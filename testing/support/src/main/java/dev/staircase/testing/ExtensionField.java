package dev.staircase.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * An extension of QQ or GF(p), spelt for us and for Singular, and random systems over it.
 *
 * @param modulus empty for rational functions
 */
public record ExtensionField(long characteristic, List<String> letters, String modulus) {
  /** Each size of lane and of table, and both sides of the limits of tables and of words. */
  public static final List<ExtensionField> FINITE =
      List.of(
          algebraic(2, "g^2 + g + 1"),
          algebraic(2, "g^4 + g + 1"),
          algebraic(2, "g^5 + g^2 + 1"),
          algebraic(2, "g^8 + g^4 + g^3 + g + 1"),
          algebraic(2, "g^9 + g^4 + 1"),
          algebraic(2, "g^16 + g^5 + g^3 + g + 1"),
          algebraic(2, "g^17 + g^3 + 1"),
          algebraic(3, "g^2 + 1"),
          algebraic(3, "g^5 + 2*g + 1"),
          algebraic(7, "g^3 + 5"),
          algebraic(31, "g^2 + 1"),
          algebraic(251, "g^2 + 1"),
          algebraic(257, "g^2 + 254"),
          algebraic(32003, "g^2 + 1"),
          algebraic(536870879, "g^2 + 1"));

  /** Some have a modulus that is not integral, or that factors modulo every prime. */
  public static final List<ExtensionField> NUMBER_FIELDS =
      List.of(
          algebraic(0, "g^2 - 2"),
          algebraic(0, "g^2 + 1"),
          algebraic(0, "g^2 + g + 1"),
          algebraic(0, "3*g^2 - g + 5"),
          algebraic(0, "g^3 - 2"),
          algebraic(0, "2*g^3 + g - 7"),
          algebraic(0, "g^4 + 1"),
          algebraic(0, "g^4 - 10*g^2 + 1"),
          algebraic(0, "g^5 - g - 1"));

  public static final List<ExtensionField> FUNCTIONS =
      List.of(
          functions(0, "m"),
          functions(0, "m", "n"),
          functions(0, "a", "b", "c"),
          functions(2, "t"),
          functions(2, "s", "t"),
          functions(3, "s", "t"),
          functions(101, "t"),
          functions(101, "s", "t"),
          functions(1031, "s", "t"),
          functions(32003, "a", "b", "c"),
          functions(536870879, "s", "t"));

  public static ExtensionField algebraic(long characteristic, String modulusInG) {
    return new ExtensionField(characteristic, List.of("g"), modulusInG);
  }

  public static ExtensionField functions(long characteristic, String... letters) {
    return new ExtensionField(characteristic, List.of(letters), "");
  }

  /** Singular's declaration of a ring over this field. */
  public String singularRing(List<String> variables, String order) {
    return "ring r = (%s, %s), (%s), (%s); %s short = 0; option(redSB); option(redTail);\n"
        .formatted(
            characteristic,
            String.join(",", letters),
            String.join(",", variables),
            order,
            modulus.isEmpty() ? "" : "minpoly = " + modulus + ";");
  }

  /** A few sparse polynomials. Some share a factor or repeat, and many coefficients are special. */
  public List<String> system(List<String> variables, Random random) {
    int degree = variables.size() > 2 ? 2 : 3;
    List<String> system = new ArrayList<>();
    for (int left =
            Math.max(1, variables.size() + random.nextInt(5) / 2 - 1 - random.nextInt(5) / 4);
        left > 0;
        left--) {
      system.add(polynomial(variables, degree, random));
    }
    String factor = polynomial(variables, 1, random);
    switch (random.nextInt(12)) {
      case 0 -> system.replaceAll(f -> "(" + factor + ")*(" + f + ")");
      case 1 -> system.add("(" + coefficient(random) + ")*(" + system.get(0) + ")");
      case 2 -> system.set(0, "(" + factor + ")^2");
      default -> {}
    }
    return system;
  }

  private String polynomial(List<String> variables, int degree, Random random) {
    StringBuilder sum = new StringBuilder("0");
    for (int terms = random.nextInt(2, 6); terms > 0; terms--) {
      sum.append("+(").append(coefficient(random)).append(')');
      random
          .ints(random.nextBoolean() ? random.nextInt(degree) : degree, 0, variables.size())
          .forEach(i -> sum.append('*').append(variables.get(i)));
    }
    return sum.toString();
  }

  /** A short sum of powers of letters. */
  public String coefficient(Random random) {
    StringBuilder sum = new StringBuilder("0");
    for (int terms = random.nextInt(1, 3); terms > 0; terms--) {
      sum.append(random.nextBoolean() ? '+' : '-')
          .append(random.nextInt(1, random.nextBoolean() ? 2 : 30));
      if (random.nextInt(modulus.isEmpty() ? 5 : 3) < 2) {
        int most = modulus.isEmpty() ? 1 + random.nextInt(6) / 5 : characteristic == 0 ? 4 : 20;
        sum.append('*')
            .append(letters.get(random.nextInt(letters.size())))
            .append('^')
            .append(random.nextInt(most) + 1);
      }
    }
    return sum.toString();
  }

  /** As a declaration spells it. */
  @Override
  public String toString() {
    String prime = characteristic == 0 ? "QQ" : "GF(" + characteristic + ")";
    return prime
        + (modulus.isEmpty() ? "(" + String.join(", ", letters) + ")" : "[g]/(" + modulus + ")");
  }
}
