package dev.staircase.scalar;

import dev.staircase.field.Field;
import dev.staircase.field.Modulus;

/** GF(p) for a prime below 2^63. */
public record PrimeWords(Field field, Modulus modulus) implements WordField {
  public PrimeWords(Field field) {
    this(field, Modulus.of(field));
  }

  @Override
  public long size() {
    return modulus.prime();
  }

  @Override
  public long add(long a, long b) {
    return modulus.add(a, b);
  }

  @Override
  public long negate(long a) {
    return modulus.negate(a);
  }

  @Override
  public long multiply(long a, long b) {
    return modulus.multiply(a, b);
  }

  @Override
  public long inverse(long a) {
    return modulus.inverse(a);
  }

  @Override
  public void addMultiple(long[] target, int offset, long factor, long[] source) {
    for (int i = 0; i < source.length; i++) {
      target[offset + i] =
          modulus.isNarrow()
              ? modulus.reduce(target[offset + i] + factor * source[i])
              : add(target[offset + i], multiply(factor, source[i]));
    }
  }
}
