package dev.staircase.algebra.modules;

import dev.staircase.error.InvalidArgumentException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How a free module extends the term order of its ring to the monomials X e_i. */
public final class ModuleOrder {
  /** Term over position: the power products decide, then e_0 &gt; e_1 &gt; ... */
  public static final ModuleOrder TOP = new ModuleOrder(false, false, null);

  /** Position over term: e_0 &gt; e_1 &gt; ... decides, then the power products. */
  public static final ModuleOrder POT = new ModuleOrder(true, false, null);

  /** Like {@link #TOP}, with e_0 &lt; e_1 &lt; ... */
  public static final ModuleOrder TOP_ASCENDING = new ModuleOrder(false, true, null);

  /** Like {@link #POT}, with e_0 &lt; e_1 &lt; ... */
  public static final ModuleOrder POT_ASCENDING = new ModuleOrder(true, true, null);

  private final boolean positionFirst;
  private final boolean ascending;
  private final @Nullable List<Slot> induced;

  private ModuleOrder(boolean positionFirst, boolean ascending, @Nullable List<Slot> induced) {
    this.positionFirst = positionFirst;
    this.ascending = ascending;
    this.induced = induced;
  }

  /**
   * The place of a position in an order. X e_i compares by its tier, then as X times the shift,
   * then by its tie. The ties of a module are 0..rank-1, and an empty shift is 1.
   */
  record Slot(int tier, List<Integer> shift, int tie) {}

  /**
   * Schreyer's order, which vectors g_i of a module induce: X e_i compares as the leading monomial
   * of X g_i does there, and among equals the smaller i is the larger.
   */
  public static ModuleOrder schreyer(FreeModule module, List<ModuleVector> vectors) {
    List<Slot> below = module.order().slots(module.rank());
    List<Slot> leads = new ArrayList<>();
    for (ModuleVector vector : vectors) {
      if (vector.isZero()) {
        throw new InvalidArgumentException(
            "vector " + leads.size() + " is zero, so it has no leading monomial to order by");
      }
      ModuleVector lead = module.leadingTerm(vector);
      int position = lead.support().firstKey();
      Slot slot = below.get(position);
      int[] shift = lead.get(position).exponents(0);
      Encoding.multiply(shift, 0, slot.shift());
      leads.add(new Slot(slot.tier(), Arrays.stream(shift).boxed().toList(), slot.tie()));
    }
    List<Integer> increasing =
        IntStream.range(0, leads.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(i -> leads.get(i).tie()).thenComparing(i -> -i))
            .toList();
    for (int tie = 0; tie < increasing.size(); tie++) {
      Slot lead = leads.get(increasing.get(tie));
      leads.set(increasing.get(tie), new Slot(lead.tier(), lead.shift(), tie));
    }
    return new ModuleOrder(false, false, List.copyOf(leads));
  }

  /** Throws if this order was induced for another rank or number of variables. */
  void requireFit(int rank, int variableCount) {
    if (induced != null
        && (induced.size() != rank
            || induced.stream().anyMatch(slot -> slot.shift().size() != variableCount))) {
      throw new InvalidArgumentException(
          "this Schreyer order needs rank " + induced.size() + " and the ring of its vectors");
    }
  }

  List<Slot> slots(int rank) {
    if (induced != null) {
      return induced;
    }
    return IntStream.range(0, rank)
        .map(position -> ascending ? position : rank - 1 - position)
        .mapToObj(tie -> new Slot(positionFirst ? tie : 0, List.of(), tie))
        .toList();
  }

  @Override
  public String toString() {
    return induced != null
        ? "Schreyer"
        : (positionFirst ? "POT" : "TOP") + (ascending ? "_ASCENDING" : "");
  }
}
