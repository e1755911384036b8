package dev.staircase.algebra.modules;

import dev.staircase.PolynomialRing;
import dev.staircase.algebra.modules.ModuleOrder.Slot;
import dev.staircase.error.LimitExceededException;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.kernel.MonomialOrder.Block;
import dev.staircase.kernel.MonomialOrder.Kind;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Vectors as polynomials of a larger ring, on which the engine works unchanged.
 *
 * <p>Each unit vector is one monomial of that ring, with the fields {@code | tier | shift and
 * variables | position |}. Parts that decide nothing are left out. Where the tier is the position,
 * the position takes its place.
 */
final class Encoding {
  private final PolynomialRing base;
  private final Ring ring;
  private final int firstVariable;
  private final int positionVariable;
  private final int[][] units;
  private final int[] positionOfTie;

  Encoding(PolynomialRing base, List<Slot> slots) {
    this(base, base.order(), slots);
  }

  /** The order may be on more variables than the ring has. These come first. */
  private Encoding(PolynomialRing base, MonomialOrder order, List<Slot> slots) {
    this.base = base;
    int rank = slots.size();
    boolean positionFirst = rank > 1 && slots.stream().allMatch(slot -> slot.tier() == slot.tie());
    boolean tiered = !positionFirst && slots.stream().anyMatch(slot -> slot.tier() > 0);
    List<Block> blocks = new ArrayList<>(order.blocks());
    if (tiered) {
      blocks.add(0, Block.of(Kind.LEX, 1));
    }
    if (rank > 1) {
      blocks.add(positionFirst ? 0 : blocks.size(), Block.of(Kind.POSITION, 2));
    }
    MonomialOrder whole = new MonomialOrder(blocks);
    ring = Ring.of(Collections.nCopies(whole.variableCount(), "_"), whole, base.field());
    positionVariable = whole.positionVariable();
    int firstShift = positionFirst ? 2 : tiered ? 1 : 0;
    firstVariable = firstShift + order.variableCount() - base.variables().size();
    units = new int[rank][whole.variableCount()];
    positionOfTie = new int[rank];
    for (int position = 0; position < rank; position++) {
      Slot slot = slots.get(position);
      positionOfTie[slot.tie()] = position;
      units[position][0] = tiered ? slot.tier() : 0;
      multiply(units[position], firstShift, slot.shift());
      if (rank > 1) {
        units[position][positionVariable] = slot.tie();
        units[position][positionVariable + 1] = rank - 1 - slot.tie();
      }
    }
  }

  /**
   * Degree reverse lexicographic, term over position, with the degrees of a grading. The first
   * {@code dominant} positions stand in a tier above all others.
   */
  static Encoding graded(PolynomialRing base, Grading grading, int dominant) {
    List<Integer> degrees = grading.degrees();
    // The tier counts as one degree, which the lower positions make up for.
    int[] heights =
        IntStream.range(0, degrees.size())
            .map(position -> degrees.get(position) + (position < dominant ? 0 : 1))
            .toArray();
    int lowest = Arrays.stream(heights).min().orElse(0);
    boolean shifted = Arrays.stream(heights).anyMatch(height -> height > lowest);
    List<Integer> weights = new ArrayList<>(grading.weights());
    if (shifted) {
      weights.add(0, 1);
    }
    List<Slot> slots = new ArrayList<>();
    for (int position = 0; position < heights.length; position++) {
      List<Integer> shift = shifted ? List.of(heights[position] - lowest) : List.of();
      slots.add(new Slot(position < dominant ? 1 : 0, shift, position));
    }
    return new Encoding(base, new MonomialOrder(List.of(new Block(Kind.GREVLEX, weights))), slots);
  }

  /** Multiplies a monomial by another, whose first variable is the given one. */
  static void multiply(int[] exponents, int from, List<Integer> factor) {
    for (int variable = 0; variable < factor.size(); variable++) {
      exponents[from + variable] = sum(exponents[from + variable], factor.get(variable));
    }
  }

  private static int sum(int a, int b) {
    if (a + b < 0) {
      throw new LimitExceededException("an exponent is past the limit of " + Integer.MAX_VALUE);
    }
    return a + b;
  }

  /** The base ring, if it orders as this one does, for its kernels may be generated. */
  Optional<PolynomialRing> unchangedRing() {
    boolean same = units.length == 1 && ring.order().equals(base.order());
    return same ? Optional.of(base) : Optional.empty();
  }

  Ring ring() {
    return ring;
  }

  Terms encode(ModuleVector vector) {
    vector.requireShape(base, units.length);
    TermsBuilder terms = new TermsBuilder(ring);
    vector
        .support()
        .forEach(
            (position, entry) -> {
              for (int term = 0; term < entry.termCount(); term++) {
                terms.add(entry.coefficient(term), monomial(entry.exponents(term), position));
              }
            });
    return terms.build();
  }

  List<Terms> encode(List<ModuleVector> vectors) {
    return vectors.stream().map(this::encode).toList();
  }

  private int[] monomial(int[] powerProduct, int position) {
    int[] exponents = units[position].clone();
    for (int variable = 0; variable < powerProduct.length; variable++) {
      exponents[firstVariable + variable] =
          sum(exponents[firstVariable + variable], powerProduct[variable]);
    }
    return exponents;
  }

  int position(Terms f, int term) {
    return positionVariable < 0 ? 0 : positionOfTie[f.exponent(term, positionVariable)];
  }

  /** The exponents of the base ring's variables in a term, its shift included. */
  int[] exponents(Terms f, int term) {
    int[] exponents = new int[base.variables().size()];
    for (int variable = 0; variable < exponents.length; variable++) {
      exponents[variable] = f.exponent(term, firstVariable + variable);
    }
    return exponents;
  }

  ModuleVector decode(Terms f) {
    return decode(f, f.size());
  }

  /** The first terms of a vector. */
  ModuleVector decode(Terms f, int termCount) {
    VectorBuilder vector = new VectorBuilder(base, units.length);
    for (int term = 0; term < termCount; term++) {
      int position = position(f, term);
      int[] exponents = exponents(f, term);
      for (int variable = 0; variable < exponents.length; variable++) {
        exponents[variable] -= units[position][firstVariable + variable];
      }
      vector.add(position, f.coefficient(term), exponents);
    }
    return vector.build();
  }
}
