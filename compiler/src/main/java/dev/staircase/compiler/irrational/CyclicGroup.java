package dev.staircase.compiler.irrational;

import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import dev.staircase.field.Rational;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;

/**
 * The units modulo a prime p = n q + 1, with n and q coprime. The part of order n holds the roots
 * of unity that are needed. In the part of order q, which has no small factor, every element has
 * exactly one root of each usual index, and these obey the laws of powers.
 */
final class CyclicGroup {
  /** It leaves q more than 30 bits. */
  static final long LARGEST_ORDER = 1L << 30;

  private static final long SMALL_PRIMES =
      2L * 3 * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31 * 37 * 41 * 43 * 47;

  final Modulus modulus;

  private final long order;
  private final long cofactor;
  private final long unity;
  private final SplittableRandom random;

  /** Takes an even order. */
  CyclicGroup(long order, SplittableRandom random) {
    this.order = order;
    this.random = random;
    long q;
    do {
      q = random.nextLong((1L << 61) / order, (1L << 62) / order);
    } while (gcd(q, SMALL_PRIMES) != 1 || gcd(q, order) != 1 || !Modulus.isPrime(order * q + 1));
    cofactor = q;
    modulus = Modulus.of(Field.modulo(order * q + 1));
    long candidate;
    do {
      candidate = modulus.power(arbitrary(), cofactor);
    } while (!isPrimitive(candidate));
    unity = candidate;
  }

  private boolean isPrimitive(long root) {
    long rest = order;
    for (long factor = 2; rest > 1; factor = factor * factor > rest ? rest : factor + 1) {
      if (rest % factor == 0 && modulus.power(root, order / factor) == 1) {
        return false;
      }
      while (rest % factor == 0) {
        rest /= factor;
      }
    }
    return true;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  long arbitrary() {
    return random.nextLong(2, modulus.prime());
  }

  /** An arbitrary element that has all roots. */
  long divisible() {
    return modulus.power(arbitrary(), order);
  }

  long of(Rational value) {
    BigInteger prime = BigInteger.valueOf(modulus.prime());
    return modulus.multiply(
        value.numerator().mod(prime).longValue(),
        inverse(value.denominator().mod(prime).longValue()));
  }

  /** Zero stays zero. */
  long inverse(long x) {
    return x == 0 ? 0 : modulus.inverse(x);
  }

  /** Zero stays zero. */
  long power(long x, BigInteger exponent) {
    return x == 0
        ? 0
        : modulus.power(x, exponent.mod(BigInteger.valueOf(modulus.prime() - 1)).longValue());
  }

  /** What stands for exp(i pi r), if its order is one of those held. */
  OptionalLong halfTurns(Rational r) {
    Rational exponent = r.multiply(Rational.of(order / 2));
    return exponent.isInteger()
        ? OptionalLong.of(power(unity, exponent.numerator()))
        : OptionalLong.empty();
  }

  /** One of the roots, if there is any. */
  OptionalLong root(long x, BigInteger index) {
    BigInteger q = BigInteger.valueOf(cofactor);
    BigInteger n = BigInteger.valueOf(order);
    BigInteger common = index.gcd(n);
    if (x == 0) {
      return OptionalLong.of(0);
    } else if (!index.gcd(q).equals(BigInteger.ONE)
        || power(x, q.multiply(n.divide(common))) != 1) {
      return OptionalLong.empty();
    }
    long large = power(x, n.multiply(n.multiply(index).modInverse(q)));
    long small = power(x, q.multiply(q.modInverse(n)));
    BigInteger exponent =
        BigInteger.valueOf(logarithm(small))
            .divide(common)
            .multiply(index.divide(common).modInverse(n.divide(common)));
    return OptionalLong.of(modulus.multiply(large, power(unity, exponent)));
  }

  /** Of a root of unity, by Shanks's baby steps and giant steps. */
  private long logarithm(long root) {
    Map<Long, Long> babies = new HashMap<>();
    long stride = 1;
    for (long k = 0; root != 1 && k * k < order; k++) {
      babies.put(stride, k);
      stride = modulus.multiply(stride, unity);
    }
    long back = inverse(stride);
    long rest = root;
    long giants = 0;
    for (; rest != 1 && !babies.containsKey(rest); giants++) {
      rest = modulus.multiply(rest, back);
    }
    return giants * babies.size() + babies.getOrDefault(rest, 0L);
  }
}
