package dev.staircase.extension;

import dev.staircase.field.Field;
import dev.staircase.scalar.AlgebraicField;
import dev.staircase.scalar.PackedWords;
import dev.staircase.scalar.PrimeWords;
import dev.staircase.scalar.SmallField;
import dev.staircase.scalar.WordField;
import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The fields in which letters over a word-size GF(p) take values: it and its extensions. */
public final class SamplingFields {
  /** After so many unlucky attempts, a method without samples takes over. */
  public static final int ATTEMPTS = 6;

  private static final int FIRST_BITS = 12;
  private static final int MORE_BITS = 6;
  private static final int TABLE_BITS = 20;
  private static final Map<BigInteger, SoftReference<WordField>> BY_SIZE =
      new ConcurrentHashMap<>();

  private SamplingFields() {}

  /** The first two attempts take a field whose tables stay in the cache, and later ones larger. */
  public static int degree(Field prime, int attempt) {
    int degree = 1;
    while (prime.characteristic().pow(degree).bitLength()
        <= FIRST_BITS + MORE_BITS * (attempt / 2)) {
      degree++;
    }
    return degree;
  }

  /** The extension of this degree, or else the largest whose elements fit a word. */
  public static WordField of(Field prime, int degree) {
    if (degree == 1) {
      return new PrimeWords(prime);
    }
    BigInteger size = prime.characteristic().pow(degree);
    if (size.bitLength() > Long.SIZE - 2) {
      return of(prime, degree - 1);
    }
    SoftReference<WordField> held = BY_SIZE.get(size);
    WordField field = held == null ? null : held.get();
    if (field == null) {
      BigInteger[] modulus = Moduli.coefficients(Moduli.irreducible(prime, "#", degree));
      String name = "GF(" + size + ")";
      field =
          size.bitLength() <= TABLE_BITS
              ? new SmallField(prime, "#", modulus, name)
              : new PackedWords(AlgebraicField.of(prime, "#", modulus, name));
      BY_SIZE.values().removeIf(it -> it.get() == null);
      BY_SIZE.put(size, new SoftReference<>(field));
    }
    return field;
  }
}
