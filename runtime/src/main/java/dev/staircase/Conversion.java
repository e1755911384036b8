package dev.staircase;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.RingMismatchException;
import dev.staircase.extension.Joint;
import dev.staircase.field.Field;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Substitution;
import dev.staircase.polynomial.Terms;
import dev.staircase.scalar.AlgebraicField;

/**
 * Moves polynomials between rings by name, where a name may be a variable or a letter of a field.
 */
final class Conversion {
  private Conversion() {}

  static Terms of(Terms f, Ring source, Ring target) {
    Field from = source.field();
    if (from.isExtension() && !from.equals(target.field())) {
      return throughFlatRing(f, source, target);
    }
    requireCoefficients(from, target.field());
    if (from.isExtension() || !target.field().isExtension()) {
      return rename(f, source, target, target);
    }
    Joint joint = new Joint(target);
    return joint.gather(rename(f, source, joint.flat(), target));
  }

  static void requireCoefficients(Field source, Field target) {
    if (!source.isRational() && !source.equals(target) && !source.equals(target.primeField())) {
      throw mismatch(source, target, "");
    }
  }

  private static RingMismatchException mismatch(Field source, Field target, String advice) {
    return new RingMismatchException(
        "coefficients in " + source + " have no image in " + target + advice);
  }

  private static Terms throughFlatRing(Terms f, Ring source, Ring target) {
    Field from = source.field();
    // Another field's generator of the same name obeys another polynomial.
    if (from instanceof AlgebraicField
        && target.field().letters().contains(from.letters().get(0))) {
      throw mismatch(from, target.field(), "");
    }
    Joint joint = new Joint(source);
    Joint.Cleared cleared = joint.cleared(f);
    Terms denominator = of(cleared.denominator(), joint.letters(), target);
    if (denominator.isZero() || !denominator.isConstant()) {
      throw mismatch(
          from,
          target.field(),
          denominator.isZero() ? ", where a denominator is 0" : "; call clearDenominators first");
    }
    return target.divideByLead(of(cleared.numerator(), joint.flat(), target), denominator);
  }

  private static Terms rename(Terms f, Ring source, Ring target, Ring shown) {
    int[] places = source.variables().stream().mapToInt(target.variables()::indexOf).toArray();
    for (int variable = 0; variable < places.length; variable++) {
      for (int term = 0; places[variable] < 0 && term < f.size(); term++) {
        if (f.exponent(term, variable) > 0) {
          throw new InvalidArgumentException(
              "'" + source.variables().get(variable) + "' is not a variable of " + shown);
        }
      }
    }
    return Substitution.rename(f, source.field(), target, places);
  }
}
