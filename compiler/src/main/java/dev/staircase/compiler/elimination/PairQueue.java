package dev.staircase.compiler.elimination;

import dev.staircase.compiler.formula.Monomial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The rules so far, and their critical pairs, kept by Gebauer and Möller's criteria. */
public final class PairQueue {
  private record Pair(Relation older, Relation newer, Monomial lcm) {
    int degree() {
      int gain =
          Math.max(older.degree - older.lead().degree(), newer.degree - newer.lead().degree());
      return lcm.degree() + gain;
    }

    boolean isCoprime() {
      return lcm.degree() == older.lead().degree() + newer.lead().degree();
    }
  }

  final List<Relation> all = new ArrayList<>();

  /** Those whose lead no other lead divides. */
  final List<Relation> minimal = new ArrayList<>();

  private final List<Pair> pairs = new ArrayList<>();

  /** Rules of one matrix come largest lead first, so no earlier lead divides this one. */
  public void add(Relation rule) {
    Monomial lead = rule.lead();
    pairs.removeIf(
        pair ->
            lead.divides(pair.lcm)
                && !lead.lcm(pair.older.lead()).equals(pair.lcm)
                && !lead.lcm(pair.newer.lead()).equals(pair.lcm));
    List<Pair> fresh = new ArrayList<>();
    minimal.forEach(older -> fresh.add(new Pair(older, rule, lead.lcm(older.lead()))));
    fresh.sort(Comparator.comparing(Pair::lcm).thenComparing(pair -> !pair.isCoprime()));
    List<Pair> kept = new ArrayList<>();
    for (Pair pair : fresh) {
      if (kept.stream().noneMatch(other -> other.lcm.divides(pair.lcm))) {
        kept.add(pair);
      }
    }
    kept.removeIf(Pair::isCoprime);
    pairs.addAll(kept);
    minimal.removeIf(older -> lead.divides(older.lead()));
    minimal.add(rule);
    all.add(rule);
  }

  /** The least generators of the leading ideal. */
  public List<Monomial> leads() {
    return minimal.stream().map(Relation::lead).toList();
  }

  /** A multiple of the newest minimal rule that rewrites the monomial. */
  public Optional<Multiple> reducerOf(Monomial monomial) {
    for (int i = minimal.size() - 1; i >= 0; i--) {
      Relation rule = minimal.get(i);
      if (rule.lead().divides(monomial)) {
        return Optional.of(new Multiple(monomial.over(rule.lead()), rule));
      }
    }
    return Optional.empty();
  }

  /** {@link Integer#MAX_VALUE} if there are none. */
  public int lowestDegree() {
    return pairs.stream().mapToInt(Pair::degree).min().orElse(Integer.MAX_VALUE);
  }

  /** Takes the pairs of a degree out, and gives both halves of each, the smallest first. */
  public List<Multiple> remove(int degree, Comparator<Monomial> order) {
    List<Multiple> halves = new ArrayList<>();
    for (Pair pair : pairs) {
      if (pair.degree() == degree) {
        halves.add(new Multiple(pair.lcm.over(pair.older.lead()), pair.older));
        halves.add(new Multiple(pair.lcm.over(pair.newer.lead()), pair.newer));
      }
    }
    pairs.removeIf(pair -> pair.degree() == degree);
    return halves.stream().distinct().sorted(Comparator.comparing(Multiple::lead, order)).toList();
  }
}
