package dev.staircase.testing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A random declaration, with its order spelt for Singular too, and random systems in it. */
public record RandomRing(
    List<String> variables, String order, String singularOrder, String characteristic) {
  /** QQ, tiny primes, both sides of each size at which the arithmetic changes, and huge primes. */
  public static final List<String> CHARACTERISTICS =
      List.of(
          "0",
          "2",
          "3",
          "7",
          "32003",
          "65521",
          "65537",
          "8388593",
          "8388617",
          "1073741827",
          "2147483647",
          "2147483659",
          "4294967311",
          "9223372036854775783",
          "9223372036854775837",
          "18446744073709551557",
          "57896044618658097711785492504343953926634992332820282019728792003956564819949");

  public static RandomRing draw(Random random) {
    int count = random.nextInt(4) == 0 ? random.nextInt(9, 41) : random.nextInt(1, 9);
    List<String> ours = new ArrayList<>();
    List<String> singulars = new ArrayList<>();
    int lexRun = 0;
    for (int left = count, size; left > 0; left -= size) {
      size = ours.size() == 3 || random.nextBoolean() ? left : random.nextInt(1, left + 1);
      int kind = random.nextInt(5);
      String arguments =
          kind < 3
              ? "(" + size + ")"
              : random.ints(size, 1, 5).mapToObj(Integer::toString).collect(joining(",", "(", ")"));
      ours.add(List.of("lex", "grlex", "grevlex", "weighted", "weightedlex").get(kind) + arguments);
      // Singular reads a lone number in a weighted block as a size, and one variable has one order.
      // It also miscounts when it joins two lex blocks, so they are joined here.
      boolean isLex = size == 1 || kind == 0;
      if (isLex && lexRun > 0) {
        singulars.remove(singulars.size() - 1);
      }
      lexRun = isLex ? lexRun + size : 0;
      singulars.add(
          isLex ? "lp(" + lexRun + ")" : List.of("Dp", "dp", "wp", "Wp").get(kind - 1) + arguments);
    }
    String characteristic =
        random.nextInt(6) == 0 ? "0" : CHARACTERISTICS.get(random.nextInt(CHARACTERISTICS.size()));
    return new RandomRing(
        IntStream.rangeClosed(1, count).mapToObj(i -> "x" + i).toList(),
        String.join(",", ours),
        String.join(",", singulars),
        characteristic);
  }

  public String field() {
    return characteristic.equals("0") ? "QQ" : "GF(" + characteristic + ")";
  }

  /** The declaration as a system file. */
  public String file() {
    return "variables: "
        + String.join(", ", variables)
        + "\norder: "
        + order
        + "\nfield: "
        + field()
        + "\n";
  }

  /** A few sparse polynomials in a few of the variables. Small coefficients make special cases. */
  public List<String> system(Random random) {
    int[] active = random.ints(random.nextInt(2, 6), 0, variables.size()).toArray();
    int degree = active.length > 3 ? 2 : 3;
    long size = characteristic.equals("0") ? 100 : Long.MAX_VALUE;
    long bound = random.nextBoolean() ? 3 : size;
    List<String> system = new ArrayList<>();
    for (int left = active.length + random.nextInt(-1, 1); left > 0; left--) {
      StringBuilder sum = new StringBuilder("0");
      for (int terms = random.nextInt(2, 6); terms > 0; terms--) {
        sum.append(random.nextBoolean() ? '+' : '-').append(1 + random.nextLong(bound));
        random
            .ints(random.nextInt(3) == 0 ? random.nextInt(degree) : degree, 0, active.length)
            .forEach(i -> sum.append('*').append(variables.get(active[i])));
      }
      system.add(sum.toString());
    }
    return system;
  }
}
