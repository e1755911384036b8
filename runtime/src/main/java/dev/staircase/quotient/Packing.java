package dev.staircase.quotient;

import dev.staircase.kernel.Layout;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/**
 * Polynomials as Base64 text for a generated class. Such classes outlive releases, so the format
 * never changes.
 *
 * <p>First come the count of distinct monomials and their exponents. Then each polynomial has its
 * count of terms, the number of each monomial, each residue or numerator, and if the field is not
 * word-size the denominator. A number takes seven bits a byte, low bits first; a big integer is its
 * length and its bytes.
 */
public final class Packing {
  /** The bit of a byte which says that the number goes on. */
  public static final int MORE = 0x80;

  private Packing() {}

  public static List<Terms> unpack(Ring ring, String text) {
    byte[] bytes = Base64.getDecoder().decode(text);
    return ring.widening(
        List.of(),
        (kernel, none) -> {
          ByteBuffer in = ByteBuffer.wrap(bytes);
          Layout layout = kernel.layout();
          int count = (int) number(in);
          long[] monomials = new long[count * layout.words()];
          int[] exponents = new int[ring.variableCount()];
          for (int id = 0; id < count; id++) {
            Arrays.setAll(exponents, variable -> (int) number(in));
            layout.pack(exponents, monomials, id);
          }
          List<Terms> polynomials = new ArrayList<>();
          while (in.hasRemaining()) {
            polynomials.add(polynomial(in, ring, layout, monomials));
          }
          return polynomials;
        });
  }

  private static Terms polynomial(ByteBuffer in, Ring ring, Layout layout, long[] known) {
    int size = (int) number(in);
    long[] monomials = new long[size * layout.words()];
    for (int term = 0; term < size; term++) {
      layout.copy(known, (int) number(in), monomials, term);
    }
    if (ring.field().isWordSize()) {
      long[] residues = new long[size];
      Arrays.setAll(residues, term -> number(in));
      return Terms.ofResidues(layout, monomials, residues);
    }
    BigInteger[] numerators = new BigInteger[size];
    Arrays.setAll(numerators, term -> bigNumber(in));
    return Terms.ofFractions(layout, ring.field(), monomials, numerators, bigNumber(in));
  }

  private static long number(ByteBuffer in) {
    long number = 0;
    for (int shift = 0, next = MORE; (next & MORE) != 0; shift += 7) {
      next = in.get();
      number |= (long) (next & (MORE - 1)) << shift;
    }
    return number;
  }

  private static BigInteger bigNumber(ByteBuffer in) {
    byte[] bytes = new byte[(int) number(in)];
    in.get(bytes);
    return new BigInteger(bytes);
  }
}
