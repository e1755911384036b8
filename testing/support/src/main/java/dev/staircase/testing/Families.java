package dev.staircase.testing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** The standard benchmark families, in the variables x1, x2, and so on. */
public final class Families {
  private Families() {}

  /** A member by its name, such as {@code cyclic-8}. Katsura n has n + 1 variables. */
  public static Equations named(String name) {
    int dash = name.indexOf('-');
    int n = Integer.parseInt(name.substring(dash + 1));
    return switch (name.substring(0, Math.max(dash, 0))) {
      case "cyclic" -> system(n, cyclic(n));
      case "katsura" -> system(n + 1, katsura(n));
      case "eco" -> system(n, eco(n));
      case "noon" -> system(n, noon(n));
      case "reimer" -> system(n, reimer(n));
      case "quadrics" -> system(n, quadrics(n));
      default -> throw new IllegalArgumentException("unknown family: " + name);
    };
  }

  private static Equations system(int variables, List<Sum> polynomials) {
    return new Equations(
        IntStream.rangeClosed(1, variables).mapToObj(i -> "x" + i).toList(),
        polynomials.stream().map(Sum::toString).toList());
  }

  private static List<Sum> cyclic(int n) {
    List<Sum> system = new ArrayList<>();
    for (int degree = 1; degree < n; degree++) {
      Sum sum = new Sum();
      for (int start = 0; start < n; start++) {
        sum.add(1, IntStream.range(start, start + degree).map(i -> i % n).toArray());
      }
      system.add(sum);
    }
    system.add(new Sum().add(1, IntStream.range(0, n).toArray()).add(-1));
    return system;
  }

  private static List<Sum> katsura(int n) {
    Sum linear = new Sum();
    IntStream.rangeClosed(-n, n).forEach(i -> linear.add(1, Math.abs(i)));
    List<Sum> system = new ArrayList<>(List.of(linear.add(-1)));
    for (int m = 0; m < n; m++) {
      Sum sum = new Sum();
      for (int i = m - n; i <= n; i++) {
        sum.add(1, Math.abs(i), Math.abs(m - i));
      }
      system.add(sum.add(-1, m));
    }
    return system;
  }

  private static List<Sum> eco(int n) {
    int last = n - 1;
    List<Sum> system = new ArrayList<>();
    Sum linear = new Sum();
    for (int k = 0; k < last; k++) {
      Sum sum = new Sum().add(1, k, last);
      for (int i = 0; i + k + 1 < last; i++) {
        sum.add(1, i, i + k + 1, last);
      }
      system.add(sum.add(-k - 1));
      linear.add(1, k);
    }
    system.add(linear.add(1));
    return system;
  }

  private static List<Sum> noon(int n) {
    List<Sum> system = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      Sum sum = new Sum();
      for (int j = 0; j < n; j++) {
        if (j != i) {
          sum.add(10, i, j, j);
        }
      }
      system.add(sum.add(-11, i).add(10));
    }
    return system;
  }

  private static List<Sum> reimer(int n) {
    List<Sum> system = new ArrayList<>();
    for (int degree = 2; degree <= n + 1; degree++) {
      Sum sum = new Sum();
      int[] power = new int[degree];
      for (int i = 0; i < n; i++) {
        Arrays.fill(power, i);
        sum.add(i % 2 == 0 ? 2 : -2, power);
      }
      system.add(sum.add(-1));
    }
    return system;
  }

  private static List<Sum> quadrics(int n) {
    Random random = new Random(1);
    List<Sum> system = new ArrayList<>();
    while (system.size() < n) {
      Sum sum = new Sum();
      for (int i = 0; i < n; i++) {
        for (int j = i; j < n; j++) {
          sum.add(random.nextInt(1, 100), i, j);
        }
        sum.add(random.nextInt(1, 100), i);
      }
      system.add(sum.add(random.nextInt(1, 100)));
    }
    return system;
  }

  /** Collects like terms, because msolve misreads a monomial that is written twice. */
  private static final class Sum {
    private final Map<String, Integer> terms = new LinkedHashMap<>();

    Sum add(int coefficient, int... factors) {
      String monomial =
          Arrays.stream(factors)
              .distinct()
              .sorted()
              .mapToObj(i -> power(i, factors))
              .collect(joining());
      terms.merge(monomial, coefficient, Integer::sum);
      return this;
    }

    private static String power(int variable, int[] factors) {
      long exponent = Arrays.stream(factors).filter(i -> i == variable).count();
      return "*x" + (variable + 1) + (exponent > 1 ? "^" + exponent : "");
    }

    @Override
    public String toString() {
      return terms.entrySet().stream()
          .map(term -> term.getValue() + term.getKey())
          .collect(joining("+"))
          .replace("+-", "-");
    }
  }
}
