package dev.staircase.linear;

import dev.staircase.control.Watchdog;
import dev.staircase.scalar.AlgebraicField;
import dev.staircase.scalar.SmallField;

/**
 * Lanes over GF(p^k), sliced by digit: cell c is the k cells from c k on of a block over GF(p). A
 * gather is one there for each digit of the product. The high digits pass through the unused cell
 * 0, and are folded back once.
 */
final class DigitLaneBlock extends LaneBlock {
  private final LaneBlock slices;
  private final int degree;
  private final int prime;
  private final boolean coded;
  private final Coefficients negatedHighPowers;
  private final Coefficients digits;
  private long[] products;

  DigitLaneBlock(AlgebraicField field, LaneBlock slices) {
    super(slices.maxLanes);
    this.slices = slices;
    degree = field.degree();
    prime = field.characteristic().intValue();
    coded = field instanceof SmallField;
    digits = new Coefficients(field.primeField());
    digits.extend(degree);
    products = new long[degree];
    negatedHighPowers = new Coefficients(field.primeField());
    for (int[] power : ExtensionValues.highPowers(field)) {
      for (int digit : power) {
        negatedHighPowers.set(negatedHighPowers.extend(1), digit == 0 ? 0 : prime - digit);
      }
    }
  }

  @Override
  int lanesFor(int rows) {
    slices.lanes = slices.lanesFor(rows);
    return slices.lanes;
  }

  @Override
  long cellBytes() {
    return degree * slices.cellBytes();
  }

  @Override
  int reserve(int cellCount) {
    return slices.reserve(cellCount * degree) / degree;
  }

  @Override
  void erase(int cell) {
    for (int i = 0; i < degree; i++) {
      slices.erase(cell * degree + i);
    }
  }

  @Override
  boolean isSurelyZero(int cell) {
    int zeros = 0;
    while (zeros < degree && slices.isSurelyZero(cell * degree + zeros)) {
      zeros++;
    }
    return zeros == degree;
  }

  private void unpack(Coefficients values, int position, int at) {
    int[] target = digits.ints();
    int rest = coded ? values.ints()[position] : 0;
    for (int i = 0; i < degree; i++) {
      target[at + i] = coded ? rest % prime : values.ints()[position * degree + i];
      rest = coded ? rest / prime : 0;
    }
  }

  @Override
  void write(int cell, int lane, Coefficients values, int position) {
    unpack(values, position, 0);
    for (int i = 0; i < degree; i++) {
      slices.write(cell * degree + i, lane, digits, i);
    }
  }

  @Override
  boolean read(int cell, int lane, Coefficients values, int position) {
    boolean any = false;
    int code = 0;
    for (int i = degree - 1; i >= 0; i--) {
      any |= slices.read(cell * degree + i, lane, digits, i);
      code = code * prime + digits.ints()[i];
    }
    if (coded) {
      values.ints()[position] = code;
    } else {
      System.arraycopy(digits.ints(), 0, values.ints(), position * degree, degree);
    }
    return any;
  }

  @Override
  void gather(int target, long[] terms, int count, Coefficients values) {
    if (products.length < count * degree) {
      products = new long[2 * count * degree];
      digits.extend(products.length - digits.size());
    }
    for (int t = 0; t < count; t++) {
      unpack(values, positionOf(terms[t]), t * degree);
    }
    erase(0);
    for (int d = 0; d < 2 * degree - 1; d++) {
      int size = listProducts(d, terms, count);
      if (size > 0) {
        slices.gather(d < degree ? target * degree + d : d - degree, products, size, digits);
      }
      if (size > 1 << 10) {
        Watchdog.poll();
      }
    }
    for (int i = 0; i < degree; i++) {
      int size = 0;
      for (int d = 0; d < degree - 1; d++) {
        products[size] = term(d, d * degree + i);
        size += Integer.signum(negatedHighPowers.ints()[d * degree + i]);
      }
      if (size > 0) {
        slices.gather(target * degree + i, products, size, negatedHighPowers);
      }
    }
  }

  /** Lists the products of a slice and a digit that add up to digit d. */
  private int listProducts(int d, long[] terms, int count) {
    int[] known = digits.ints();
    int size = 0;
    for (int i = Math.max(0, d - degree + 1); i <= Math.min(d, degree - 1); i++) {
      for (int t = 0; t < count; t++) {
        products[size] = term(cellOf(terms[t]) * degree + d - i, t * degree + i);
        size += -known[t * degree + i] >>> 31;
      }
    }
    return size;
  }
}
