package dev.staircase.algebra.rings;

import dev.staircase.control.Watchdog;
import dev.staircase.integers.Euclid;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** ZZ/n, and ZZ itself for n = 0. */
record IntegerResidues(BigInteger modulus)
    implements PrincipalIdealRing<BigInteger>, Spectrum<BigInteger> {
  @Override
  public BigInteger zero() {
    return BigInteger.ZERO;
  }

  @Override
  public BigInteger one() {
    return BigInteger.ONE;
  }

  @Override
  public BigInteger valueOf(BigInteger integer) {
    return residue(integer, modulus);
  }

  private static BigInteger residue(BigInteger a, BigInteger n) {
    return n.signum() == 0 ? a : a.mod(n);
  }

  @Override
  public BigInteger add(BigInteger a, BigInteger b) {
    return valueOf(a.add(b));
  }

  @Override
  public BigInteger negate(BigInteger a) {
    return valueOf(a.negate());
  }

  @Override
  public BigInteger multiply(BigInteger a, BigInteger b) {
    return valueOf(a.multiply(b));
  }

  @Override
  public BigInteger gcd(BigInteger a, BigInteger b) {
    return valueOf(generator(List.of(a, b)));
  }

  /** The generator in ZZ of the ideal of these numbers and the modulus. */
  private BigInteger generator(List<BigInteger> ideal) {
    BigInteger gcd = modulus;
    for (BigInteger a : ideal) {
      gcd = gcd.signum() == 0 ? a.abs() : Euclid.gcd(gcd, a);
    }
    return gcd;
  }

  @Override
  public BigInteger representative(BigInteger a, List<BigInteger> ideal) {
    return residue(a, generator(ideal));
  }

  /** The last unknown is found modulo the gcd of the other coefficients, which keeps it small. */
  @Override
  public Optional<List<BigInteger>> solve(List<BigInteger> a, BigInteger b) {
    List<BigInteger> gcds = new ArrayList<>(List.of(modulus));
    a.forEach(next -> gcds.add(generator(List.of(gcds.get(gcds.size() - 1), next))));
    if (residue(b, gcds.get(a.size())).signum() != 0) {
      return Optional.empty();
    }
    List<BigInteger> x = new ArrayList<>(Collections.nCopies(a.size(), BigInteger.ZERO));
    BigInteger rest = b;
    for (int i = a.size() - 1; i >= 0; i--) {
      BigInteger before = gcds.get(i);
      BigInteger gcd = gcds.get(i + 1);
      if (before.signum() == 0 && gcd.signum() != 0) {
        x.set(i, rest.divide(a.get(i)));
        break;
      }
      if (!before.equals(gcd)) {
        Watchdog.poll();
        BigInteger period = before.divide(gcd);
        x.set(i, rest.divide(gcd).multiply(a.get(i).divide(gcd).modInverse(period)).mod(period));
        rest = rest.subtract(x.get(i).multiply(a.get(i)));
      }
    }
    return Optional.of(Collections.unmodifiableList(x));
  }

  /** For each coefficient, its least multiple that those before it can cancel. */
  @Override
  public List<List<BigInteger>> syzygies(List<BigInteger> a) {
    List<List<BigInteger>> syzygies = new ArrayList<>();
    for (int i = 0; i < a.size(); i++) {
      BigInteger gcd = generator(a.subList(0, i + 1));
      BigInteger least =
          gcd.signum() == 0 ? BigInteger.ONE : valueOf(generator(a.subList(0, i)).divide(gcd));
      if (least.signum() != 0) {
        List<BigInteger> syzygy =
            new ArrayList<>(
                Elements.combination(this, a.subList(0, i), least.multiply(a.get(i)).negate()));
        syzygy.add(least);
        syzygy.addAll(Collections.nCopies(a.size() - i - 1, BigInteger.ZERO));
        syzygies.add(List.copyOf(syzygy));
      }
    }
    return List.copyOf(syzygies);
  }

  @Override
  public boolean isDomain() {
    return modulus.signum() == 0 || IntegerSpectrum.isPrime(modulus);
  }

  @Override
  public boolean isPrime(RingIdeal<BigInteger> ideal) {
    return IntegerSpectrum.isPrime(IntegerSpectrum.overIntegers(ideal, modulus));
  }

  @Override
  public List<RingIdeal<BigInteger>> minimalPrimes(RingIdeal<BigInteger> ideal) {
    return IntegerSpectrum.minimalPrimes(IntegerSpectrum.overIntegers(ideal, modulus)).stream()
        .map(prime -> IntegerSpectrum.in(ideal.algebra(), prime.generators()))
        .toList();
  }

  @Override
  public String toString() {
    return modulus.signum() == 0 ? "ZZ" : "ZZ/" + modulus;
  }
}
