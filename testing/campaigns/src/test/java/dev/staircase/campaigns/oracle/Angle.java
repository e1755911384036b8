package dev.staircase.campaigns.oracle;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** An angle as its cosine and sine, which are polynomials while the angle is being solved for. */
public record Angle(Term cos, Term sin) implements Value {
  private static final int HALVINGS = 12;
  private static final Real[] INVERSE_FACTORIALS = inverseFactorials();

  private static final ThreadLocal<Map<Object, Angle>> RECENT =
      ThreadLocal.withInitial(HashMap::new);

  /** By Machin's formula. */
  public static final Real PI =
      atan(Real.ONE.over(Real.of(5))).scaled(4).minus(atan(Real.ONE.over(Real.of(239))).scaled(2));

  /** After the halvings, each term of the series gains more than 16 bits on average. */
  private static Real[] inverseFactorials() {
    Real[] inverses =
        Stream.generate(() -> Real.ONE).limit(2L * (Real.BITS / 32 + 2)).toArray(Real[]::new);
    for (int n = 2; n < inverses.length; n++) {
      inverses[n] = inverses[n - 1].over(Real.of(n));
    }
    return inverses;
  }

  static Angle of(Value value) {
    if (value instanceof Angle angle) {
      return angle;
    }
    Real x = (Real) value;
    long quarters = Math.round(x.toDouble() / (Math.PI / 2));
    Real rest = x.minus(PI.times(Real.of((double) quarters)).scaled(-1));
    Angle small = rest.isZero() ? new Angle(Real.ONE, Real.ZERO) : remembered(rest.centre());
    Real error = rest.isZero() ? rest : rest.error();
    Angle angle = new Angle(((Real) small.cos).widened(error), ((Real) small.sin).widened(error));
    for (int i = 0; i < Math.floorMod(quarters, 4); i++) {
      angle = new Angle(angle.sin.negate(), angle.cos);
    }
    return angle;
  }

  /** Formulas ask for the same few angles again and again. */
  private static Angle remembered(Real x) {
    Map<Object, Angle> recent = RECENT.get();
    if (recent.size() > 256) {
      recent.clear();
    }
    return recent.computeIfAbsent(x.digits(), key -> taylor(x));
  }

  private static Angle taylor(Real x) {
    Real small = x.scaled(-HALVINGS);
    Real square = small.times(small).negate();
    Real cos = Real.ZERO;
    Real sin = Real.ZERO;
    for (int n = INVERSE_FACTORIALS.length - 2; n >= 0; n -= 2) {
      cos = cos.times(square).plus(INVERSE_FACTORIALS[n]);
      sin = sin.times(square).plus(INVERSE_FACTORIALS[n + 1]);
    }
    sin = sin.times(small);
    for (int i = 0; i < HALVINGS; i++) {
      Real doubled = sin.times(cos).scaled(1);
      cos = Real.ONE.minus(sin.times(sin).scaled(1));
      sin = doubled;
    }
    return new Angle(cos, sin);
  }

  /** In (−π, π]. */
  public static Real atan2(Real y, Real x) {
    Real length = x.abs().plus(y.abs());
    if (y.isZero()) {
      return (x.sign() < 0 ? PI : Real.ZERO).widened(y.over(length));
    }
    Real guess = Real.of(Math.atan2(y.toDouble(), x.toDouble()));
    Angle near = of(guess);
    Real cos = (Real) near.cos;
    Real sin = (Real) near.sin;
    return guess.plus(atan(y.times(cos).minus(x.times(sin)).over(x.times(cos).plus(y.times(sin)))));
  }

  /** Gregory's series, for a small argument. */
  private static Real atan(Real x) {
    Real square = x.times(x).negate();
    Real sum = x;
    Real power = x.times(square);
    for (int n = 3; power.magnitude() > x.magnitude() - Real.BITS; n += 2) {
      sum = sum.plus(power.over(Real.of(n)));
      power = power.times(square);
    }
    return sum.widened(power);
  }
}
