package dev.staircase.solver.complex;

import dev.staircase.solver.eliminate.Wide;

/** A complex number of two {@link Wide} parts. No operand may be the number that is changed. */
final class WideComplex {
  final Wide real = new Wide();
  final Wide imaginary = new Wide();
  private final Wide product = new Wide();

  static WideComplex[] array(int length) {
    WideComplex[] array = new WideComplex[length];
    for (int i = 0; i < length; i++) {
      array[i] = new WideComplex();
    }
    return array;
  }

  void set(double realPart, double imaginaryPart) {
    real.set(realPart, 0);
    imaginary.set(imaginaryPart, 0);
  }

  double size() {
    return Math.abs(real.high) + Math.abs(imaginary.high);
  }

  void add(WideComplex other, double sign) {
    real.add(sign * other.real.high, sign * other.real.low);
    imaginary.add(sign * other.imaginary.high, sign * other.imaginary.low);
  }

  void scale(double high, double low) {
    real.multiply(high, low);
    imaginary.multiply(high, low);
  }

  void addProduct(WideComplex a, WideComplex b, double sign) {
    addProduct(real, a.real, b.real, sign);
    addProduct(real, a.imaginary, b.imaginary, -sign);
    addProduct(imaginary, a.real, b.imaginary, sign);
    addProduct(imaginary, a.imaginary, b.real, sign);
  }

  /** Becomes -1 over the other. */
  void invertNegatively(WideComplex other) {
    set(0, 0);
    addProduct(real, other.real, other.real, 1);
    addProduct(real, other.imaginary, other.imaginary, 1);
    real.invertNegatively();
    imaginary.set(-other.imaginary.high, -other.imaginary.low);
    imaginary.multiply(real.high, real.low);
    real.multiply(other.real.high, other.real.low);
  }

  private void addProduct(Wide sum, Wide a, Wide b, double sign) {
    if (a.high != 0 && b.high != 0) {
      product.high = sign * a.high;
      product.low = sign * a.low;
      product.multiply(b.high, b.low);
      sum.add(product.high, product.low);
    }
  }
}
