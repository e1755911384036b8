package dev.staircase.modular;

import static dev.staircase.control.Lists.toList;

import dev.staircase.extension.FunctionField;
import dev.staircase.extension.Joint;
import dev.staircase.extension.SamplingFields;
import dev.staircase.field.Field;
import dev.staircase.groebner.Settings;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.progress.Phase;
import dev.staircase.scalar.PrimeWords;
import dev.staircase.scalar.Unlucky;
import dev.staircase.scalar.WordField;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Results over rational functions, from their values at points in finite fields, and over QQ modulo
 * many primes. They are checked against fresh runs at further points, and are very likely right.
 */
public final class FunctionFieldLifting {
  /** Past this many points, a method without points is the better hope. */
  private static final int MOST_POINTS = 200_000;

  /** Checks go on until their fields have this many bits in all, less a share for the degrees. */
  private static final int CHECKED_BITS = 40;

  private static final int DEGREE_BITS = 6;

  private final FunctionField functions;
  private final Joint target;
  private final Evaluation input;
  private final Supplier<Specialized> computations;
  private final Settings settings;
  private final long seed;
  private Runnable pause = () -> {};
  private final Map<Integer, Interpolation.Hint> hints = new ConcurrentHashMap<>();

  /** Ends the search through primes. */
  private static final class TooManyPoints extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /**
   * The input lies in the source, and the results in the target. Each attempt gets a computation.
   */
  public FunctionFieldLifting(
      Ring source,
      List<Terms> input,
      Ring target,
      Supplier<Specialized> computations,
      Settings settings) {
    functions = (FunctionField) source.field();
    this.target = new Joint(target);
    this.input = new Evaluation(new Joint(source), input);
    this.computations = computations;
    this.settings = settings;
    seed = this.input.flat().hashCode();
  }

  /** Sets what the calling thread runs before each point. */
  public FunctionFieldLifting pausing(Runnable action) {
    pause = action;
    return this;
  }

  /** Nothing if the field has too few points, or the results need too many. */
  public Optional<List<Terms>> lift() {
    Field prime = functions.primeField();
    if (!prime.isRational() && !prime.isWordSize()) {
      return Optional.empty();
    }
    try {
      return prime.isRational() ? Optional.of(overRationals()) : overPrimeField(prime);
    } catch (TooManyPoints e) {
      return Optional.empty();
    }
  }

  private Optional<List<Terms>> overPrimeField(Field prime) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int attempt = 0; attempt < SamplingFields.ATTEMPTS; attempt++) {
      int degree = SamplingFields.degree(prime, attempt);
      Specialized computation = computations.get();
      hints.clear();
      List<Terms> flat = interpolate(SamplingFields.of(prime, degree), computation, 0, random);
      List<Terms> results = flat == null ? null : gather(flat);
      // No point of GF(q) tells t^q from t, so each check is in another, larger field.
      if (results != null
          && isConfirmed(
              results,
              computation,
              check -> SamplingFields.of(prime, degree + 2 + check),
              random)) {
        return Optional.of(results);
      }
    }
    return Optional.empty();
  }

  private List<Terms> overRationals() {
    Primes primes = new Primes(input.flat());
    Primes witnesses = Primes.forChecks(input.flat());
    SplittableRandom random = new SplittableRandom(seed);
    while (true) {
      Specialized computation = computations.get();
      hints.clear();
      Images images =
          (prime, worker) ->
              interpolate(
                  new PrimeWords(prime),
                  computation,
                  worker,
                  new SplittableRandom(prime.hashCode()));
      List<Terms> results =
          gather(
              target
                  .flat()
                  .widening(
                      List.of(), (kernel, none) -> Lifting.lift(kernel, primes, images, settings)));
      if (isConfirmed(results, computation, check -> new PrimeWords(witnesses.next()), random)) {
        return results;
      }
    }
  }

  private List<Terms> gather(List<Terms> flat) {
    return flat.stream().map(target::gatherMonic).collect(toList());
  }

  private @Nullable List<Terms> interpolate(
      WordField field, Specialized computation, int worker, SplittableRandom random) {
    Ring flat =
        Ring.of(target.flat().variables(), target.flat().order(), field.field().primeField());
    try {
      Function<long[], @Nullable List<Terms>> images = input.in(field);
      Function<long[], @Nullable List<Terms>> results =
          point -> {
            if (worker == 0) {
              pause.run();
            }
            List<Terms> image = images.apply(point);
            return image == null ? null : computation.on(field.field(), image, worker);
          };
      List<Terms> found =
          new Interpolation(functions, field, results, random, hints).find(flat, MOST_POINTS);
      if (found == null) {
        throw new TooManyPoints();
      }
      return found;
    } catch (Unlucky unlucky) {
      return null;
    }
  }

  /**
   * One point may be special, as in a small field it sometimes is. A second is held against them.
   */
  private boolean isConfirmed(
      List<Terms> results,
      Specialized computation,
      IntFunction<WordField> fields,
      SplittableRandom random) {
    Evaluation claimed = new Evaluation(target, results);
    int misses = 0;
    for (int check = 0, bits = 0; bits < CHECKED_BITS && misses < 2; check++) {
      WordField field = fields.apply(check);
      if (agrees(
          claimed,
          computation,
          field,
          random.longs(functions.letters().size(), 1, field.size()).toArray())) {
        bits += Long.SIZE - Long.numberOfLeadingZeros(field.size()) - DEGREE_BITS;
      } else {
        misses++;
      }
    }
    settings.reporter().finished(Phase.VERIFICATION);
    settings.reporter().report();
    return misses < 2;
  }

  private boolean agrees(
      Evaluation claimed, Specialized computation, WordField field, long[] point) {
    try {
      List<Terms> image = input.in(field).apply(point);
      return image != null
          && computation.afresh(field.field(), image).equals(claimed.in(field).apply(point));
    } catch (Unlucky badPrime) {
      return false;
    }
  }
}
