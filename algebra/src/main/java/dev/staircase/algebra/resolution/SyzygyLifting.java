package dev.staircase.algebra.resolution;

import dev.staircase.algebra.resolution.Frame.Generator;
import dev.staircase.control.Watchdog;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import dev.staircase.kernel.MonomialTable;
import dev.staircase.polynomial.MonomialSort;
import dev.staircase.polynomial.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Completes the leading terms of syzygies to whole ones, by division by the basis.
 *
 * <p>The remainder is known to be zero, so terms that no lead divides are left out from the start
 * (Eröcal, Motsak, Schreyer and Steenpass 2016). As in F4, the multiple that cancels a monomial is
 * built once for a whole batch. What is left is a triangular system for each syzygy.
 */
final class SyzygyLifting {
  /** A batch ends at about this many entries, which bounds the memory. */
  private static final int BATCH_ENTRIES = 1 << 22;

  private static final int IRREDUCIBLE = -1;

  private final Kernel kernel;
  private final Layout layout;
  private final int positionVariable;
  private final List<Terms> basis;
  private final long[] leads;

  /** The leads at position j are those from {@code firstLead[j]} to before the next. */
  private final int[] firstLead;

  // A batch: the monomials met, the index of each one's reducer, and the reducers' leads and rows.
  private final MonomialTable table;
  private int[] reducerOf = {};
  private long[] reducible = {};
  private int[] divisors = {};
  private int reducerCount;
  private final List<ElementMultiple> reducers = new ArrayList<>();
  private long entries;

  /** The basis is sorted by the position of its leads, in a module of this rank. */
  SyzygyLifting(Kernel kernel, int positionVariable, int rank, List<Terms> basis) {
    this.kernel = kernel;
    this.positionVariable = positionVariable;
    this.basis = basis;
    layout = kernel.layout();
    table = new MonomialTable(kernel);
    leads = new long[basis.size() * layout.words()];
    firstLead = new int[rank + 1];
    for (int k = 0; k < basis.size(); k++) {
      layout.copy(basis.get(k).monomials(), 0, leads, k);
      firstLead[basis.get(k).exponent(0, positionVariable) + 1] = k + 1;
    }
    for (int position = 0; position < rank; position++) {
      firstLead[position + 1] = Math.max(firstLead[position + 1], firstLead[position]);
    }
  }

  /** The syzygy with each lead. Those of one degree share their reducers, so go in this order. */
  List<Terms> syzygies(List<Generator> generators, int[] byDegree) {
    Terms[] syzygies = new Terms[generators.size()];
    for (int done = 0; done < byDegree.length; ) {
      int degree = generators.get(byDegree[done]).degree();
      List<ElementMultiple> batch = new ArrayList<>();
      for (int i = done; i < byDegree.length && entries < BATCH_ENTRIES; i++) {
        if (generators.get(byDegree[i]).degree() != degree) {
          break;
        }
        batch.add(leadingMultiple(generators.get(byDegree[i])));
        while (reducers.size() < reducerCount) {
          reducers.add(multiple(divisors[reducers.size()], reducible, reducers.size(), 1));
        }
      }
      for (Terms syzygy : solve(batch)) {
        syzygies[byDegree[done++]] = syzygy;
      }
    }
    return List.of(syzygies);
  }

  private ElementMultiple leadingMultiple(Generator generator) {
    int[] exponents = Arrays.copyOf(generator.total(), positionVariable + 1);
    exponents[positionVariable] = basis.get(generator.parent()).exponent(0, positionVariable);
    long[] lead = new long[layout.words()];
    layout.pack(exponents, lead, 0);
    return multiple(generator.parent(), lead, 0, 0);
  }

  /** The reducible terms, from one on, of the multiple of a basis element that has this lead. */
  private ElementMultiple multiple(int element, long[] monomials, int lead, int firstTerm) {
    Terms f = basis.get(element);
    long[] factor = new long[layout.words()];
    layout.divide(monomials, lead, leads, element, factor, 0);
    int[] ids = new int[f.size()];
    int known = table.size();
    kernel.internProducts(table, f.monomials(), firstTerm, f.size(), factor, ids, firstTerm);
    findReducers(known);
    int[] terms = new int[f.size()];
    int size = 0;
    for (int term = firstTerm; term < f.size(); term++) {
      terms[size] = term;
      ids[size] = reducerOf[ids[term]];
      size += ids[size] == IRREDUCIBLE ? 0 : 1;
    }
    entries += size + ElementMultiple.OVERHEAD;
    Watchdog.poll();
    return new ElementMultiple(
        f, unitTerm(factor, element), Arrays.copyOf(ids, size), Arrays.copyOf(terms, size));
  }

  /** The monomial of the next module that stands for a multiple: its lead, at a new position. */
  private long[] unitTerm(long[] factor, int element) {
    kernel.multiply(factor, 0, leads, element, factor, 0);
    long move = (long) element - layout.exponent(leads, element, positionVariable);
    factor[layout.variableWord(positionVariable)] += move << layout.variableShift(positionVariable);
    return factor;
  }

  /** The first divisor is the one to take: it keeps the given lead the largest term. */
  private void findReducers(int from) {
    if (reducerOf.length < table.size()) {
      reducerOf = Arrays.copyOf(reducerOf, table.capacity());
      divisors = Arrays.copyOf(divisors, table.capacity());
      reducible = layout.withRoom(reducible, table.capacity());
    }
    long[] monomials = table.monomials();
    for (int id = from; id < table.size(); id++) {
      int position = layout.exponent(monomials, id, positionVariable);
      int divisor =
          kernel.findDivisor(leads, firstLead[position], firstLead[position + 1], monomials, id);
      reducerOf[id] = divisor < 0 ? IRREDUCIBLE : reducerCount;
      if (divisor >= 0) {
        layout.copy(monomials, id, reducible, reducerCount);
        divisors[reducerCount++] = divisor;
      }
    }
  }

  /** Sorts the reducers into a triangle, solves the batch, and forgets it. */
  private List<Terms> solve(List<ElementMultiple> batch) {
    int[] decreasing = MonomialSort.decreasing(layout, reducible, reducerCount);
    int[] columnOf = new int[reducerCount];
    ElementMultiple[] triangle = new ElementMultiple[reducerCount];
    for (int column = 0; column < reducerCount; column++) {
      columnOf[decreasing[column]] = column;
      triangle[column] = reducers.get(decreasing[column]);
    }
    reducers.forEach(row -> row.renumber(columnOf));
    batch.forEach(row -> row.renumber(columnOf));
    TriangularSystem system = TriangularSystem.of(kernel, triangle);
    List<Terms> syzygies = batch.stream().map(system::syzygy).toList();
    table.clear();
    reducers.clear();
    reducerCount = 0;
    entries = 0;
    return syzygies;
  }
}
