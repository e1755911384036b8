package dev.staircase.quotient;

import dev.staircase.control.Watchdog;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Sets of variables of which no leading monomial is a product. The size of the largest is the
 * dimension, and its complement is a smallest set that meets the support of every lead.
 */
public final class IndependentSets {
  private BitSet smallestCover = new BitSet();

  private IndependentSets(int variableCount) {
    smallestCover.set(0, variableCount);
  }

  /** A largest independent set, with a preference for late variables. No lead is 1. */
  public static BitSet largest(List<int[]> leads, int variableCount) {
    List<BitSet> supports = new ArrayList<>();
    leads.stream()
        .map(IndependentSets::support)
        .distinct()
        .sorted(Comparator.comparingInt(BitSet::cardinality))
        .forEachOrdered(supports::add);
    IndependentSets search = new IndependentSets(variableCount);
    search.cover(supports, new BitSet(), new BitSet());
    search.smallestCover.flip(0, variableCount);
    return search.smallestCover;
  }

  /** Whether each variable has a power among the leads, so that the quotient is finite. */
  public static boolean areAllEmpty(List<int[]> leads, int variableCount) {
    BitSet bounded = new BitSet();
    for (int[] lead : leads) {
      BitSet support = support(lead);
      if (support.isEmpty()) {
        return true;
      }
      if (support.cardinality() == 1) {
        bounded.or(support);
      }
    }
    return bounded.cardinality() == variableCount;
  }

  static BitSet support(int[] exponents) {
    BitSet support = new BitSet(exponents.length);
    for (int variable = 0; variable < exponents.length; variable++) {
      support.set(variable, exponents[variable] > 0);
    }
    return support;
  }

  /** Branch and bound: some variable of the support with the fewest choices joins the cover. */
  private void cover(List<BitSet> supports, BitSet chosen, BitSet refused) {
    Watchdog.poll();
    List<BitSet> open = new ArrayList<>();
    for (BitSet support : supports) {
      if (!support.intersects(chosen)) {
        BitSet choices = (BitSet) support.clone();
        choices.andNot(refused);
        open.add(choices);
      }
    }
    open.sort(Comparator.comparingInt(BitSet::cardinality));
    if (chosen.cardinality() + disjointCount(open) >= smallestCover.cardinality()) {
      return;
    }
    if (open.isEmpty()) {
      smallestCover = chosen;
      return;
    }
    BitSet tried = new BitSet();
    for (int variable : open.get(0).stream().toArray()) {
      BitSet larger = (BitSet) chosen.clone();
      larger.set(variable);
      open.stream().filter(choices -> choices.cardinality() == 1).forEach(larger::or);
      cover(open, larger, tried);
      tried.set(variable);
    }
  }

  /** Disjoint supports need a variable each. */
  private static int disjointCount(List<BitSet> supports) {
    BitSet used = new BitSet();
    int count = 0;
    for (BitSet support : supports) {
      if (!support.intersects(used)) {
        used.or(support);
        count++;
      }
    }
    return count;
  }
}
