package dev.staircase.quotient;

import dev.staircase.control.Watchdog;
import dev.staircase.engine.Engine;
import dev.staircase.field.Rational;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The products of two standard monomials. Far fewer are distinct than there are pairs.
 *
 * @param places for each pair, the number of its product; the standard monomials come first
 * @param normalForms of each distinct product
 */
@SuppressWarnings("ArrayRecordComponent") // Plain data that is never compared or written to.
public record ProductTable(int[][] places, List<Terms> normalForms) {
  public static ProductTable of(FiniteQuotient quotient) {
    Ring ring = quotient.ring();
    int size = quotient.size();
    Watchdog.current().checkMemory(4L * Integer.BYTES * size * size);
    int[][] standard = new int[size][];
    Arrays.setAll(standard, quotient.staircase()::exponents);
    int[][] places = new int[size][size];
    List<Terms> products = new ArrayList<>();
    Map<List<Integer>, Integer> known = new HashMap<>();
    for (int i = 0; i < size; i++) {
      Watchdog.poll();
      for (int j = i; j < size; j++) {
        int[] product = standard[i].clone();
        for (int variable = 0; variable < product.length; variable++) {
          product[variable] += standard[j][variable];
        }
        places[i][j] = known.computeIfAbsent(FiniteQuotient.key(product), key -> products.size());
        places[j][i] = places[i][j];
        if (places[i][j] == products.size()) {
          products.add(ring.term(Rational.ONE, product));
        }
      }
    }
    return new ProductTable(
        places, Engine.normalForms(ring, quotient.basis().polynomials(), products));
  }
}
