package dev.staircase.control;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collector;
import java.util.stream.Collectors;

/** What the runtime needs of lists, and Android has only from level 33 or 34 on. */
public final class Lists {
  private Lists() {}

  /** Stands in for {@code Stream.toList}. */
  public static <T> Collector<T, ?, List<T>> toList() {
    return Collectors.collectingAndThen(Collectors.toList(), Collections::unmodifiableList);
  }

  /** The lexicographic order of two lists of one length. */
  public static <T> int compare(List<T> a, List<T> b, Comparator<? super T> order) {
    int sign = 0;
    for (int i = 0; sign == 0 && i < a.size(); i++) {
      sign = order.compare(a.get(i), b.get(i));
    }
    return sign;
  }
}
