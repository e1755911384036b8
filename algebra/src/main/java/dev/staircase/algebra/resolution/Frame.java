package dev.staircase.algebra.resolution;

import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The leading monomials of Schreyer's resolution, which follow from those of the basis alone (La
 * Scala and Stillman 1998).
 *
 * <p>A generator is known by its total monomial: its lead, pushed down to F_0. The generators of a
 * module are sorted by the position of their leads, so each position has a run of them.
 */
final class Frame {
  private static final int BYTES_PER_GENERATOR = 128;

  /**
   * The lead stands at the position {@code parent} of the module before. In F_1 the {@code source}
   * is the index of the basis element.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Generator(int[] total, int degree, int parent, int source) {}

  /** With low degrees first, the frame of a Borel-fixed ideal is already minimal. */
  private static final Comparator<Generator> ORDER =
      Comparator.comparingInt(Generator::parent)
          .thenComparingInt(Generator::degree)
          .thenComparing(Generator::total, Frame::fromTheLastVariable);

  private final int[] weights;
  private final List<List<Generator>> modules = new ArrayList<>();
  private long bytes;

  Frame(List<Integer> weights, List<int[]> units, List<Term> leads) {
    this.weights = weights.stream().mapToInt(Integer::intValue).toArray();
    modules.add(units.stream().map(unit -> generator(unit, 0, 0)).toList());
    List<Generator> next = new ArrayList<>();
    for (Term lead : leads) {
      next.add(generator(lead.exponents(), lead.position(), next.size()));
    }
    next.sort(ORDER);
    while (!next.isEmpty()) {
      modules.add(next);
      next = syzygyLeads(next);
    }
  }

  private static int fromTheLastVariable(int[] a, int[] b) {
    int variable = a.length - 1;
    while (variable > 0 && a[variable] == b[variable]) {
      variable--;
    }
    return Integer.compare(a[variable], b[variable]);
  }

  private Generator generator(int[] total, int parent, int source) {
    long degree = 0;
    for (int variable = 0; variable < weights.length; variable++) {
      degree += (long) weights[variable] * total[variable];
    }
    if (degree > Integer.MAX_VALUE / 2) {
      throw new LimitExceededException("the degree " + degree + " in a resolution is too large");
    }
    return new Generator(total, (int) degree, parent, source);
  }

  /** For each generator, its minimal lcms with the earlier ones at its position. */
  private List<Generator> syzygyLeads(List<Generator> module) {
    List<Generator> leads = new ArrayList<>();
    for (int k = 0; k < module.size(); k++) {
      Watchdog.poll();
      Generator own = module.get(k);
      List<Generator> lcms = new ArrayList<>();
      for (int l = k - 1; l >= 0 && module.get(l).parent() == own.parent(); l--) {
        int[] other = module.get(l).total();
        int[] lcm = new int[weights.length];
        Arrays.setAll(lcm, variable -> Math.max(own.total()[variable], other[variable]));
        lcms.add(generator(lcm, k, 0));
      }
      lcms.sort(ORDER);
      int first = leads.size();
      for (Generator lcm : lcms) {
        if (!hasDivisor(leads, first, lcm.total())) {
          leads.add(lcm);
          bytes += BYTES_PER_GENERATOR + (long) Integer.BYTES * weights.length;
        }
      }
      Watchdog.current().checkMemory(bytes);
    }
    return leads;
  }

  private static boolean hasDivisor(List<Generator> candidates, int from, int[] monomial) {
    for (int i = from; i < candidates.size(); i++) {
      int[] candidate = candidates.get(i).total();
      int variable = 0;
      while (variable < monomial.length && candidate[variable] <= monomial[variable]) {
        variable++;
      }
      if (variable == monomial.length) {
        return true;
      }
    }
    return false;
  }

  /** The index of the last module. */
  int length() {
    return modules.size() - 1;
  }

  List<Generator> module(int level) {
    return modules.get(level);
  }

  /** The generators of a module by increasing degree. */
  int[] byDegree(int level) {
    List<Generator> module = module(level);
    return IntStream.range(0, module.size())
        .mapToLong(k -> (long) module.get(k).degree() << Integer.SIZE | k)
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }

  /** A bound for every exponent, degree and position in the resolution. */
  int largestField() {
    return modules.stream()
        .mapToInt(
            module -> module.stream().mapToInt(Generator::degree).reduce(module.size(), Math::max))
        .max()
        .orElseThrow();
  }
}
