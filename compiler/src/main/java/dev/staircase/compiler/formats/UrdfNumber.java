package dev.staircase.compiler.formats;

import static dev.staircase.text.Spelling.quote;

import dev.staircase.field.Rational;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A number in a robot description, with all the digits that it was written with. */
record UrdfNumber(BigDecimal value) {
  static final UrdfNumber ZERO = new UrdfNumber(BigDecimal.ZERO);
  static final UrdfNumber ONE = new UrdfNumber(BigDecimal.ONE);

  private static final Pattern DECIMAL =
      Pattern.compile(
          "[+-]?+(?:\\d{1,80}+(?:\\.\\d{0,80}+)?+|\\.\\d{1,80}+)(?:[eE][+-]?+\\d{1,3}+)?+");

  /** A unit in the 15th digit of pi. A program that printed a multiple was no farther off. */
  private static final double PRINTED = 1e-14;

  private static final int MOST_TWELFTHS = 48;

  /** The numbers in an attribute, which are as many as those that stand in for an absent one. */
  static List<UrdfNumber> read(XmlElement element, String attribute, UrdfNumber... absent) {
    String text = element.attributes().get(attribute);
    if (text == null) {
      return List.of(absent);
    } else if (UrdfTree.isMacro(text)) {
      throw element.errorIn(attribute, UrdfParser.XACRO);
    }
    String[] words = text.replaceAll("[\\s\\h]++", " ").strip().split(" ", absent.length + 1);
    if (words.length != absent.length || !Arrays.stream(words).allMatch(UrdfNumber::isNumber)) {
      throw element.errorIn(
          attribute,
          "expected %s, found %s%s"
              .formatted(
                  absent.length == 1 ? "a number" : absent.length + " numbers between spaces",
                  quote(text),
                  text.contains(",") ? "; write decimals with a point, and no commas" : ""));
    }
    return Arrays.stream(words).map(it -> new UrdfNumber(new BigDecimal(it))).toList();
  }

  private static boolean isNumber(String word) {
    return DECIMAL.matcher(word).matches() && Double.isFinite(Double.parseDouble(word));
  }

  int signum() {
    return value.signum();
  }

  boolean isWhole() {
    return value.stripTrailingZeros().scale() <= 0;
  }

  /** As {@link #toString}, or as the multiple of 15 degrees that it is but for its printing. */
  String asAngle() {
    double radians = value.doubleValue();
    double twelfths = Math.rint(12 * radians / Math.PI);
    if (twelfths == 0
        || Math.abs(twelfths) > MOST_TWELFTHS
        || Math.abs(radians - twelfths * Math.PI / 12) > PRINTED) {
      return toString();
    }
    Rational halfTurns = Rational.of((long) Math.abs(twelfths), 12);
    return (twelfths < 0 ? "-" : "")
        + (halfTurns.numerator().intValue() == 1 ? "" : halfTurns.numerator() + "*")
        + (halfTurns.isInteger() ? "pi" : "pi/" + halfTurns.denominator());
  }

  /** It has no exponent after an e, which a model refuses if a joint has that name. */
  @Override
  public String toString() {
    BigDecimal bare = value.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    return Math.abs(exponent) < 7
        ? bare.toPlainString()
        : bare.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "*10^" + exponent;
  }
}
