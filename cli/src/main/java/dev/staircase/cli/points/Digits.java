package dev.staircase.cli.points;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Doubles as {@link Decimals} prints them. Those of ordinary size are rounded in two words, since
 * {@code BigDecimal} takes longer over a root than a solver does.
 */
public final class Digits {
  private static final int FRACTION_BITS = 52;
  private static final int LONGEST = 26;

  /** Smaller numbers are printed with an exponent. */
  private static final double LEAST_PLAIN = 1e-5;

  private static final long[] TENS = powers(10, 19);
  private static final long[] FIVES = powers(5, 28);

  private Digits() {}

  private static long[] powers(long base, int count) {
    return LongStream.iterate(1, power -> power * base).limit(count).toArray();
  }

  /**
   * The distinct points, to at most 17 digits, or to more where it takes more to tell them apart.
   */
  public static List<List<String>> ofPoints(List<double[]> points, int digits) {
    List<List<String>> printed = new ArrayList<>(points.size());
    for (double[] point : points) {
      List<String> values = new ArrayList<>(point.length);
      for (double value : point) {
        values.add(of(value, digits));
      }
      if (printed.contains(values)) {
        return apart(points, digits);
      }
      printed.add(values);
    }
    return printed;
  }

  private static List<List<String>> apart(List<double[]> points, int digits) {
    List<List<BigDecimal>> exact =
        points.stream()
            .map(it -> Arrays.stream(it).mapToObj(BigDecimal::new).toList())
            .distinct()
            .toList();
    return Decimals.of(exact, Digits::rounded, digits).printed();
  }

  private static List<BigDecimal> rounded(List<BigDecimal> point, int digits) {
    MathContext precision = new MathContext(digits);
    return point.stream().map(value -> value.round(precision)).toList();
  }

  static String of(double value, int digits) {
    double size = Math.abs(value);
    if (size >= LEAST_PLAIN && size < (double) TENS[Math.min(digits, 15)]) {
      // The decimal exponent is this or one more; 1233/4096 is the logarithm of 2.
      int places = digits - 1 - ((Math.getExponent(size) * 1233) >> 12);
      long halves = halves(size, places);
      if (halves >= 2 * TENS[digits]) {
        halves /= 10;
        places--;
      }
      long rounded = (halves + 1) / 2;
      if (rounded < TENS[digits] || places > 0) {
        return plain(value < 0, rounded, places);
      }
    }
    return Decimals.print(new BigDecimal(value).round(new MathContext(digits)));
  }

  /** Twice a number times a power of ten, rounded down. */
  private static long halves(double size, int places) {
    long significand =
        (Double.doubleToRawLongBits(size) & ((1L << FRACTION_BITS) - 1)) | (1L << FRACTION_BITS);
    long high = Math.multiplyHigh(significand, FIVES[places]);
    long low = significand * FIVES[places];
    int shift = FRACTION_BITS - 1 - Math.getExponent(size) - places;
    return shift >= Long.SIZE
        ? high >>> (shift - Long.SIZE)
        : shift > 0 ? (high << (Long.SIZE - shift)) | (low >>> shift) : low << -shift;
  }

  private static String plain(boolean isNegative, long rounded, int places) {
    long rest = rounded;
    int decimals = places;
    for (; decimals > 0 && rest % 10 == 0; decimals--) {
      rest /= 10;
    }
    byte[] text = new byte[LONGEST];
    int at = text.length;
    for (int i = 1; i < decimals; i += 2, rest /= 100) {
      int pair = (int) (rest % 100);
      text[--at] = (byte) ('0' + pair % 10);
      text[--at] = (byte) ('0' + pair / 10);
    }
    if (decimals % 2 == 1) {
      text[--at] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    if (decimals > 0) {
      text[--at] = '.';
    }
    do {
      text[--at] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    if (isNegative) {
      text[--at] = '-';
    }
    return new String(text, at, text.length - at, ISO_8859_1);
  }
}
