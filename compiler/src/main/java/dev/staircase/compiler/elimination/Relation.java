package dev.staircase.compiler.elimination;

import dev.staircase.compiler.formula.Monomial;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial that vanishes at the solutions: an equation, or a rule that writes a leading
 * monomial in smaller ones. A rule's polynomial has the coefficient -1 there. Compared by identity.
 */
public final class Relation {
  private final @Nullable Monomial lead;
  private final List<Monomial> monomials;

  /** The coefficient of each of the monomials on the instance. */
  final int[] residues;

  final int degree;

  Relation(@Nullable Monomial lead, List<Monomial> monomials, int[] residues) {
    this.lead = lead;
    this.monomials = List.copyOf(monomials);
    this.residues = residues;
    int tail = monomials.stream().mapToInt(Monomial::degree).max().orElse(0);
    degree = Math.max(tail, lead == null ? 0 : lead.degree());
  }

  /** One whose coefficients the caller keeps. */
  public static Relation of(@Nullable Monomial lead, List<Monomial> monomials) {
    return new Relation(lead, monomials, new int[0]);
  }

  public int degree() {
    return degree;
  }

  public boolean isRule() {
    return lead != null;
  }

  public Monomial lead() {
    if (lead == null) {
      throw new IllegalStateException("an equation has no lead of its own");
    }
    return lead;
  }

  /** Without the lead. */
  public List<Monomial> monomials() {
    return monomials;
  }
}
