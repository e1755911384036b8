package dev.staircase.quotient;

import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import dev.staircase.kernel.MonomialTable;
import dev.staircase.polynomial.MonomialSort;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The standard monomials of a finite quotient, and its border: their other multiples by a variable.
 *
 * <p>Monomials are numbered: first the standard ones, increasing, then the leads of the basis in
 * its order, then the rest of the border. Each but 1 and the leads is a variable times its parent,
 * which is standard for a standard monomial and on the border otherwise.
 */
public final class Staircase {
  public static final int MAX_SIZE = 1 << 20;

  private final Kernel kernel;
  private final int size;
  private final long[] monomials;
  private final int[][] products;
  private final int[] parents;
  private final int[] factors;

  private Staircase(Kernel kernel, List<Terms> basis) {
    this.kernel = kernel;
    Layout layout = kernel.layout();
    long[] leads = new long[basis.size() * layout.words()];
    for (int i = 0; i < basis.size(); i++) {
      layout.copy(basis.get(i).monomials(), 0, leads, i);
    }
    MonomialTable table = standardMonomials(kernel, leads);
    size = table.size();
    Watchdog.current().checkMemory(4L * Long.BYTES * size * layout.variableCount());
    long[] standard = table.monomials();
    long[] one = new long[layout.words()];
    kernel.internProducts(table, leads, 0, basis.size(), one, new int[basis.size()], 0);
    products = new int[layout.variableCount()][size];
    for (int variable = 0; variable < products.length; variable++) {
      Watchdog.poll();
      kernel.internProducts(
          table, standard, 0, size, power(layout, variable), products[variable], 0);
    }
    monomials = Arrays.copyOf(table.monomials(), size * layout.words());
    parents = new int[table.size()];
    factors = new int[table.size()];
    findParents();
  }

  /** The staircase of a reduced basis with a finite quotient of at most {@link #MAX_SIZE}. */
  static Staircase of(Ring ring, List<Terms> basis) {
    return ring.widening(basis, Staircase::new);
  }

  private static long[] power(Layout layout, int variable) {
    int[] exponents = new int[layout.variableCount()];
    exponents[variable] = 1;
    long[] monomial = new long[layout.words()];
    layout.pack(exponents, monomial, 0);
    return monomial;
  }

  /** Multiplies what is found by the powers of one variable after another. */
  private static MonomialTable standardMonomials(Kernel kernel, long[] leads) {
    Layout layout = kernel.layout();
    int leadCount = leads.length / layout.words();
    long[] found = new long[layout.words()];
    int count = kernel.findDivisor(leads, 0, leadCount, found, 0) < 0 ? 1 : 0;
    for (int variable = 0; variable < layout.variableCount(); variable++) {
      long[] factor = power(layout, variable);
      for (int i = 0; i < count; i++) {
        Watchdog.poll();
        found = layout.withRoom(found, count + 1);
        kernel.multiply(found, i, factor, 0, found, count);
        if (kernel.findDivisor(leads, 0, leadCount, found, count) < 0 && ++count > MAX_SIZE) {
          throw new LimitExceededException(
              "the quotient has more than the limit of " + MAX_SIZE + " standard monomials");
        }
      }
    }
    MonomialTable table = new MonomialTable(kernel);
    int[] decreasing = MonomialSort.decreasing(layout, found, count);
    long[] one = new long[layout.words()];
    int[] id = new int[1];
    for (int i = count - 1; i >= 0; i--) {
      kernel.internProducts(table, found, decreasing[i], decreasing[i] + 1, one, id, 0);
    }
    return table;
  }

  /** Late variables win, as their multiples are the likeliest to be leads. */
  private void findParents() {
    for (int variable = 0; variable < products.length; variable++) {
      for (int b = 0; b < size; b++) {
        int multiple = products[variable][b];
        if (multiple < size) {
          parents[multiple] = b;
          factors[multiple] = variable;
          for (int[] times : products) {
            if (times[b] >= size) {
              parents[times[multiple]] = times[b];
              factors[times[multiple]] = variable;
            }
          }
        }
      }
      Watchdog.poll();
    }
  }

  /** How many monomials are standard. */
  public int size() {
    return size;
  }

  /** That for each standard monomial. The caller does not change it. */
  int[] products(int variable) {
    return products[variable];
  }

  int sizeWithBorder() {
    return parents.length;
  }

  public int variableCount() {
    return products.length;
  }

  public int[] exponents(int standard) {
    return kernel.layout().unpack(monomials, standard);
  }

  /** The number of a variable times a standard monomial. */
  int product(int variable, int standard) {
    return products[variable][standard];
  }

  int parent(int monomial) {
    return parents[monomial];
  }

  /** The variable that takes the parent to this monomial. */
  int factor(int monomial) {
    return factors[monomial];
  }

  /** The numbers of the monomials of a polynomial, which from this term on are standard. */
  public int[] places(Terms f, int from) {
    long[] terms = f.in(kernel.layout()).monomials();
    int[] places = new int[f.size()];
    int place = size - 1;
    for (int term = from; term < places.length; term++) {
      while (!kernel.layout().same(monomials, place, terms, term)) {
        place--;
      }
      places[term] = place;
    }
    return places;
  }

  /** The coordinates of the terms from this one on, over a word-size field. */
  public long[] residues(Terms f, int from) {
    int[] places = places(f, from);
    long[] coordinates = new long[size];
    IntStream.range(from, places.length)
        .forEach(term -> coordinates[places[term]] = f.residues()[term]);
    return coordinates;
  }

  /** The coordinates of the terms from this one on, times the denominator, over another field. */
  public BigInteger[] numerators(Terms f, int from) {
    int[] places = places(f, from);
    BigInteger[] coordinates = new BigInteger[size];
    Arrays.fill(coordinates, BigInteger.ZERO);
    IntStream.range(from, places.length)
        .forEach(term -> coordinates[places[term]] = f.numerators()[term]);
    return coordinates;
  }
}
