package dev.staircase.compiler.irrational;

import dev.staircase.compiler.graph.Ball;
import dev.staircase.control.Watchdog;
import dev.staircase.field.Modulus;
import java.util.Arrays;

/** Arithmetic on twins in one computation. With no bits it runs on the residues alone. */
final class TwinField {
  /** A divisor has at least so many bits right, so that the balls still test what follows. */
  private static final int LEAST_ACCURACY = 64;

  final Modulus modulus;
  final int bits;

  private int step;
  private long trail;

  TwinField(Modulus modulus, int bits) {
    this.modulus = modulus;
    this.bits = bits;
  }

  boolean hasBalls() {
    return bits > 0;
  }

  Twin of(int integer) {
    return new Twin(
        Math.floorMod(integer, modulus.prime()), hasBalls() ? Ball.of(integer, bits) : Ball.ZERO);
  }

  Twin negate(Twin a) {
    return new Twin(modulus.negate(a.residue()), a.ball().negate());
  }

  Twin multiply(Twin a, Twin b) {
    return new Twin(modulus.multiply(a.residue(), b.residue()), a.ball().multiply(b.ball()));
  }

  Twin plusProduct(Twin sum, Twin a, Twin b) {
    return b.isAbsent()
        ? sum
        : new Twin(
            modulus.add(sum.residue(), modulus.multiply(a.residue(), b.residue())),
            sum.ball().add(a.ball().multiply(b.ball())));
  }

  void addMultiple(Twin[] target, Twin factor, Twin[] source) {
    Watchdog.poll();
    for (int j = 0; j < source.length && !factor.isAbsent(); j++) {
      target[j] = plusProduct(target[j], factor, source[j]);
    }
  }

  /** Divides a row by one of its entries, whose residue is not zero. */
  void normalize(Twin[] row, int column) {
    Twin inverse = invert(row[column]);
    Arrays.setAll(row, j -> j == column ? of(1) : multiply(inverse, row[j]));
  }

  /** Clears a column of a row, by a pivot that has 1 there. */
  void eliminate(Twin[] row, int column, Twin[] pivot) {
    addMultiple(row, negate(cleaned(row[column])), pivot);
    row[column] = Twin.ZERO;
  }

  private Twin invert(Twin a) {
    confirm(!hasBalls() || a.ball().accuracy() >= LEAST_ACCURACY);
    return new Twin(modulus.inverse(a.residue()), hasBalls() ? a.ball().invert() : Ball.ZERO);
  }

  /** The number, which is exactly zero if its residue is. */
  Twin cleaned(Twin a) {
    record(a.residue() == 0 ? 0 : 1);
    refuteUnless(a.residue() != 0 || a.ball().mayBeZero());
    return a.residue() == 0 ? Twin.ZERO : a;
  }

  /** Whether a makes a better divisor than b: it is not zero, and clearly so, and larger. */
  static boolean isBetterPivot(Twin a, Twin b) {
    if (a.residue() == 0 || b.residue() == 0) {
      return a.residue() != 0;
    }
    boolean isClear = a.ball().accuracy() >= LEAST_ACCURACY;
    return isClear
        && (b.ball().accuracy() < LEAST_ACCURACY || a.ball().magnitude() > b.ball().magnitude());
  }

  /** Goes on if the balls show that something is not zero, as the residues say. */
  void confirm(boolean isShown) {
    if (!isShown) {
      throw new Doubt(false, step);
    }
    step++;
  }

  /** Goes on if the balls allow that something is zero, as the residues say. */
  void refuteUnless(boolean isAllowed) {
    if (!isAllowed) {
      throw new Doubt(true, step);
    }
  }

  void record(int verdict) {
    trail = (trail + verdict + 1) * 0x9e3779b97f4a7c15L;
  }

  /** A hash of what the residues have said. Signatures with equal trails fare alike. */
  long trail() {
    return trail;
  }
}
