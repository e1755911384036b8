package dev.staircase.roots;

import java.math.BigInteger;

/**
 * The only root strictly between cell 2^exponent and (cell + 1) 2^exponent. Abbott's quadratic
 * refinement narrows it: the secant picks one of 2^n parts, signs confirm it, and n doubles.
 *
 * @param lowerSign of the polynomial just above the lower end
 * @param step the n to try next
 * @param loss about how many bits cancel when the polynomial is evaluated near here
 */
record RealRoot(
    IntegerPolynomial polynomial, BigInteger cell, long exponent, int lowerSign, int step, int loss)
    implements Root {

  @Override
  public Dyadic centre() {
    return Dyadic.real(cell.shiftLeft(1).add(BigInteger.ONE), exponent - 1);
  }

  @Override
  public Root refined(int bits) {
    return cell.bitLength() >= bits ? this : new Refinement(this).until(bits);
  }

  private static final class Refinement {
    private final IntegerPolynomial polynomial;
    private final int lowerSign;
    private BigInteger cell;
    private long exponent;
    private int step;
    private int loss;

    Refinement(RealRoot root) {
      polynomial = root.polynomial;
      lowerSign = root.lowerSign;
      cell = root.cell;
      exponent = root.exponent;
      step = root.step;
      loss = root.loss;
    }

    Root until(int bits) {
      int first = Math.min(step, bits - cell.bitLength());
      Dyadic[] ends = {value(cell, exponent, first), value(next(cell), exponent, first)};
      while (cell.bitLength() < bits) {
        int n = Math.min(step, bits - cell.bitLength());
        int ahead = Math.max(0, Math.min(2 * n, bits - cell.bitLength() - n));
        BigInteger start = cell.shiftLeft(n);
        BigInteger guess = start.add(secant(ends, n));
        Dyadic atGuess = value(guess, exponent - n, ahead);
        if (atGuess.isZero()) {
          return new Exact(Dyadic.real(guess, exponent - n));
        }
        int side = atGuess.re().signum() == lowerSign ? 1 : 0;
        BigInteger neighbour = side == 1 ? next(guess) : guess.subtract(BigInteger.ONE);
        boolean atEnd = neighbour.getLowestSetBit() >= n || neighbour.signum() == 0;
        Dyadic atNeighbour = atEnd ? ends[side] : value(neighbour, exponent - n, ahead);
        if (atEnd || atNeighbour.re().signum() == -atGuess.re().signum()) {
          cell = guess.min(neighbour);
          exponent -= n;
          ends[side] = atNeighbour;
          ends[1 - side] = atGuess;
          step = Math.max(step, 2 * n);
        } else {
          step = Math.max(1, n / 2);
        }
      }
      return new RealRoot(polynomial, cell, exponent, lowerSign, step, loss);
    }

    private static BigInteger next(BigInteger point) {
      return point.add(BigInteger.ONE);
    }

    /** The inner point, of those that cut the cell into 2^n parts, nearest to the secant's root. */
    private static BigInteger secant(Dyadic[] ends, int n) {
      if (ends[0].isZero() || ends[1].isZero()) {
        return BigInteger.ONE.shiftLeft(n - 1);
      }
      Dyadic share = ends[0].divide(ends[0].subtract(ends[1]), n + 4);
      return next(Dyadic.shift(share.re(), share.exponent() + n + 1))
          .shiftRight(1)
          .max(BigInteger.ONE)
          .min(BigInteger.ONE.shiftLeft(n).subtract(BigInteger.ONE));
    }

    /** The value with the right sign and a few more correct bits than these. */
    private Dyadic value(BigInteger point, long pointExponent, int bits) {
      Dyadic x = Dyadic.real(point, pointExponent);
      int needed = point.bitLength() + bits + IntegerPolynomial.LEAST_PRECISION;
      for (int precision = needed + loss; ; ) {
        Ball value = polynomial.evaluate(x, precision);
        if (value.accuracy() >= bits + 4) {
          return value.centre();
        }
        if (value.accuracy() < 1 && polynomial.hasRoot(x)) {
          return Dyadic.ZERO;
        }
        precision = value.nextPrecision(precision, bits + 16);
        loss = precision - needed;
      }
    }
  }
}
