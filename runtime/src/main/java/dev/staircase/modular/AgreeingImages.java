package dev.staircase.modular;

import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import dev.staircase.kernel.Kernel;
import dev.staircase.polynomial.Terms;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The images that agree in their leading monomials, and the polynomials lifted from them so far.
 */
final class AgreeingImages {
  private final Kernel kernel;
  private final List<Modulus> primes = new ArrayList<>();
  private final List<Terms> lifted = new ArrayList<>();
  private final Deque<PolynomialImages> pending = new ArrayDeque<>();

  AgreeingImages(Kernel kernel, int size) {
    this.kernel = kernel;
    while (pending.size() < size) {
      pending.add(new PolynomialImages(kernel));
    }
  }

  int votes() {
    return primes.size();
  }

  long bytes() {
    return pending.stream().mapToLong(PolynomialImages::bytes).sum();
  }

  void add(Field prime, List<Terms> image) {
    primes.add(Modulus.of(prime));
    int index = lifted.size();
    for (PolynomialImages images : pending) {
      images.add(image.get(index++).in(kernel.layout()));
    }
  }

  /** Lifts polynomials in order for as long as the primes suffice, and returns all once they do. */
  @Nullable List<Terms> lift() {
    ChineseRemainders remainders = new ChineseRemainders(primes);
    while (!pending.isEmpty()) {
      BigInteger hint =
          lifted.isEmpty() ? BigInteger.ONE : lifted.get(lifted.size() - 1).denominator();
      Terms f = pending.getFirst().reconstruct(remainders, hint);
      if (f == null) {
        return null;
      }
      lifted.add(f);
      pending.removeFirst();
    }
    return lifted;
  }
}
