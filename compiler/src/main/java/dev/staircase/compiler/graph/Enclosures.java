package dev.staircase.compiler.graph;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Rational;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Answers questions about the values of formulas, with as many bits as it takes. A sign is proven
 * by an enclosure. No enclosure proves a zero, so a value counts as zero if it is still lost in
 * rounding at a precision far past the digits wanted and the sizes of all numbers that went into
 * it. For one thread, and one value of each parameter.
 */
public final class Enclosures {
  private static final int SPARE_DIGITS = 150;

  /** Numbers of height h can cancel to a power of 2^-h, as in 1 - cos(h). */
  private static final int ORDER_OF_CONTACT = 6;

  private static final int MOST_BITS_OF_CONTACT = 8192;

  /** Precisions are multiples of this, so that they recur. */
  private static final int GRAIN = 128;

  private final int leastBits;
  private final Map<Integer, Evaluation> constants = new HashMap<>();

  /** The most bits that it took to write a constant, or to reach a value from 1 by doubling. */
  private long height;

  public Enclosures(int digits) {
    leastBits = bitsFor(digits + SPARE_DIGITS);
  }

  public static int bitsFor(int digits) {
    return digits * 10 / 3 + 1;
  }

  /** Asks with at least so many bits, and again with more for as long as they are too few. */
  public <T> T decide(int bits, Function<Evaluation, T> question) {
    for (int enough = bits; ; ) {
      int precision = (enough + GRAIN - 1) / GRAIN * GRAIN;
      Watchdog.poll();
      try {
        return question.apply(constants.computeIfAbsent(precision, it -> new Evaluation(this, it)));
      } catch (TooCoarse e) {
        enough = Math.max(bitsOfZero(), precision + precision / 2);
      }
    }
  }

  /** From this precision on, what is lost in rounding counts as zero. */
  public int bitsOfZero() {
    return Math.toIntExact(
        leastBits + 2 * height + Math.min((ORDER_OF_CONTACT - 2) * height, MOST_BITS_OF_CONTACT));
  }

  /** Takes note of the rational constants in formulas whose roots will be asked about. */
  public void note(List<Node> formulas) {
    Graph.reach(formulas).stream().filter(Node::isConstant).forEach(it -> note(it.value()));
  }

  void note(Rational value) {
    height =
        Math.max(height, Math.max(value.numerator().bitLength(), value.denominator().bitLength()));
  }

  void note(Ball value) {
    height = value.mayBeZero() ? height : Math.max(height, Math.abs(value.magnitude()));
  }

  /** Ends an evaluation that needs more bits. */
  static final class TooCoarse extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooCoarse() {
      super(null, null, false, false);
    }
  }
}
