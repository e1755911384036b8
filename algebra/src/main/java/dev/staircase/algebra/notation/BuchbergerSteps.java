package dev.staircase.algebra.notation;

import dev.staircase.Division;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Buchberger's algorithm as it is done by hand, to check a calculation by. It takes the pair with
 * the least common multiple first, divides by the first polynomial that fits, and keeps each
 * remainder as it comes.
 */
public final class BuchbergerSteps {
  private static final int MOST_PAIRS = 2000;
  private static final int MOST_LENGTH = 5000;

  /** What became of a pair. */
  public enum Outcome {
    /** Buchberger's first criterion: the leading monomials share no variable. */
    COPRIME,
    /**
     * His second: a third leading monomial divides their least common multiple, and its pairs with
     * both are done.
     */
    CHAIN,
    ZERO,
    NEW_ELEMENT
  }

  /**
   * One pair of {@link #elements}, which are counted from 0.
   *
   * @param third the element that makes a chain, or the new one; else -1
   * @param division of the S-polynomial by the elements so far; empty if a criterion spared it
   */
  public record Pair(
      int first,
      int second,
      Polynomial lcm,
      Outcome outcome,
      int third,
      Optional<Division> division) {}

  /** A sentence with a place for each formula, in the manner of {@link String#format}. */
  private record Line(String words, List<?> formulas) {}

  private final PolynomialRing ring;
  private final int given;
  private final List<Polynomial> elements;
  private final List<Pair> pairs = new ArrayList<>();
  private final List<List<Integer>> waiting = new ArrayList<>();
  private final List<Integer> minimal = new ArrayList<>();
  private final List<Polynomial> basis = new ArrayList<>();

  /** What the elements are called, which no variable is. */
  private final String letter;

  private BuchbergerSteps(PolynomialRing ring, List<Polynomial> generators) {
    this.ring = ring;
    elements =
        new ArrayList<>(generators.stream().map(ring::convert).filter(f -> !f.isZero()).toList());
    given = elements.size();
    List<String> names = AuxiliaryRing.concat(ring.variables(), ring.field().letters());
    letter =
        Stream.concat(Stream.of("f", "g", "h"), Stream.iterate("ff", it -> it + "f"))
            .filter(it -> names.stream().noneMatch(name -> name.matches(it + "_?\\d+")))
            .findFirst()
            .orElseThrow();
    IntStream.range(0, given).forEach(this::addPairs);
    while (!waiting.isEmpty()) {
      List<Integer> next = Collections.min(waiting, (a, b) -> compare(lcm(a), lcm(b)));
      waiting.remove(next);
      pairs.add(treat(next.get(0), next.get(1), lcm(next)));
    }
    reduce();
  }

  /**
   * Runs the algorithm in the ring's order.
   *
   * @throws LimitExceededException if there are more pairs, or longer polynomials, than anyone
   *     would read
   */
  public static BuchbergerSteps of(PolynomialRing ring, List<Polynomial> generators) {
    return new BuchbergerSteps(ring, generators);
  }

  private void addPairs(int element) {
    IntStream.range(0, element).forEach(earlier -> waiting.add(List.of(earlier, element)));
    if (pairs.size() + waiting.size() > MOST_PAIRS) {
      throw new LimitExceededException(
          "the steps are listed for up to " + MOST_PAIRS + " pairs, and this system has more");
    } else if (elements.get(element).toString().length() > MOST_LENGTH) {
      throw new LimitExceededException(
          "the steps are listed for polynomials of up to "
              + MOST_LENGTH
              + " characters, and this system has a longer one");
    }
  }

  private int compare(Polynomial a, Polynomial b) {
    return a.equals(b) ? 0 : a.add(b).leadingMonomial().equals(a) ? 1 : -1;
  }

  private Polynomial lcm(List<Integer> pair) {
    int[] exponents = elements.get(pair.get(0)).exponents(0);
    int[] others = elements.get(pair.get(1)).exponents(0);
    Arrays.setAll(exponents, j -> Math.max(exponents[j], others[j]));
    return ring.term(Rational.ONE, exponents);
  }

  private boolean divides(int element, Polynomial f) {
    int[] lead = elements.get(element).exponents(0);
    int[] other = f.exponents(0);
    return IntStream.range(0, lead.length).allMatch(j -> lead[j] <= other[j]);
  }

  private boolean isDone(int a, int b) {
    return a != b && !waiting.contains(List.of(Math.min(a, b), Math.max(a, b)));
  }

  private Pair treat(int first, int second, Polynomial lcm) {
    if (lcm.equals(
        elements.get(first).leadingMonomial().multiply(elements.get(second).leadingMonomial()))) {
      return new Pair(first, second, lcm, Outcome.COPRIME, -1, Optional.empty());
    }
    for (int third = 0; third < elements.size(); third++) {
      if (divides(third, lcm) && isDone(first, third) && isDone(second, third)) {
        return new Pair(first, second, lcm, Outcome.CHAIN, third, Optional.empty());
      }
    }
    Division division = elements.get(first).sPolynomial(elements.get(second)).divide(elements);
    if (division.remainder().isZero()) {
      return new Pair(first, second, lcm, Outcome.ZERO, -1, Optional.of(division));
    }
    elements.add(division.remainder());
    addPairs(elements.size() - 1);
    return new Pair(
        first, second, lcm, Outcome.NEW_ELEMENT, elements.size() - 1, Optional.of(division));
  }

  private void reduce() {
    IntStream.range(0, elements.size()).forEach(minimal::add);
    for (int i = elements.size() - 1; i >= 0; i--) {
      Integer element = i;
      if (minimal.stream()
          .anyMatch(other -> !other.equals(element) && divides(other, elements.get(element)))) {
        minimal.remove(element);
      }
    }
    for (int element : minimal) {
      basis.add(
          elements
              .get(element)
              .divide(minimal.stream().filter(it -> it != element).map(elements::get).toList())
              .remainder()
              .monic());
    }
    basis.sort((f, g) -> compare(f.leadingMonomial(), g.leadingMonomial()));
  }

  /** The generators that are not zero, and then each remainder that was not. */
  public List<Polynomial> elements() {
    return List.copyOf(elements);
  }

  /** In the order in which they were treated. */
  public List<Pair> pairs() {
    return List.copyOf(pairs);
  }

  /** Reduced and monic, by increasing leading monomial. */
  public List<Polynomial> basis() {
    return List.copyOf(basis);
  }

  private String name(int element) {
    return letter + (element + 1);
  }

  private List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    lines.add(
        new Line(
            "The order is "
                + ring.order()
                + ", with "
                + String.join(" > ", Collections.nCopies(ring.variables().size(), "%s"))
                + ".",
            ring.variables()));
    IntStream.range(0, given)
        .forEach(i -> lines.add(new Line("%s = %s", List.of(name(i), elements.get(i)))));
    pairs.forEach(pair -> lines.addAll(lines(pair)));
    lines.add(
        new Line(
            minimal.isEmpty()
                ? "The basis is empty."
                : "A minimal basis is "
                    + String.join(", ", Collections.nCopies(minimal.size(), "%s"))
                    + ". The reduced basis is:",
            minimal.stream().map(this::name).toList()));
    basis.forEach(f -> lines.add(new Line("%s", List.of(f))));
    return lines;
  }

  private List<Line> lines(Pair pair) {
    String first = name(pair.first);
    String second = name(pair.second);
    if (pair.division.isEmpty()) {
      return List.of(
          pair.outcome == Outcome.COPRIME
              ? new Line(
                  "Pair %s, %s: the leading monomials share no variable, so the first criterion skips it.",
                  List.of(first, second))
              : new Line(
                  "Pair %s, %s: the leading monomial of %s divides their least common multiple %s, and its pairs with both are done, so the chain criterion skips it.",
                  List.of(first, second, name(pair.third), pair.lcm)));
    }
    Division division = pair.division.get();
    String combination = multiple(pair.lcm, pair.first) + " - " + multiple(pair.lcm, pair.second);
    List<String> parts =
        new ArrayList<>(
            IntStream.range(0, division.quotients().size())
                .filter(i -> !division.quotients().get(i).isZero())
                .mapToObj(i -> times(division.quotients().get(i), i))
                .toList());
    String call = "S(" + first + ", " + second + ")";
    List<Line> lines =
        new ArrayList<>(
            List.of(
                new Line(
                    "Pair %s, %s: the least common multiple is %s.",
                    List.of(first, second, pair.lcm)),
                new Line(
                    "  %s = %s = %s",
                    List.of(
                        call,
                        combination,
                        elements.get(pair.first).sPolynomial(elements.get(pair.second))))));
    if (!parts.isEmpty()) {
      if (!division.remainder().isZero()) {
        parts.add("(" + division.remainder() + ")");
      }
      lines.add(new Line("  %s = %s", List.of(call, String.join(" + ", parts))));
    }
    lines.add(
        pair.outcome == Outcome.ZERO
            ? new Line("  The remainder is 0.", List.of())
            : new Line(
                "  The remainder is the new element %s = %s.",
                List.of(name(pair.third), division.remainder())));
    return lines;
  }

  private String multiple(Polynomial lcm, int element) {
    return times(
        lcm.divide(List.of(elements.get(element).leadingTerm())).quotients().get(0), element);
  }

  private String times(Polynomial factor, int element) {
    String text = factor.toString();
    return factor.equals(ring.one())
        ? name(element)
        : (factor.termCount() > 1 || text.startsWith("-") || text.contains(" ")
                ? "(" + text + ")"
                : text)
            + "*"
            + name(element);
  }

  /** A paragraph for each line, with the formulas between dollar signs. */
  public String toLatex() {
    return lines().stream()
        .map(
            line ->
                line.words
                    .strip()
                    .formatted(line.formulas.stream().map(it -> "$" + Latex.of(it) + "$").toArray())
                    .replace("$ = $", " = ")
                    .replace("$ > $", " > "))
        .collect(Collectors.joining("\n\n", "", "\n"));
  }

  /** In lines of plain text. */
  @Override
  public String toString() {
    return lines().stream()
        .map(line -> line.words.formatted(line.formulas.toArray()))
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
