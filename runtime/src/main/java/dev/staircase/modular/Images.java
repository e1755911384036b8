package dev.staircase.modular;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import dev.staircase.polynomial.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The same list of polynomials, modulo any prime. */
@FunctionalInterface
public interface Images {
  /**
   * The image, or null if the prime is known to be bad. Workers, numbered from 0, may call at the
   * same time.
   */
  @Nullable List<Terms> modulo(Field prime, int worker);

  /**
   * Polynomials over QQ modulo a prime below 2^31, in their own layout, or null if it divides a
   * denominator or a leading coefficient.
   */
  static @Nullable List<Terms> of(List<Terms> polynomials, Field prime) {
    Modulus modulus = Modulus.of(prime);
    List<Terms> images = new ArrayList<>();
    for (Terms f : polynomials) {
      Watchdog.poll();
      long denominator = residue(f.denominator(), prime);
      if (denominator == 0 || (!f.isZero() && residue(f.numerators()[0], prime) == 0)) {
        return null;
      }
      long scale = modulus.inverse(denominator);
      long[] residues = new long[f.size()];
      for (int term = 0; term < residues.length; term++) {
        residues[term] = modulus.multiply(scale, residue(f.numerators()[term], prime));
      }
      images.add(Terms.ofResidues(f.layout(), f.monomials(), residues));
    }
    return images;
  }

  private static long residue(BigInteger value, Field prime) {
    return value.mod(prime.characteristic()).longValue();
  }
}
