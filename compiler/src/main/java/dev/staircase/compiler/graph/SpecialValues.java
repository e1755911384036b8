package dev.staircase.compiler.graph;

import static dev.staircase.solver.tape.Operation.COS;
import static dev.staircase.solver.tape.Operation.SIN;

import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.math.BigInteger;
import java.util.Optional;
import java.util.SortedMap;

/** Functions at those constants where they are algebraic, such as cos(pi/2), or have no value. */
final class SpecialValues {
  private static final Rational TWELVE = Rational.of(12);

  private SpecialValues() {}

  static Node apply(Graph s, Operation function, Node a, Node b) {
    boolean one = a.equals(s.of(1));
    boolean negative = a.isConstant() && a.value().signum() < 0;
    return switch (function) {
      case SIN, COS -> circular(s, function, a);
      case ROOT -> {
        require(!negative, "a root of a negative number");
        yield exactRoot(a, b).map(s::of).orElseGet(() -> s.step(function, a, b));
      }
      case EXP -> a.isZero() ? s.of(1) : s.step(function, a);
      case LOG -> {
        require(!negative && !a.isZero(), "the logarithm of a number that is not positive");
        yield one ? s.of(0) : s.step(function, a);
      }
      case ASIN, ACOS -> inverse(s, function, a);
      case ATAN2 -> direction(s, a, b);
      default -> s.step(function, a, b);
    };
  }

  private static void require(boolean defined, String what) {
    if (!defined) {
      throw new UndefinedOperationException(what + " has no real value");
    }
  }

  private static Optional<Rational> exactRoot(Node base, Node index) {
    if (!base.isConstant()) {
      return Optional.empty();
    }
    int n = index.value().numerator().intValueExact();
    Rational root =
        Rational.of(
            floorRoot(base.value().numerator(), n), floorRoot(base.value().denominator(), n));
    return Optional.of(root).filter(it -> it.pow(n).equals(base.value()));
  }

  /** Newton's method in integers, from above. */
  private static BigInteger floorRoot(BigInteger value, int index) {
    BigInteger root = BigInteger.ONE.shiftLeft(value.bitLength() / index + 1);
    while (value.signum() > 0) {
      BigInteger next =
          root.multiply(BigInteger.valueOf(index - 1L))
              .add(value.divide(root.pow(index - 1)))
              .divide(BigInteger.valueOf(index));
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
    return value;
  }

  private static Node inverse(Graph s, Operation function, Node a) {
    if (a.isConstant() && !(function == Operation.ACOS && a.equals(s.of(-1)))) {
      require(a.value().abs().compareTo(Rational.ONE) <= 0, "the arc of a number beyond 1");
      Rational halves = a.value().add(a.value());
      if (halves.isInteger()) {
        int sixths = halves.signum() * (a.value().abs().equals(Rational.ONE) ? 3 : 1);
        return turn(s, function == Operation.ASIN ? sixths : 3 - sixths, 6);
      }
    }
    return s.step(function, a);
  }

  private static Node direction(Graph s, Node y, Node x) {
    if (y.isConstant() && x.isConstant()) {
      require(!y.isZero() || !x.isZero(), "the direction of the origin");
      if (y.isZero() || x.isZero() || y.value().abs().equals(x.value().abs())) {
        int quarters = y.isZero() ? 2 - 2 * x.value().signum() : 2 - x.value().signum();
        return turn(s, y.value().signum() < 0 ? -quarters : quarters, 4);
      }
    }
    return s.step(Operation.ATAN2, y, x);
  }

  private static Node turn(Graph s, int numerator, int denominator) {
    return numerator == 0 ? s.of(0) : s.multiply(s.of(Rational.of(numerator, denominator)), s.pi());
  }

  private static Node circular(Graph s, Operation function, Node angle) {
    if (angle.is(Operation.NEGATE)) {
      Node mirrored = circular(s, function, angle.first());
      return function == SIN ? s.negate(mirrored) : mirrored;
    }
    SortedMap<Node, Rational> form = LinearForm.of(s, angle);
    Rational twelfths = form.getOrDefault(s.pi(), Rational.ZERO).multiply(TWELVE);
    form.remove(s.pi());
    if (form.isEmpty() && !twelfths.isInteger() && !angle.varies()) {
      return inFirstOctant(s, function, twelfths.divide(TWELVE));
    } else if (!twelfths.isInteger() || angle.varies() || (twelfths.isZero() && !form.isEmpty())) {
      return s.step(function, angle);
    }
    // In twelfths of a half turn, and as a cosine.
    int phase =
        (twelfths.numerator().mod(BigInteger.valueOf(24)).intValue() + (function == SIN ? 18 : 0))
            % 24;
    if (form.isEmpty()) {
      return cosine(s, Math.min(phase, 24 - phase));
    } else if (phase % 6 != 0) {
      return s.step(function, angle);
    }
    Node rest = circular(s, phase % 12 == 0 ? COS : SIN, LinearForm.sum(s, form));
    return phase == 6 || phase == 12 ? s.negate(rest) : rest;
  }

  /** So that 20 and 200 degrees have one cosine but for its sign, however that is rounded. */
  private static Node inFirstOctant(Graph s, Operation function, Rational halfTurns) {
    Rational quarters = halfTurns.add(halfTurns).add(Rational.of(1, 2));
    BigInteger nearest =
        quarters
            .numerator()
            .subtract(quarters.numerator().mod(quarters.denominator()))
            .divide(quarters.denominator());
    Rational rest = halfTurns.subtract(Rational.of(nearest, BigInteger.TWO));
    int phase = (nearest.mod(BigInteger.valueOf(4)).intValue() + (function == SIN ? 3 : 0)) % 4;
    boolean isSine = phase % 2 == 1;
    Node value = s.step(isSine ? SIN : COS, s.multiply(s.of(rest.abs()), s.pi()));
    return (phase == 1 || phase == 2) != (isSine && rest.signum() < 0) ? s.negate(value) : value;
  }

  private static Node cosine(Graph s, int twelfths) {
    Node half = s.of(Rational.of(1, 2));
    return switch (twelfths) {
      case 0 -> s.of(1);
      case 1, 5 ->
          s.multiply(cosine(s, 3), s.add(cosine(s, 2), twelfths == 1 ? half : s.negate(half)));
      case 2, 3 -> s.multiply(half, s.sqrt(s.of(5L - twelfths)));
      case 4 -> half;
      case 6 -> s.of(0);
      default -> s.negate(cosine(s, 12 - twelfths));
    };
  }
}
