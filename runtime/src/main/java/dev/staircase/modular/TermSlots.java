package dev.staircase.modular;

import static dev.staircase.control.Lists.toList;

import dev.staircase.extension.WordImages;
import dev.staircase.polynomial.Terms;
import dev.staircase.scalar.WordField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lays lists of polynomials out as vectors, with a slot for each term that any of them has had. All
 * lists must have the leading monomials of the first.
 */
final class TermSlots {
  private final List<Column> columns = new ArrayList<>();
  private final List<int[]> exponents = new ArrayList<>();
  private int[] owners = {};
  private boolean started;

  /** One place in the lists. Most polynomials there have the same monomials as the last. */
  private static final class Column {
    final Map<List<Integer>, Integer> slots = new HashMap<>();
    Terms model;
    int[] places = {};

    Column(Terms model) {
      this.model = model;
    }
  }

  int size() {
    return exponents.size();
  }

  int polynomialCount() {
    return columns.size();
  }

  /** The place in the list of the polynomial that has this slot. */
  int owner(int slot) {
    return owners[slot];
  }

  int[] exponents(int slot) {
    return exponents.get(slot);
  }

  /** The coefficients, or null if a leading monomial differs. No polynomial is zero. */
  long @Nullable [] vector(WordField field, List<Terms> polynomials) {
    if (!started) {
      started = true;
      polynomials.forEach(f -> columns.add(new Column(f)));
    }
    if (polynomials.size() != columns.size()) {
      return null;
    }
    int[][] places = new int[columns.size()][];
    for (int i = 0; i < places.length; i++) {
      Column column = columns.get(i);
      Terms f = polynomials.get(i);
      if (f.size() == column.places.length
          && f.layout().equals(column.model.layout())
          && Arrays.equals(f.monomials(), column.model.monomials())) {
        places[i] = column.places;
      } else if (Arrays.equals(f.exponents(0), column.model.exponents(0))) {
        places[i] = places(i, f);
      } else {
        return null;
      }
    }
    long[] vector = new long[size()];
    for (int i = 0; i < places.length; i++) {
      long[] residues = WordImages.words(field, polynomials.get(i));
      for (int term = 0; term < residues.length; term++) {
        vector[places[i][term]] = residues[term];
      }
    }
    return vector;
  }

  private int[] places(int owner, Terms f) {
    Column column = columns.get(owner);
    int[] places = new int[f.size()];
    owners = Arrays.copyOf(owners, size() + f.size());
    for (int term = 0; term < places.length; term++) {
      int[] monomial = f.exponents(term);
      places[term] =
          column.slots.computeIfAbsent(
              Arrays.stream(monomial).boxed().collect(toList()), it -> size());
      if (places[term] == size()) {
        owners[size()] = owner;
        exponents.add(monomial);
      }
    }
    if (places.length > column.places.length) {
      column.model = f;
      column.places = places;
    }
    return places;
  }
}
