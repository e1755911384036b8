package dev.staircase.benchmarks.exact;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.RealPoint;
import dev.staircase.benchmarks.Jmh;
import dev.staircase.benchmarks.Msolve;
import dev.staircase.benchmarks.Systems;
import dev.staircase.benchmarks.Table;
import dev.staircase.field.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Real solutions and lex bases beside msolve, whose answers are compared with ours. Each argument
 * is a task and a system, such as {@code real:katsura-8} or {@code lex:katsura-10}.
 */
public final class SolvingComparison {
  private static final Pattern OWN_TIME = Pattern.compile("msolve overall time +([0-9.]+) sec");
  private static final Pattern DYADIC = Pattern.compile("(-?\\d+)(?: / 2\\^(\\d+))?");
  private static final Pattern ELIMINANT = Pattern.compile("\\[\\[\\d+,\\s*\\[([^]]+)]");

  private SolvingComparison() {}

  public static void main(String[] arguments) {
    Table table =
        new Table(
            List.of("task", "msolve, s", "ours, s", "ours / msolve", "plain, s", "plain / msolve"));
    for (String argument : arguments) {
      String task = argument.substring(0, argument.indexOf(':'));
      String system = argument.substring(task.length() + 1);
      Msolve.Output first = msolve(task, system);
      compare(task, system, first.result());
      double ours = seconds(task, system, List.of("-Xmx2g", Jmh.VECTOR_API));
      double between = seconds(msolve(task, system));
      double plain = seconds(task, system, List.of("-Xmx2g"));
      double peer = Math.min(Math.min(seconds(first), between), seconds(msolve(task, system)));
      table.add(argument, peer, ours, ours / peer, plain, plain / peer);
    }
  }

  private static double seconds(String task, String system, List<String> jvmOptions) {
    return Jmh.seconds(SolvingBenchmark.class, task, Map.of("system", system), jvmOptions);
  }

  /** At 64 bits, which is less than we deliver. */
  private static Msolve.Output msolve(String task, String system) {
    long characteristic = task.equals("lex") ? SolvingBenchmark.PRIME : 0;
    return Msolve.run(List.of(), Systems.named(system, "QQ"), characteristic, "-p", "64")
        .orElseThrow();
  }

  private static double seconds(Msolve.Output output) {
    return Double.parseDouble(firstGroup(OWN_TIME, output.log()));
  }

  private static String firstGroup(Pattern pattern, String text) {
    return pattern.matcher(text).results().findFirst().orElseThrow().group(1);
  }

  private static void compare(String task, String system, String result) {
    SolvingBenchmark ours = new SolvingBenchmark();
    ours.system = system;
    ours.prepare();
    boolean same =
        task.equals("lex")
            ? isEliminant(ours.lex().polynomials().get(0), result)
            : meetOneEach(ours.real(), result, Systems.named(system, "QQ").variables().size());
    if (!same) {
      throw new IllegalStateException("msolve has another answer for " + system);
    }
  }

  private static boolean isEliminant(Polynomial ours, String result) {
    PolynomialBuilder theirs = ours.ring().builder();
    int[] exponents = new int[ours.ring().variables().size()];
    for (String coefficient : firstGroup(ELIMINANT, result).split(",", -1)) {
      theirs.add(Rational.of(Long.parseLong(coefficient.strip())), exponents);
      exponents[exponents.length - 1]++;
    }
    return theirs.build().equals(ours);
  }

  /** The result lists a lower and an upper bound for each coordinate of each point. */
  private static boolean meetOneEach(List<RealPoint> ours, String result, int variables) {
    List<Rational> bounds =
        DYADIC
            .matcher(result)
            .results()
            .skip(2)
            .map(
                number ->
                    Rational.of(
                        new BigInteger(number.group(1)),
                        BigInteger.TWO.pow(
                            number.group(2) == null ? 0 : Integer.parseInt(number.group(2)))))
            .toList();
    int width = 2 * variables;
    return bounds.size() == width * ours.size()
        && ours.stream()
            .allMatch(
                point ->
                    IntStream.range(0, ours.size())
                            .filter(i -> meets(point, bounds.subList(width * i, width * (i + 1))))
                            .count()
                        == 1);
  }

  private static boolean meets(RealPoint point, List<Rational> box) {
    List<Rational> lower = point.lower();
    List<Rational> upper = point.upper();
    return IntStream.range(0, lower.size())
        .allMatch(
            j ->
                lower.get(j).compareTo(box.get(2 * j + 1)) <= 0
                    && upper.get(j).compareTo(box.get(2 * j)) >= 0);
  }
}
