package dev.staircase.groebner;

import dev.staircase.control.Watchdog;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import dev.staircase.polynomial.Arithmetic;
import dev.staircase.polynomial.Divisors;
import dev.staircase.polynomial.Sum;
import dev.staircase.polynomial.Terms;
import dev.staircase.progress.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Faugère's F5, as the rewrite basis algorithm of Eder and Faugère's survey. It adds one generator
 * f at a time to a reduced basis. Each new polynomial is a f plus an element of the old ideal, and
 * its signature is the leading monomial of a. On a regular sequence nothing reduces to zero.
 */
public final class F5 {
  private final Kernel kernel;
  private final Layout layout;
  private final Reporter reporter;
  private final Sum sum;

  /** The old basis, which has no signatures, and then the new polynomials. */
  private final Divisors basis;

  private final int oldCount;
  private final List<long[]> signatures = new ArrayList<>();
  private final PriorityQueue<Multiple> waiting;

  /** Signatures of known syzygies: the old leads, and those of reductions to zero. */
  private long[] syzygies;

  private int syzygyCount;
  private long bytes;

  /** The half of a critical pair that has the larger signature. */
  private record Multiple(
      int element, @SuppressWarnings("ArrayRecordComponent") long[] signature) {}

  private F5(Kernel kernel, List<Terms> oldBasis, Reporter reporter) {
    this.kernel = kernel;
    this.reporter = reporter;
    layout = kernel.layout();
    sum = Sum.of(kernel);
    basis = Divisors.of(kernel, oldBasis);
    oldCount = basis.size();
    syzygies = basis.leads().clone();
    syzygyCount = oldCount;
    waiting = new PriorityQueue<>((a, b) -> compare(a.signature(), b.signature()));
  }

  /**
   * The reduced basis of an ideal. Signatures of vectors would need more, so modules are excluded.
   */
  public static List<Terms> reducedBasis(Kernel kernel, List<Terms> generators, Reporter reporter) {
    List<Terms> basis = List.of();
    for (Terms generator : generators) {
      basis = new F5(kernel, basis, reporter).extendedBy(generator);
    }
    return basis;
  }

  private List<Terms> extendedBy(Terms generator) {
    sum.add(generator);
    reduceAndInsert(newMonomial());
    while (!waiting.isEmpty()) {
      Multiple next = waiting.remove();
      long[] signature = next.signature();
      Watchdog.poll();
      if (!isSyzygy(signature) && rewriter(signature) == next.element()) {
        reporter.finished(Phase.PAIRS);
        sum.addShifted(
            basis.get(next.element()), quotient(signature, signature(next.element()), 0));
        reduceAndInsert(signature);
      }
    }
    List<Terms> all = new ArrayList<>();
    for (int element = 0; element < basis.size(); element++) {
      all.add(basis.get(element));
    }
    return Interreduction.of(kernel, all);
  }

  private boolean isSyzygy(long[] signature) {
    return kernel.findDivisor(syzygies, 0, syzygyCount, signature, 0) >= 0;
  }

  /** The element whose multiple of this signature has the least lead; the latest of equals. */
  private int rewriter(long[] signature) {
    int best = -1;
    long[] least = newMonomial();
    for (int element = oldCount; element < basis.size(); element++) {
      if (kernel.divides(signature(element), 0, signature, 0)) {
        long[] lead = quotient(signature, signature(element), 0);
        kernel.multiply(lead, 0, basis.leads(), element, lead, 0);
        if (best < 0 || compare(lead, least) <= 0) {
          best = element;
          least = lead;
        }
      }
    }
    return best;
  }

  /** Reduces the sum by multiples of smaller signature alone, so that it keeps its own. */
  private void reduceAndInsert(long[] signature) {
    long[] term = newMonomial();
    for (int divisor; (divisor = sum.nextReducible(basis.leads(), basis.size())) >= 0; ) {
      sum.copyCurrentMonomial(term);
      while (divisor >= oldCount && compare(signatureOfMultiple(divisor, term), signature) >= 0) {
        divisor = kernel.findDivisor(basis.leads(), divisor + 1, basis.size(), term, 0);
      }
      if (divisor < 0) {
        sum.keep();
      } else {
        sum.cancel(basis.get(divisor));
      }
    }
    Terms remainder = Arithmetic.monic(kernel, sum.drain());
    reporter.finished(Phase.REDUCTION);
    if (remainder.isZero()) {
      syzygies = layout.withRoom(syzygies, syzygyCount + 1);
      layout.copy(signature, 0, syzygies, syzygyCount++);
      reporter.reducedToZero(1);
    } else {
      insert(remainder, signature);
    }
    reporter.step(layout.degree(signature, 0), waiting.size(), basis.size());
  }

  private void insert(Terms f, long[] signature) {
    int element = basis.size();
    assert element == oldCount || compare(signature(element - 1), signature) < 0
        : "the signatures do not increase";
    basis.add(f);
    signatures.add(signature);
    bytes += f.bytes();
    Watchdog.current()
        .checkMemory(bytes + waiting.size() * (64L + (long) Long.BYTES * layout.words()));
    if (f.isConstant()) {
      waiting.clear();
      return;
    }
    long[] lcms = new long[element * layout.words()];
    kernel.lcms(basis.leads(), element, basis.leads(), element, lcms);
    long[] lcm = newMonomial();
    for (int partner = 0; partner < element; partner++) {
      layout.copy(lcms, partner, lcm, 0);
      long[] own = signatureOfMultiple(element, lcm);
      long[] other = partner < oldCount ? own : signatureOfMultiple(partner, lcm);
      int sign = partner < oldCount ? 1 : compare(own, other);
      if (sign != 0 && !isSyzygy(sign > 0 ? own : other)) {
        waiting.add(sign > 0 ? new Multiple(element, own) : new Multiple(partner, other));
      }
    }
  }

  private long[] signatureOfMultiple(int element, long[] lead) {
    long[] signature = quotient(lead, basis.leads(), element);
    kernel.multiply(signature, 0, signature(element), 0, signature, 0);
    return signature;
  }

  private long[] signature(int element) {
    return signatures.get(element - oldCount);
  }

  private long[] quotient(long[] monomial, long[] divisors, int divisor) {
    long[] quotient = newMonomial();
    layout.divide(monomial, 0, divisors, divisor, quotient, 0);
    return quotient;
  }

  private int compare(long[] a, long[] b) {
    return kernel.compare(a, 0, b, 0);
  }

  private long[] newMonomial() {
    return new long[layout.words()];
  }
}
