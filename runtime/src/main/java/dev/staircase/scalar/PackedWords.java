package dev.staircase.scalar;

import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import java.math.BigInteger;
import java.util.Arrays;

/** GF(p^k) below 2^62 without tables, for k above 1. A word is its element's digits in base p. */
public final class PackedWords implements WordField {
  private final AlgebraicField field;
  private final Modulus modulus;
  private final long prime;
  private final long size;

  public PackedWords(AlgebraicField field) {
    this.field = field;
    modulus = Modulus.of(field.primeField());
    prime = modulus.prime();
    size = field.characteristic().pow(field.degree()).longValue();
  }

  private long[] digits(long word) {
    long[] digits = new long[field.degree()];
    long rest = word;
    for (int i = 0; rest > 0; i++, rest /= prime) {
      digits[i] = rest % prime;
    }
    return digits;
  }

  private long word(long[] digits) {
    long word = 0;
    for (int i = field.degree() - 1; i >= 0; i--) {
      word = word * prime + digits[i];
    }
    return word;
  }

  public Scalar element(long word) {
    return field.of(
        Arrays.stream(digits(word)).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new),
        BigInteger.ONE);
  }

  public long word(Scalar value) {
    return word(AlgebraicField.words(field.digits(value)));
  }

  @Override
  public Field field() {
    return field;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public long add(long a, long b) {
    long[] sum = digits(a);
    long[] other = digits(b);
    Arrays.setAll(sum, i -> modulus.add(sum[i], other[i]));
    return word(sum);
  }

  @Override
  public long negate(long a) {
    return multiply(prime - 1, a);
  }

  @Override
  public long multiply(long a, long b) {
    return word(field.multiply(digits(a), digits(b)));
  }

  @Override
  public long inverse(long a) {
    return word(element(a).inverse());
  }

  @Override
  public void addMultiple(long[] target, int offset, long factor, long[] source) {
    for (int i = 0; i < source.length; i++) {
      target[offset + i] = add(target[offset + i], multiply(factor, source[i]));
    }
  }
}
