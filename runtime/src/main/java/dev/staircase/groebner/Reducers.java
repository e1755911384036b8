package dev.staircase.groebner;

import dev.staircase.kernel.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** The elements to reduce by, the best first, with their leads side by side for the search. */
final class Reducers {
  private final Layout layout;
  private final Comparator<Integer> preference;
  private final List<Integer> elements = new ArrayList<>();
  private long[] leads = {};

  Reducers(Layout layout, Comparator<Integer> preference) {
    this.layout = layout;
    this.preference = preference.thenComparing(Comparator.naturalOrder());
  }

  void add(int element, long[] allLeads) {
    int place = -1 - Collections.binarySearch(elements, element, preference);
    int words = layout.words();
    leads = layout.withRoom(leads, size() + 1);
    System.arraycopy(leads, place * words, leads, (place + 1) * words, (size() - place) * words);
    layout.copy(allLeads, element, leads, place);
    elements.add(place, element);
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
  }

  int size() {
    return elements.size();
  }

  int element(int index) {
    return elements.get(index);
  }

  long[] leads() {
    return leads;
  }
}
