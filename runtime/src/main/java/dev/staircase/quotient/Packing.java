package dev.staircase.quotient;

import dev.staircase.control.Watchdog;
import dev.staircase.kernel.Layout;
import dev.staircase.kernel.MonomialTable;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import java.io.ByteArrayOutputStream;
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
  private static final int MORE = 0x80;

  private Packing() {}

  public static String pack(Ring ring, List<Terms> polynomials) {
    return ring.widening(
        polynomials,
        (kernel, packed) -> {
          MonomialTable table = new MonomialTable(kernel);
          long[] one = new long[kernel.layout().words()];
          ByteArrayOutputStream body = new ByteArrayOutputStream();
          for (Terms f : packed) {
            Watchdog.poll();
            int[] ids = new int[f.size()];
            kernel.internProducts(table, f.monomials(), 0, ids.length, one, ids, 0);
            write(body, ids.length);
            Arrays.stream(ids).forEach(id -> write(body, id));
            Arrays.stream(f.residues()).forEach(residue -> write(body, residue));
            Arrays.stream(f.numerators()).forEach(numerator -> write(body, numerator));
            if (!ring.field().isWordSize()) {
              write(body, f.denominator());
            }
          }
          ByteArrayOutputStream all = new ByteArrayOutputStream();
          write(all, table.size());
          for (int id = 0; id < table.size(); id++) {
            Arrays.stream(kernel.layout().unpack(table.monomials(), id))
                .forEach(e -> write(all, e));
          }
          all.writeBytes(body.toByteArray());
          return Base64.getEncoder().encodeToString(all.toByteArray());
        });
  }

  private static void write(ByteArrayOutputStream out, long number) {
    long rest = number;
    for (; rest >= MORE; rest >>>= 7) {
      out.write((int) rest | MORE);
    }
    out.write((int) rest);
  }

  private static void write(ByteArrayOutputStream out, BigInteger number) {
    byte[] bytes = number.toByteArray();
    write(out, bytes.length);
    out.writeBytes(bytes);
  }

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
