package dev.staircase.algebra.modules;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.control.Lazy;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import dev.staircase.polynomial.Divider;
import dev.staircase.polynomial.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The module A^m of columns over a polynomial ring A, with an order on its monomials. Vectors carry
 * no order, so they mix freely between modules of one ring and rank.
 */
public final class FreeModule {
  private static final int MAX_RANK = 1_000_000;

  private final PolynomialRing ring;
  private final int rank;
  private final ModuleOrder order;
  private final Lazy<Encoding> encoding;

  private FreeModule(PolynomialRing ring, int rank, ModuleOrder order) {
    this.ring = ring;
    this.rank = rank;
    this.order = order;
    encoding = new Lazy<>(() -> new Encoding(ring, order.slots(rank)));
  }

  /** The module in the order {@link ModuleOrder#TOP}. */
  public static FreeModule of(PolynomialRing ring, int rank) {
    return of(ring, rank, ModuleOrder.TOP);
  }

  public static FreeModule of(PolynomialRing ring, int rank, ModuleOrder order) {
    if (ring.field().isExtension()) {
      throw new UndefinedOperationException(
          "modules are offered over QQ and GF(p), not over " + ring.field());
    }
    requireRank(rank);
    order.requireFit(rank, ring.variables().size());
    return new FreeModule(ring, rank, order);
  }

  static void requireRank(long rank) {
    if (rank < 0) {
      throw new InvalidArgumentException("the rank " + rank + " is negative");
    }
    if (rank > MAX_RANK) {
      throw new LimitExceededException("the rank " + rank + " is past the limit of " + MAX_RANK);
    }
  }

  public PolynomialRing ring() {
    return ring;
  }

  public int rank() {
    return rank;
  }

  public ModuleOrder order() {
    return order;
  }

  Encoding encoding() {
    return encoding.get();
  }

  public ModuleVector vector(List<Polynomial> entries) {
    return require(ModuleVector.of(ring, entries));
  }

  /** Reads one expression for each position. */
  public ModuleVector parse(String... entries) {
    return vector(ring.parseAll(List.of(entries)));
  }

  public ModuleVector zero() {
    return new ModuleVector(ring, rank, new TreeMap<>());
  }

  /** The vector e_i, with 1 at a position counted from 0. */
  public ModuleVector unit(int position) {
    if (position < 0 || position >= rank) {
      throw new InvalidArgumentException("there is no position " + position + " in " + this);
    }
    return new ModuleVector(ring, rank, new TreeMap<>(Map.of(position, ring.one())));
  }

  List<ModuleVector> units() {
    return IntStream.range(0, rank).mapToObj(this::unit).toList();
  }

  /** The submodule that these vectors generate. */
  public Submodule submodule(List<ModuleVector> generators) {
    return new Submodule(this, generators.stream().map(this::require).toList());
  }

  /** This module modulo the submodule that these vectors generate. */
  public QuotientModule modulo(List<ModuleVector> relations) {
    return new QuotientModule(submodule(relations));
  }

  ModuleVector require(ModuleVector vector) {
    vector.requireShape(ring, rank);
    return vector;
  }

  /** The vector that holds only the largest term. */
  public ModuleVector leadingTerm(ModuleVector vector) {
    if (require(vector).isZero()) {
      throw new UndefinedOperationException("the zero vector has no leading term");
    }
    return encoding().decode(encoding().encode(vector), 1);
  }

  /** The multiples of f and g that cancel their leading terms; zero if those differ in position. */
  public ModuleVector sVector(ModuleVector f, ModuleVector g) {
    ModuleVector leadOfF = leadingTerm(f);
    ModuleVector leadOfG = leadingTerm(g);
    int position = leadOfF.support().firstKey();
    Polynomial a = leadOfF.get(position);
    Polynomial b = leadOfG.get(position);
    return b.isZero() ? zero() : f.multiply(lcmOver(a, b)).subtract(g.multiply(lcmOver(b, a)));
  }

  private Polynomial lcmOver(Polynomial term, Polynomial other) {
    int[] own = term.exponents(0);
    int[] missing = other.exponents(0);
    Arrays.setAll(missing, variable -> Math.max(0, missing[variable] - own[variable]));
    return ring.term(Rational.ONE.divide(term.leadingCoefficient()), missing);
  }

  /**
   * The division algorithm. Each step uses the first divisor whose leading term divides the current
   * term. A divisor that is zero gets the quotient zero.
   */
  public VectorDivision divide(ModuleVector dividend, List<ModuleVector> divisors) {
    Encoding code = encoding();
    Divider.Result result =
        new Divider(code.ring(), code.encode(divisors)).divide(code.encode(dividend));
    List<Polynomial> quotients = new ArrayList<>();
    for (Terms quotient : result.quotients()) {
      var builder = ring.builder();
      for (int term = 0; term < quotient.size(); term++) {
        builder.add(quotient.coefficient(term), code.exponents(quotient, term));
      }
      quotients.add(builder.build());
    }
    return new VectorDivision(quotients, code.decode(result.remainder()));
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof FreeModule that
        && rank == that.rank
        && ring.equals(that.ring)
        && order.slots(rank).equals(that.order.slots(rank));
  }

  @Override
  public int hashCode() {
    return 31 * ring.hashCode() + rank;
  }

  @Override
  public String toString() {
    return "the free module of rank " + rank + " (" + order + ") over " + ring;
  }
}
