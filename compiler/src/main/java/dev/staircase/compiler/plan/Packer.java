package dev.staircase.compiler.plan;

import static dev.staircase.quotient.Packing.MORE;

import dev.staircase.control.Watchdog;
import dev.staircase.extension.Joint;
import dev.staircase.kernel.MonomialTable;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Substitution;
import dev.staircase.polynomial.Terms;
import dev.staircase.quotient.Packing;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes polynomials as the text that {@link Packing} describes and reads. */
final class Packer {
  private Packer() {}

  static String pack(Ring ring, List<Terms> polynomials) {
    if (ring.field().isExtension()) {
      Joint joint = new Joint(ring);
      int[] letters = IntStream.range(ring.variableCount(), joint.flat().variableCount()).toArray();
      return pack(
          joint.flat(),
          polynomials.stream()
              .map(joint::cleared)
              .flatMap(
                  f ->
                      Stream.of(
                          f.numerator(),
                          Substitution.rename(
                              f.denominator(), joint.flat().field(), joint.flat(), letters)))
              .toList());
    }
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
}
