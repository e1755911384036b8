package dev.staircase.groebner;

import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The elements to reduce by, the best first, with their leads side by side for the search. */
final class Reducers {
  /** Up to here an index is no faster than a scan. */
  private static final int SHORT_SCAN = 24;

  private final Kernel kernel;
  private final Layout layout;
  private final Comparator<Integer> preference;
  private final List<Integer> elements = new ArrayList<>();
  private long[] leads = {};
  private @Nullable DivisorIndex index;
  private long scanned;

  Reducers(Kernel kernel, Comparator<Integer> preference) {
    this.kernel = kernel;
    layout = kernel.layout();
    this.preference = preference.thenComparing(Comparator.naturalOrder());
  }

  void add(int element, long[] allLeads) {
    int place = -1 - Collections.binarySearch(elements, element, preference);
    int words = layout.words();
    leads = layout.withRoom(leads, size() + 1);
    System.arraycopy(leads, place * words, leads, (place + 1) * words, (size() - place) * words);
    layout.copy(allLeads, element, leads, place);
    elements.add(place, element);
    dropIndex();
  }

  void removeIf(Predicate<Integer> isDropped) {
    int kept = 0;
    for (int i = 0; i < size(); i++) {
      if (!isDropped.test(elements.get(i))) {
        layout.copy(leads, i, leads, kept);
        elements.set(kept++, elements.get(i));
      }
    }
    elements.subList(kept, size()).clear();
    dropIndex();
  }

  private void dropIndex() {
    index = null;
    scanned = 0;
  }

  /**
   * The best element whose lead divides a monomial, or -1. The leads are indexed once scanning them
   * has cost as much as that does.
   */
  int find(long[] monomials, int monomial) {
    int place;
    if (index != null) {
      place = index.find(monomials, monomial);
    } else {
      place = kernel.findDivisor(leads, 0, size(), monomials, monomial);
      scanned += (place < 0 ? size() : place) - SHORT_SCAN;
      if (scanned > DivisorIndex.cost(layout, size())) {
        index = new DivisorIndex(kernel, leads, size());
      }
    }
    return place < 0 ? -1 : element(place);
  }

  int size() {
    return elements.size();
  }

  int element(int place) {
    return elements.get(place);
  }

  long[] leads() {
    return leads;
  }
}
