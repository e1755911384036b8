package dev.staircase.algebra.proof;

import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.factor.Factoring;
import dev.staircase.algebra.real.AlgebraicPoint;
import dev.staircase.algebra.real.Condition;
import dev.staircase.algebra.real.RealSet;
import dev.staircase.control.Watchdog;
import dev.staircase.error.TimeLimitException;
import dev.staircase.field.Rational;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Equations and conditions, from which claims may follow. A theorem of geometry seldom holds for
 * degenerate figures, such as a triangle on a line, so a proof may come with conditions on the free
 * variables (Wu 1978; Kapur 1986).
 *
 * <p>Immutable. Each call runs under the {@linkplain #withOptions options}.
 */
public final class Hypotheses {
  private static final int TRIALS = 24;
  private static final Duration PATIENCE = Duration.ofSeconds(4);

  private final PolynomialRing ring;
  private final List<Polynomial> equations;
  private final List<Condition> conditions;
  private final List<String> free;
  private final GroebnerOptions options;

  private Hypotheses(
      PolynomialRing ring,
      List<Polynomial> equations,
      List<Condition> conditions,
      List<String> free,
      GroebnerOptions options) {
    free.forEach(ring::indexOf);
    this.ring = AuxiliaryRing.grevlex(ring);
    this.equations = AuxiliaryRing.convert(this.ring, equations);
    this.conditions = conditions.stream().map(it -> it.map(this.ring::convert)).toList();
    this.free = List.copyOf(free);
    this.options = options;
  }

  /**
   * The free variables are the last ones of the ring, as far as those can take general values
   * together.
   */
  public static Hypotheses of(
      PolynomialRing ring, List<Polynomial> equations, List<Condition> conditions) {
    List<String> lastFirst = new ArrayList<>(ring.variables());
    Collections.reverse(lastFirst);
    return new Hypotheses(ring, equations, conditions, lastFirst, GroebnerOptions.defaults());
  }

  /**
   * Names the variables that may be chosen at will. One that the equations tie to those before it
   * is passed over.
   */
  public Hypotheses withFreeVariables(List<String> variables) {
    return new Hypotheses(ring, equations, conditions, variables, options);
  }

  /** A timeout then covers each call as a whole. */
  public Hypotheses withOptions(GroebnerOptions others) {
    return new Hypotheses(ring, equations, conditions, free, others);
  }

  /** That a polynomial is zero. */
  public Proof prove(Polynomial claim) {
    return options.run(() -> proveZero(ring.convert(claim)));
  }

  /** That a comparison holds, over the reals. */
  public Proof prove(Condition claim) {
    Polynomial value = ring.convert(claim.value());
    Proof proof =
        options.run(
            () ->
                overTheReals(
                    value,
                    claim.sign() == Condition.Sign.NOT_ZERO
                        ? set(List.of(value), List.of())
                        : set(
                            List.of(),
                            List.of(
                                new Condition(
                                    value.negate(),
                                    claim.isStrict()
                                        ? Condition.Sign.NOT_NEGATIVE
                                        : Condition.Sign.POSITIVE))),
                    "The claim fails at this point."));
    return new Proof(
        proof.verdict(),
        value,
        Optional.of(claim.sign()),
        List.of(),
        Optional.empty(),
        proof.counterexample(),
        proof.reason());
  }

  private Proof proveZero(Polynomial claim) {
    Consequences consequences = new Consequences(ring, equations, options);
    List<Polynomial> known =
        conditions.stream()
            .filter(Condition::isStrict)
            .map(Condition::value)
            .flatMap(
                f ->
                    f.isZero() || ring.field().isExtension()
                        ? Stream.of(f)
                        : Factoring.distinctFactors(List.of(f)).stream())
            .distinct()
            .toList();
    List<Polynomial> failing = AuxiliaryRing.concat(List.of(claim), known);
    if (consequences.excludes(known)) {
      return proven(
          Proof.Verdict.CONTRADICTORY,
          ring.one(),
          known,
          List.of(),
          consequences,
          "The hypotheses contradict each other, so that even 1 = 0 follows.");
    } else if (consequences.excludes(failing)) {
      return proven(
          Proof.Verdict.FOLLOWS,
          claim,
          known,
          List.of(),
          consequences,
          "The claim holds at every solution.");
    }
    List<String> general =
        ring.field().isExtension() ? List.of() : consequences.freeAmong(free, known);
    if (!general.isEmpty() && consequences.isEmptyOver(general, failing)) {
      return inGeneral(claim, known, general, consequences);
    }
    boolean holdsInPart =
        !new Consequences(ring, AuxiliaryRing.concat(equations, List.of(claim)), options)
            .isEmptyOver(general, known);
    String reason =
        holdsInPart
            ? "The claim holds at some solutions and not at others; a further hypothesis may tell them apart."
            : "The claim fails at "
                + (general.isEmpty() ? "every solution." : "every solution but for special ones.");
    return ring.field().isRational()
        ? refuted(claim, general, reason)
        : new Proof(
            Proof.Verdict.DOES_NOT_FOLLOW,
            claim,
            Optional.empty(),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            reason);
  }

  /**
   * The search for the fewest conditions can take far longer than a proof, and is then given up.
   */
  private Proof inGeneral(
      Polynomial claim, List<Polynomial> known, List<String> general, Consequences consequences) {
    String reason =
        "The claim holds but for special values of "
            + String.join(", ", ring.variables().stream().filter(general::contains).toList())
            + ".";
    try {
      return GroebnerOptions.defaults()
          .withTimeout(PATIENCE)
          .run(
              () -> {
                List<Polynomial> exceptions =
                    consequences
                        .exceptions(general, AuxiliaryRing.concat(List.of(claim), known), options)
                        .stream()
                        .filter(it -> !known.contains(it))
                        .toList();
                return proven(
                    Proof.Verdict.FOLLOWS_WITH_CONDITIONS,
                    claim,
                    known,
                    exceptions,
                    consequences,
                    reason);
              });
    } catch (TimeLimitException e) {
      Watchdog.poll();
      Consequences.Factored found = consequences.identityOver(general, known, claim);
      return new Proof(
          Proof.Verdict.FOLLOWS_WITH_CONDITIONS,
          claim,
          Optional.empty(),
          found.factors().stream().filter(it -> !known.contains(it)).map(this::tidy).toList(),
          Optional.of(found.identity()),
          Optional.empty(),
          reason + " Fewer conditions may do.");
    }
  }

  private Polynomial tidy(Polynomial f) {
    return ring.field().isRational() ? AuxiliaryRing.primitive(f) : f;
  }

  /** Drops each factor that the proof does not need, the longest exceptions first. */
  private Proof proven(
      Proof.Verdict verdict,
      Polynomial claim,
      List<Polynomial> known,
      List<Polynomial> exceptions,
      Consequences consequences,
      String reason) {
    List<Polynomial> needed = new ArrayList<>(AuxiliaryRing.concat(known, exceptions));
    for (int i = needed.size() - 1; i >= 0; i--) {
      Polynomial factor = needed.remove(i);
      if (!consequences.excludes(AuxiliaryRing.concat(List.of(claim), needed))) {
        needed.add(i, factor);
      }
    }
    return new Proof(
        verdict,
        claim,
        Optional.empty(),
        exceptions.stream().filter(needed::contains).map(this::tidy).toList(),
        Optional.of(consequences.identity(needed.stream().map(this::tidy).toList(), claim)),
        Optional.empty(),
        reason);
  }

  /**
   * Whole values of the free variables give a plain counterexample, and far sooner than a search of
   * the whole set.
   */
  private Proof refuted(Polynomial claim, List<String> general, String reason) {
    List<Condition> failure = List.of(new Condition(claim, Condition.Sign.NOT_ZERO));
    Random random = new Random(1);
    for (int trial = 0; trial < TRIALS && !general.isEmpty(); trial++) {
      List<Polynomial> choice = new ArrayList<>();
      for (String x : general) {
        int range = 9 + trial;
        choice.add(
            ring.variable(x)
                .subtract(
                    ring.constant(
                        Rational.of(
                            random.nextInt(trial % 2 == 0 ? 1 : -range, range + 1),
                            trial % 3 == 2 ? 2L * range : 1))));
      }
      Proof proof = overTheReals(claim, set(choice, failure), reason);
      if (proof.verdict() == Proof.Verdict.DOES_NOT_FOLLOW) {
        return proof;
      }
    }
    return overTheReals(claim, set(List.of(), failure), reason);
  }

  private RealSet set(List<Polynomial> zeros, List<Condition> further) {
    return RealSet.of(
            ring, AuxiliaryRing.concat(equations, zeros), AuxiliaryRing.concat(conditions, further))
        .withOptions(options);
  }

  private static Proof overTheReals(Polynomial claim, RealSet failures, String reason) {
    Optional<AlgebraicPoint> point = failures.anyPoint();
    return point.isPresent()
        ? new Proof(
            Proof.Verdict.DOES_NOT_FOLLOW,
            claim,
            Optional.empty(),
            List.of(),
            Optional.empty(),
            point,
            reason)
        : new Proof(
            Proof.Verdict.FOLLOWS_OVER_THE_REALS,
            claim,
            Optional.empty(),
            List.of(),
            Optional.empty(),
            point,
            "No real point meets the hypotheses and fails the claim"
                + (failures.isProven() ? "." : ", with high probability."));
  }
}
