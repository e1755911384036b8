package dev.staircase.linear;

import dev.staircase.error.MemoryLimitException;
import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A growing array of residues in 0..p-1, for a prime of any size. Each takes the same number of
 * ints, the most significant first: one below 2^31, two below 2^63.
 */
public final class Coefficients {
  private final Field field;
  private final int width;
  private int[] limbs = {};
  private int size;

  public Coefficients(Field field) {
    this.field = field;
    width = field.characteristic().bitLength() / Integer.SIZE + 1;
  }

  public Field field() {
    return field;
  }

  public int size() {
    return size;
  }

  public long bytes() {
    return (long) Integer.BYTES * limbs.length;
  }

  /** Makes room for this many more. */
  public void reserve(int count) {
    long needed = ((long) size + count) * width;
    if (needed > limbs.length) {
      if (needed > 1 << 30) {
        throw new MemoryLimitException(
            "the computation needs more coefficients than an array holds");
      }
      limbs = Arrays.copyOf(limbs, (int) Math.max(needed, limbs.length + (limbs.length >> 1)));
    }
  }

  /** Adds this many zeros, and returns the position of the first. */
  public int extend(int count) {
    reserve(count);
    size += count;
    return size - count;
  }

  /** Below 2^31, the residues themselves. */
  int[] limbs() {
    return limbs;
  }

  public void copy(int position, Coefficients target, int targetPosition) {
    if (width == 1) {
      target.limbs[targetPosition] = limbs[position];
    } else {
      copy(position, target, targetPosition, 1);
    }
  }

  public void copy(int position, Coefficients target, int targetPosition, int count) {
    System.arraycopy(limbs, position * width, target.limbs, targetPosition * width, count * width);
  }

  /** A residue of a word-size field. */
  public long get(int position) {
    return width == 1
        ? limbs[position]
        : (long) limbs[2 * position] << Integer.SIZE
            | Integer.toUnsignedLong(limbs[2 * position + 1]);
  }

  public void set(int position, long residue) {
    if (width == 1) {
      limbs[position] = (int) residue;
    } else {
      int end = (position + 1) * width;
      Arrays.fill(limbs, end - width, end - 2, 0);
      limbs[end - 2] = (int) (residue >>> Integer.SIZE);
      limbs[end - 1] = (int) residue;
    }
  }

  public BigInteger getBig(int position) {
    ByteBuffer bytes = ByteBuffer.allocate(width * Integer.BYTES);
    bytes.asIntBuffer().put(limbs, position * width, width);
    return new BigInteger(bytes.array());
  }

  public void setBig(int position, BigInteger residue) {
    byte[] bytes = residue.toByteArray();
    ByteBuffer padded = ByteBuffer.allocate(width * Integer.BYTES);
    padded
        .put(padded.capacity() - bytes.length, bytes)
        .asIntBuffer()
        .get(limbs, position * width, width);
  }

  void setRandom(int position, RandomGenerator random) {
    BigInteger prime = field.characteristic();
    if (field.isWordSize()) {
      set(position, random.nextLong(prime.longValue()));
      return;
    }
    byte[] bytes = new byte[prime.bitLength() / Byte.SIZE + 1];
    BigInteger candidate;
    do {
      random.nextBytes(bytes);
      candidate = new BigInteger(1, bytes).shiftRight(bytes.length * Byte.SIZE - prime.bitLength());
    } while (candidate.compareTo(prime) >= 0);
    setBig(position, candidate);
  }

  /** Replaces v at this position by -1/v, and writes 1 - 1/v at the next. */
  void invertPivot(int position) {
    if (field.isWordSize()) {
      Modulus modulus = Modulus.of(field);
      set(position, modulus.negate(modulus.inverse(get(position))));
      set(position + 1, modulus.add(get(position), 1));
    } else {
      BigInteger prime = field.characteristic();
      setBig(position, prime.subtract(getBig(position).modInverse(prime)));
      setBig(position + 1, getBig(position).add(BigInteger.ONE).mod(prime));
    }
  }
}
