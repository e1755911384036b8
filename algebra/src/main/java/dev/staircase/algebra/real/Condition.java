package dev.staircase.algebra.real;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.error.InvalidArgumentException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A comparison of a polynomial with zero. */
public record Condition(Polynomial value, Sign sign) {
  private static final Pattern RELATION = Pattern.compile("<=|>=|!=|<|>");

  /** What the value must be. */
  public enum Sign {
    POSITIVE,
    NOT_NEGATIVE,
    NOT_ZERO
  }

  /**
   * Reads two polynomials with one of {@code <}, {@code <=}, {@code >}, {@code >=} and {@code !=}
   * between them.
   */
  public static Condition parse(PolynomialRing ring, String text) {
    List<MatchResult> relations = RELATION.matcher(text).results().toList();
    if (relations.size() != 1) {
      throw new InvalidArgumentException(
          "a condition has one of <, <=, >, >= and !=, unlike '" + text + "'");
    }
    MatchResult at = relations.get(0);
    Polynomial excess =
        ring.parse(text.substring(0, at.start())).subtract(ring.parse(text.substring(at.end())));
    return switch (at.group()) {
      case ">" -> new Condition(excess, Sign.POSITIVE);
      case ">=" -> new Condition(excess, Sign.NOT_NEGATIVE);
      case "<" -> new Condition(excess.negate(), Sign.POSITIVE);
      case "<=" -> new Condition(excess.negate(), Sign.NOT_NEGATIVE);
      default -> new Condition(excess, Sign.NOT_ZERO);
    };
  }

  /** Whether it fails where its value is zero. */
  public boolean isStrict() {
    return sign != Sign.NOT_NEGATIVE;
  }

  public boolean holdsAt(AlgebraicPoint point) {
    return admits(point.signOf(value));
  }

  boolean admits(int signum) {
    return sign == Sign.NOT_ZERO ? signum != 0 : signum > 0 || (signum == 0 && !isStrict());
  }

  /** The same comparison of the value's image. */
  public Condition map(UnaryOperator<Polynomial> change) {
    return new Condition(change.apply(value), sign);
  }

  @Override
  public String toString() {
    return value + (sign == Sign.POSITIVE ? " > 0" : sign == Sign.NOT_ZERO ? " != 0" : " >= 0");
  }
}
