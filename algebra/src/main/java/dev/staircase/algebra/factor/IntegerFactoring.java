package dev.staircase.algebra.factor;

import static java.math.BigInteger.ONE;

import dev.staircase.control.Watchdog;
import dev.staircase.error.UndefinedOperationException;
import java.math.BigInteger;
import java.util.SortedMap;
import java.util.TreeMap;

/** Pollard's rho method. The library's cannot be stopped, and one integer can take for ever. */
public final class IntegerFactoring {
  private static final int TRIAL_DIVISORS = 1000;
  private static final int CERTAINTY = 100;

  private IntegerFactoring() {}

  /** The primes that divide n, each with its exponent. Large ones are probable primes. */
  public static SortedMap<BigInteger, Integer> factor(BigInteger n) {
    if (n.signum() == 0) {
      throw new UndefinedOperationException("zero has no factorisation");
    }
    SortedMap<BigInteger, Integer> exponents = new TreeMap<>();
    BigInteger rest = n.abs();
    while (!rest.equals(ONE)) {
      BigInteger prime = primeDivisor(rest);
      while (rest.mod(prime).signum() == 0) {
        Watchdog.poll();
        rest = rest.divide(prime);
        exponents.merge(prime, 1, Integer::sum);
      }
    }
    return exponents;
  }

  private static BigInteger primeDivisor(BigInteger n) {
    for (int small = 2; small < TRIAL_DIVISORS; small++) {
      if (n.mod(BigInteger.valueOf(small)).signum() == 0) {
        return BigInteger.valueOf(small);
      }
    }
    BigInteger divisor = n;
    for (long shift = 1; !divisor.isProbablePrime(CERTAINTY); shift++) {
      BigInteger root = divisor.sqrt();
      divisor = root.pow(2).equals(divisor) ? root : rho(divisor, BigInteger.valueOf(shift));
    }
    return divisor;
  }

  /** A divisor above 1, which is n itself when this walk fails. */
  private static BigInteger rho(BigInteger n, BigInteger shift) {
    BigInteger slow = BigInteger.TWO;
    BigInteger fast = slow;
    BigInteger divisor = ONE;
    while (divisor.equals(ONE)) {
      Watchdog.poll();
      slow = slow.pow(2).add(shift).mod(n);
      fast = fast.pow(2).add(shift).pow(2).add(shift).mod(n);
      divisor = slow.subtract(fast).gcd(n);
    }
    return divisor;
  }
}
