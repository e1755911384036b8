package dev.staircase.campaigns.structured;

import dev.staircase.campaigns.Answer;
import dev.staircase.campaigns.structured.Judge.Fault;
import dev.staircase.campaigns.structured.Truth.Known;
import dev.staircase.solver.SolverStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What the judge found, for one model or for all. */
final class Tally {
  enum Count {
    INSTANCES,
    /** With at least one isolated solution. */
    SOLVABLE,
    REGULAR,
    /** Regular, and yet called {@code DEGENERATE}. */
    DOUBTED,
    /** Regular even without {@code where}: no real root of the equations is singular. */
    SMOOTH,
    /** Smooth, and yet called {@code DEGENERATE}. */
    DOUBTED_SMOOTH,
    /** With a solution exactly on a closed edge. */
    ON_EDGE,
    /** With a solution that is exactly a double root. */
    DOUBLE,
    CURVES,
    /** The reduction found neither all solutions nor a curve. Those that it found still count. */
    UNDECIDED,
    FAULTY
  }

  private static final int SHOWN = Integer.getInteger("campaign.shown", 3);

  private final String name;
  private final Map<Count, Integer> counts = new EnumMap<>(Count.class);
  private final Map<Fault, Integer> faults = new EnumMap<>(Fault.class);
  private final Map<String, List<String>> cases = new TreeMap<>();

  Tally(String name) {
    this.name = name;
  }

  void add(Draw draw, Truth truth, Answer answer, Set<Fault> found) {
    List<Known> solutions = truth.solutions();
    boolean regular = truth.isRegular();
    boolean doubted = regular && answer.status() == SolverStatus.DEGENERATE;
    boolean smooth = regular && !truth.hasSingularEquations();
    count(Count.INSTANCES, true);
    count(Count.SOLVABLE, !solutions.isEmpty());
    count(Count.REGULAR, regular);
    count(Count.DOUBTED, doubted);
    count(Count.SMOOTH, smooth);
    count(Count.DOUBTED_SMOOTH, doubted && smooth);
    count(Count.ON_EDGE, solutions.stream().anyMatch(it -> it.root().standing().onEdge()));
    count(Count.DOUBLE, solutions.stream().anyMatch(truth::isDouble));
    count(Count.CURVES, truth.roots.curve());
    count(Count.UNDECIDED, !truth.roots.complete() && !truth.roots.curve());
    count(Count.FAULTY, !found.isEmpty());
    found.forEach(it -> faults.merge(it, 1, Integer::sum));
    if (doubted || !found.isEmpty()) {
      Count doubt = smooth ? Count.DOUBTED_SMOOTH : Count.DOUBTED;
      String kind = found.isEmpty() ? doubt.name() : found.toString();
      List<String> shown = cases.computeIfAbsent(kind, key -> new ArrayList<>());
      if (shown.size() < SHOWN) {
        shown.add(
            "  %s (%s) -Dcampaign.models=%s -Dcampaign.replay=%s%n%s"
                .formatted(kind, draw.label(), name, row(draw.rounded()), describe(truth, answer)));
      }
    }
  }

  private static String row(double[] parameters) {
    return Arrays.stream(parameters)
        .mapToObj(it -> Double.toString(it).replaceAll("\\.0$", ""))
        .collect(Collectors.joining(","));
  }

  /** A solution that is not regular has a question mark. */
  static String describe(Truth truth, Answer answer) {
    return "      truth %s%s%n      got   %s %s"
        .formatted(
            truth.solutions().stream()
                .map(it -> it.root().point() + (it.isRegular() ? "" : "?"))
                .toList(),
            truth.roots.curve() ? " and a curve" : truth.roots.complete() ? "" : " and maybe more",
            answer.roots(),
            answer.status());
  }

  private void count(Count what, boolean applies) {
    counts.merge(what, applies ? 1 : 0, Integer::sum);
  }

  static Tally total(List<Tally> tallies) {
    Tally total = new Tally("all " + tallies.size() + " models");
    for (Tally it : tallies) {
      it.counts.forEach((what, count) -> total.counts.merge(what, count, Integer::sum));
      it.faults.forEach((fault, count) -> total.faults.merge(fault, count, Integer::sum));
    }
    return total;
  }

  int get(Count what) {
    return counts.getOrDefault(what, 0);
  }

  Set<Fault> faults() {
    return faults.keySet();
  }

  double percent(Count part, Count whole) {
    return 100.0 * get(part) / get(whole);
  }

  private static String column(Count count, Object value) {
    return " ".repeat(Math.max(1, count.name().length() + 2 - value.toString().length())) + value;
  }

  static String heading() {
    return "%-22s".formatted("")
        + Arrays.stream(Count.values()).map(it -> column(it, it)).collect(Collectors.joining());
  }

  /** A row under the {@link #heading}, and the first few cases of each kind. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("%-22s".formatted(name));
    Arrays.stream(Count.values()).forEach(it -> text.append(column(it, get(it))));
    text.append(faults.isEmpty() ? "" : " " + faults);
    cases.values().forEach(shown -> shown.forEach(it -> text.append("%n%s".formatted(it))));
    return text.toString();
  }
}
