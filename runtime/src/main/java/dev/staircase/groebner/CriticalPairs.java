package dev.staircase.groebner;

import dev.staircase.control.Watchdog;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import dev.staircase.polynomial.Terms;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The pairs that wait for reduction, pruned by the criteria of Gebauer and Möller. */
final class CriticalPairs {
  private final Kernel kernel;
  private final Layout layout;
  private final Leads leads;
  private final PairList waiting;
  private final int positionVariable;
  private boolean sparesTags;

  // The workspace of an update: the new lead's lcm with each element, and the minimal ones.
  private long[] lcms = {};
  private long[] minimalLcms = {};
  private int[] minimalPartners = {};
  private long[] candidates = {};

  CriticalPairs(Kernel kernel, Leads leads, List<Terms> generators) {
    this.kernel = kernel;
    this.leads = leads;
    layout = kernel.layout();
    waiting = new PairList(layout);
    positionVariable = layout.order().positionVariable();
    for (int i = 0; i < generators.size(); i++) {
      Terms f = generators.get(i);
      if (!f.isZero()) {
        waiting.add(i, PairList.GENERATOR, f.weightedDegree(), f.monomials(), 0);
      }
    }
  }

  /** From now on a tag, an element whose lead lacks the first variable, forms no pairs. */
  void spareTags() {
    sparesTags = true;
  }

  private boolean isTag(int element) {
    return sparesTags && layout.exponent(leads.all(), element, 0) == 0;
  }

  /** The minimal basis of the rest, then every tag: no pair has made one of those needless. */
  IntStream basisAndTags() {
    return IntStream.concat(
        Arrays.stream(leads.minimalBasis()).filter(element -> !isTag(element)),
        IntStream.range(0, leads.size()).filter(this::isTag));
  }

  int size() {
    return waiting.size();
  }

  /** The elements that a pair or a reduction may still call for. */
  BitSet elementsInUse() {
    BitSet used = new BitSet();
    for (int pair = 0; pair < waiting.size(); pair++) {
      if (!waiting.isGenerator(pair)) {
        used.set(waiting.first(pair));
        used.set(waiting.second(pair));
      }
    }
    for (int i = 0; i < leads.reducers().size(); i++) {
      used.set(leads.reducers().element(i));
    }
    return used;
  }

  boolean isEmpty() {
    return waiting.size() == 0;
  }

  /** Takes all pairs of the least degree. */
  PairList removeLowestDegree() {
    long lowest = Long.MAX_VALUE;
    for (int pair = 0; pair < waiting.size(); pair++) {
      lowest = Math.min(lowest, waiting.degree(pair));
    }
    PairList taken = new PairList(layout);
    for (int pair = waiting.size() - 1; pair >= 0; pair--) {
      if (waiting.degree(pair) == lowest) {
        waiting.moveTo(taken, pair);
      }
    }
    return taken;
  }

  /** Takes the pair of the least degree, and among those of the least lcm. */
  PairList removeLeast() {
    int least = 0;
    for (int pair = 1; pair < waiting.size(); pair++) {
      long difference = waiting.degree(pair) - waiting.degree(least);
      if (difference < 0
          || (difference == 0 && kernel.compare(waiting.lcms(), pair, waiting.lcms(), least) < 0)) {
        least = pair;
      }
    }
    PairList taken = new PairList(layout);
    waiting.moveTo(taken, least);
    return taken;
  }

  /** Adds an element whose lead no active lead divides, by its monomials, and updates the pairs. */
  void insert(long[] monomials, long sugar) {
    Watchdog.poll();
    int element = leads.add(monomials, sugar);
    if (isTag(element)) {
      leads.activate(element);
      return;
    }
    lcms = layout.withRoom(lcms, element);
    kernel.lcms(leads.all(), element, leads.all(), element, lcms);
    removeChained(element);
    addMinimalPairs(element);
    leads.activate(element);
    if (positionVariable < 0 && layout.degree(monomials, 0) == 0) {
      while (!isEmpty()) {
        waiting.remove(0);
      }
    }
  }

  /** Criterion B: a pair goes if the new lead divides its lcm and gives two smaller ones. */
  private void removeChained(int element) {
    int pair = 0;
    while ((pair = kernel.findMultiple(waiting.lcms(), pair, waiting.size(), leads.all(), element))
        >= 0) {
      if (waiting.isGenerator(pair)
          || layout.same(lcms, waiting.first(pair), waiting.lcms(), pair)
          || layout.same(lcms, waiting.second(pair), waiting.lcms(), pair)) {
        pair++;
      } else {
        waiting.remove(pair);
      }
    }
  }

  /** Criteria M and F keep one new pair for each minimal lcm, and none if a coprime pair has it. */
  private void addMinimalPairs(int element) {
    int count = partnersByDegree(element);
    minimalLcms = layout.withRoom(minimalLcms, count);
    int minimal = 0;
    for (int i = 0; i < count; i++) {
      int partner = (int) candidates[i];
      int divisor = kernel.findDivisor(minimalLcms, 0, minimal, lcms, partner);
      if (divisor < 0) {
        layout.copy(lcms, partner, minimalLcms, minimal);
        minimalPartners[minimal++] = partner;
      } else if (layout.same(minimalLcms, divisor, lcms, partner) && areCoprime(partner, element)) {
        minimalPartners[divisor] = partner;
      }
    }
    for (int i = 0; i < minimal; i++) {
      int partner = minimalPartners[i];
      if (!areCoprime(partner, element)) {
        long sugar =
            layout.degree(lcms, partner) + Math.max(leads.excess(partner), leads.excess(element));
        waiting.add(partner, element, sugar, lcms, partner);
      }
    }
  }

  /** Lists the active elements at the same position, so that an lcm comes before its multiples. */
  private int partnersByDegree(int element) {
    if (candidates.length < leads.activeCount()) {
      candidates = new long[2 * leads.activeCount()];
      minimalPartners = new int[candidates.length];
    }
    int count = 0;
    for (int i = 0; i < leads.activeCount(); i++) {
      int partner = leads.activeElement(i);
      if (positionVariable < 0
          || layout.exponent(leads.all(), partner, positionVariable)
              == layout.exponent(leads.all(), element, positionVariable)) {
        // Past the cap the order is off, which keeps a needless pair but loses none.
        candidates[count++] =
            Math.min(layout.degree(lcms, partner), Integer.MAX_VALUE) << Integer.SIZE | partner;
      }
    }
    Arrays.sort(candidates, 0, count);
    return count;
  }

  /** Buchberger's first criterion, which does not hold for vectors. */
  private boolean areCoprime(int partner, int element) {
    return positionVariable < 0
        && layout.degree(lcms, partner)
            == layout.degree(leads.all(), partner) + layout.degree(leads.all(), element);
  }
}
