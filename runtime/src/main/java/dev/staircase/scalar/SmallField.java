package dev.staircase.scalar;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import dev.staircase.field.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A finite field with tables of logarithms. An element is a code: its digits as a number in base p.
 * The logarithm of zero is so large that every product with it lands among the table's zeros.
 */
public final class SmallField extends AlgebraicField implements WordField {
  /** Up to this size the tables take milliseconds to build, and stay in the cache. */
  static final int USUAL_SIZE = 1 << 16;

  private final int prime;
  private final int units;
  private final int[] logs;
  private final int[] powers;

  /** Zech's logarithms: that of 1 plus each power. None in characteristic 2. */
  private final int[] successors;

  public SmallField(Field primeField, String letter, BigInteger[] modulus, String spelling) {
    super(primeField, letter, modulus, spelling);
    prime = characteristic().intValue();
    units = characteristic().pow(degree()).intValue() - 1;
    logs = new int[units + 1];
    powers = new int[4 * units + 1];
    for (int base = degree() == 1 ? 1 : prime; !listPowers(base); base++) {
      Watchdog.poll();
    }
    logs[0] = 2 * units;
    for (int log = 0; log < units; log++) {
      logs[powers[log]] = log;
      powers[units + log] = powers[log];
    }
    successors = new int[prime == 2 ? 0 : units];
    Arrays.setAll(
        successors, log -> logs[powers[log] + (powers[log] % prime == prime - 1 ? 1 - prime : 1)]);
  }

  /** Says whether the powers of this element are all the units. */
  private boolean listPowers(int base) {
    int degree = degree();
    long[][] times = new long[degree][];
    for (int i = 0; i < degree; i++) {
      BigInteger[] shifted = new BigInteger[degree + i];
      Arrays.fill(shifted, BigInteger.ZERO);
      System.arraycopy(digitsOf(base), 0, shifted, i, degree);
      BigInteger[] column = reduced(shifted, BigInteger.ONE).digits;
      times[i] = words(column);
    }
    Modulus residues = Modulus.of(primeField());
    long[] digits = new long[degree];
    long[] next = new long[degree];
    digits[0] = 1;
    int count = 0;
    int code = 1;
    do {
      powers[count++] = code;
      for (int i = 0; i < degree; i++) {
        for (int j = 0; j < degree && digits[i] != 0; j++) {
          next[j] += digits[i] * times[i][j];
        }
      }
      code = 0;
      for (int j = degree - 1; j >= 0; j--) {
        digits[j] = residues.reduce(next[j]);
        next[j] = 0;
        code = code * prime + (int) digits[j];
      }
    } while (code != 1);
    return count == units;
  }

  private BigInteger[] digitsOf(int code) {
    BigInteger[] digits = new BigInteger[degree()];
    for (int i = 0, rest = code; i < digits.length; i++, rest /= prime) {
      digits[i] = BigInteger.valueOf(rest % prime);
    }
    return digits;
  }

  /** The logarithm of each code, in a shared array. */
  public int[] logs() {
    return logs;
  }

  /** The code for each sum of two logarithms, in a shared array. */
  public int[] powers() {
    return powers;
  }

  public Scalar element(long code) {
    return new Code(this, code);
  }

  public static long code(Scalar value) {
    return ((Code) value).code();
  }

  @Override
  public Scalar of(BigInteger[] digits, BigInteger denominator) {
    BigInteger[] reduced = reduced(digits, denominator).digits;
    long code = 0;
    for (int i = reduced.length - 1; i >= 0; i--) {
      code = code * prime + reduced[i].longValue();
    }
    return element(code);
  }

  @Override
  public BigInteger[] digits(Scalar value) {
    return digitsOf((int) code(value));
  }

  @Override
  public int overhead() {
    return 0;
  }

  @Override
  public Field field() {
    return this;
  }

  @Override
  public long size() {
    return units + 1L;
  }

  @Override
  public long add(long a, long b) {
    if (prime == 2 || a == 0 || b == 0) {
      return a ^ b;
    }
    int log = logs[(int) a];
    int gap = logs[(int) b] - log;
    return powers[log + successors[gap + ((gap >> 31) & units)]];
  }

  @Override
  public long negate(long a) {
    return multiply(a, prime - 1L);
  }

  @Override
  public long multiply(long a, long b) {
    return powers[logs[(int) a] + logs[(int) b]];
  }

  @Override
  public long inverse(long a) {
    return powers[units - logs[(int) a]];
  }

  @Override
  public void addMultiple(long[] target, int offset, long factor, long[] source) {
    int log = logs[(int) factor];
    for (int i = 0; i < source.length; i++) {
      target[offset + i] = add(target[offset + i], powers[log + logs[(int) source[i]]]);
    }
  }

  private record Code(SmallField field, long code) implements Scalar {
    @Override
    public boolean isZero() {
      return code == 0;
    }

    @Override
    public Scalar add(Scalar other) {
      return new Code(field, field.add(code, SmallField.code(other)));
    }

    @Override
    public Scalar negate() {
      return new Code(field, field.negate(code));
    }

    @Override
    public Scalar multiply(Scalar other) {
      return new Code(field, field.multiply(code, SmallField.code(other)));
    }

    @Override
    public Scalar inverse() {
      return new Code(field, field.inverse(code));
    }

    @Override
    public @Nullable Rational rational() {
      return code < field.prime ? Rational.of(code) : null;
    }

    @Override
    public long words() {
      return 1;
    }
  }
}
