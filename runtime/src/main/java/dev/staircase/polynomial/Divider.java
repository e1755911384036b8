package dev.staircase.polynomial;

import static dev.staircase.control.Lists.toList;

import dev.staircase.kernel.Kernel;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The division algorithm for a fixed list of divisors: each step uses the first one whose leading
 * monomial divides the current term. Safe to share between threads.
 */
public final class Divider {
  private final Ring ring;
  private final List<Terms> polynomials;
  private final ConcurrentMap<Integer, Prepared> byWidth = new ConcurrentHashMap<>();

  public Divider(Ring ring, List<Terms> polynomials) {
    this.ring = ring;
    this.polynomials = List.copyOf(polynomials);
  }

  /** The dividend is the remainder plus the sum of each quotient times its divisor. */
  public record Result(List<Terms> quotients, Terms remainder) {}

  /** The divisors in one layout, and a workspace that no thread is using, while memory allows. */
  private record Prepared(Divisors divisors, AtomicReference<@Nullable SoftReference<Sum>> spare) {}

  private Prepared prepared(Kernel kernel) {
    return byWidth.computeIfAbsent(
        kernel.layout().bits(),
        bits ->
            new Prepared(
                Divisors.of(
                    kernel, polynomials.stream().map(f -> f.in(kernel.layout())).collect(toList())),
                new AtomicReference<>()));
  }

  public Terms remainder(Terms dividend) {
    return ring.widening(
        List.of(dividend),
        (kernel, packed) -> {
          Prepared prepared = prepared(kernel);
          SoftReference<Sum> held = prepared.spare().getAndSet(null);
          Sum spare = held == null ? null : held.get();
          Sum sum = spare == null ? Sum.of(kernel) : spare;
          sum.add(packed.get(0));
          Terms remainder = sum.remainder(prepared.divisors());
          prepared.spare().set(spare == null ? new SoftReference<>(sum) : held);
          return remainder;
        });
  }

  public Result divide(Terms dividend) {
    return ring.widening(List.of(dividend), (kernel, packed) -> divide(kernel, packed.get(0)));
  }

  private Result divide(Kernel kernel, Terms dividend) {
    Divisors divisors = prepared(kernel).divisors();
    TermsBuilder[] multipliers = new TermsBuilder[divisors.size()];
    Sum sum = Sum.of(kernel);
    sum.add(dividend);
    for (int divisor; (divisor = sum.nextReducible(divisors.leads(), divisors.size())) >= 0; ) {
      kernel
          .layout()
          .divide(
              sum.terms.table().monomials(),
              sum.terms.current(),
              divisors.leads(),
              divisor,
              sum.factor,
              0);
      if (multipliers[divisor] == null) {
        multipliers[divisor] = new TermsBuilder(ring);
      }
      sum.addCurrentTo(multipliers[divisor], kernel.layout().unpack(sum.factor, 0));
      sum.cancel(divisors.get(divisor));
    }
    List<Terms> quotients = new ArrayList<>();
    int next = 0;
    for (Terms f : polynomials) {
      TermsBuilder multiplier = f.isZero() ? null : multipliers[next++];
      quotients.add(multiplier == null ? ring.zero() : ring.divideByLead(multiplier.build(), f));
    }
    return new Result(quotients, sum.drain());
  }
}
