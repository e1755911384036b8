package dev.staircase.algebra.proof;

import dev.staircase.Polynomial;
import dev.staircase.algebra.real.AlgebraicPoint;
import dev.staircase.algebra.real.Condition;
import java.util.List;
import java.util.Optional;

/**
 * What became of a claim.
 *
 * @param claim the polynomial that is claimed to be zero, or to have a sign
 * @param sign that sign; empty for zero
 * @param conditions of non-degeneracy: the claim follows where none of these is zero
 * @param identity present unless the claim fails, or follows only because all numbers are real
 * @param counterexample a real point that meets the hypotheses and not the claim
 * @param reason a sentence
 */
public record Proof(
    Verdict verdict,
    Polynomial claim,
    Optional<Condition.Sign> sign,
    List<Polynomial> conditions,
    Optional<Identity> identity,
    Optional<AlgebraicPoint> counterexample,
    String reason) {

  /** From the strongest to the weakest. */
  public enum Verdict {
    /** The equations have no solution, so anything follows. */
    CONTRADICTORY,
    /** For complex solutions too. */
    FOLLOWS,
    /** For the real solutions that meet the conditions. */
    FOLLOWS_OVER_THE_REALS,
    /** But for degenerate cases. */
    FOLLOWS_WITH_CONDITIONS,
    DOES_NOT_FOLLOW
  }

  /**
   * The multiplier times a power of the claim is the sum of each cofactor times its equation.
   *
   * @param multiplier a product of polynomials that the hypotheses or the conditions keep from
   *     being zero
   */
  public record Identity(
      Polynomial multiplier, int power, List<Polynomial> equations, List<Polynomial> cofactors) {}

  /** The claim, as an equation or a comparison. */
  public String statement() {
    return sign.map(it -> new Condition(claim, it).toString()).orElse(claim + " = 0");
  }
}
