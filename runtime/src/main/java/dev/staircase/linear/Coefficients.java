package dev.staircase.linear;

import dev.staircase.error.MemoryLimitException;
import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import dev.staircase.field.Rational;
import dev.staircase.scalar.SmallField;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A growing array of residues, for a prime of any size. Below 2^31 each is an int in 0..p-1. Above,
 * it is a short integer, with an int for each of the {@link Channels}.
 */
public final class Coefficients {
  private final Field field;
  private final @Nullable Channels channels;
  private final int width;
  private int[] ints = {};
  private int size;

  public Coefficients(Field field) {
    this.field = field;
    BigInteger prime = field.characteristic();
    channels = prime.bitLength() < Integer.SIZE ? null : Channels.of(prime);
    width = channels == null ? ExtensionValues.width(field) : channels.count;
  }

  static Coefficients minusOne(Field field) {
    Coefficients values = new Coefficients(field);
    values.setBig(values.extend(1), field.characteristic().subtract(BigInteger.ONE));
    return values;
  }

  public Field field() {
    return field;
  }

  public int size() {
    return size;
  }

  public long bytes() {
    return (long) Integer.BYTES * ints.length;
  }

  /** Makes room for this many more. */
  public void reserve(int count) {
    long needed = ((long) size + count) * width;
    if (needed > ints.length) {
      if (needed > 1 << 30) {
        throw new MemoryLimitException(
            "the computation needs more coefficients than an array holds");
      }
      ints = Arrays.copyOf(ints, (int) Math.max(needed, ints.length + (ints.length >> 1)));
    }
  }

  /** Adds this many zeros, and returns the position of the first. */
  public int extend(int count) {
    reserve(count);
    size += count;
    return size - count;
  }

  int width() {
    return width;
  }

  int[] ints() {
    return ints;
  }

  boolean areZero(int position, int count) {
    for (int at = position * width; at < (position + count) * width; at++) {
      if (ints[at] != 0) {
        return false;
      }
    }
    return true;
  }

  boolean isOne(int position) {
    return field.isExtension()
        ? Rational.ONE.equals(ExtensionValues.get(this, position, 1)[0].rational())
        : getBig(position).equals(BigInteger.ONE);
  }

  /** Whether each int is a residue, a code, or about half its channel at most in size. */
  boolean areReduced() {
    long bound = field instanceof SmallField it ? it.size() : field.characteristic().longValue();
    for (int at = 0; at < size * width; at++) {
      if (channels == null
          ? ints[at] < 0 || ints[at] >= bound
          : Math.abs(ints[at]) > 0.501 * channels.modulus(at % width)) {
        return false;
      }
    }
    return true;
  }

  public void copy(int position, Coefficients target, int targetPosition) {
    if (width == 1) {
      target.ints[targetPosition] = ints[position];
    } else {
      copy(position, target, targetPosition, 1);
    }
  }

  public void copy(int position, Coefficients target, int targetPosition, int count) {
    System.arraycopy(ints, position * width, target.ints, targetPosition * width, count * width);
  }

  /** A residue of a word-size field. */
  public long get(int position) {
    return channels == null ? ints[position] : channels.toLong(ints, position * width);
  }

  public void set(int position, long residue) {
    if (channels == null) {
      ints[position * width] = (int) residue;
    } else {
      channels.encode(residue, ints, position * width);
    }
  }

  public BigInteger getBig(int position) {
    return channels == null
        ? BigInteger.valueOf(ints[position])
        : channels.toBig(ints, position * width);
  }

  public void setBig(int position, BigInteger residue) {
    if (channels == null) {
      ints[position * width] = residue.intValue();
    } else {
      channels.encode(residue, ints, position * width);
    }
  }

  /** A random integer of the channels' whole range is as good as uniform modulo p. */
  void setRandom(int position, SplittableRandom random) {
    if (field.isExtension()) {
      ExtensionValues.setRandom(this, position, random);
      return;
    }
    if (channels == null) {
      ints[position] = random.nextInt(field.characteristic().intValue());
      return;
    }
    for (int i = 0; i < width; i++) {
      ints[position * width + i] = random.nextInt(channels.modulus(i));
    }
    channels.shorten(ints, position * width, channels.newDigits());
  }

  /** Replaces v at this position by -1/v, and writes 1 - 1/v at the next. */
  void invertPivot(int position) {
    if (field.isExtension()) {
      ExtensionValues.invertPivot(this, position);
    } else if (field.isWordSize()) {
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
