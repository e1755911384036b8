package dev.staircase.scalar;

import dev.staircase.field.Field;

/** A finite field whose elements are the numbers below its size, those of GF(p) as themselves. */
public interface WordField {
  /** The same field, as rings take it. */
  Field field();

  long size();

  long add(long a, long b);

  long negate(long a);

  long multiply(long a, long b);

  long inverse(long a);

  /** Adds a multiple of the source to the target, from this place of the target on. */
  void addMultiple(long[] target, int offset, long factor, long[] source);
}
