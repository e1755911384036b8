package dev.staircase.algebra.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.real.Condition;
import dev.staircase.compiler.Model;
import dev.staircase.error.StaircaseException;
import dev.staircase.field.Rational;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Real solutions of seeded systems, against z3 and against what was planted. */
class RealCampaignTest {
  private static final int FROM = Integer.getInteger("real.from", 0);
  private static final int SYSTEMS = Integer.getInteger("real.systems", 45);
  private static final int DIGITS = 60;
  private static final Rational NOISE = Rational.ONE.divide(Rational.of(10).pow(45));

  private final List<String> faults = new ArrayList<>();
  private final Map<String, Integer> counts = new TreeMap<>();

  @Test
  void solutionsAgreeWithZ3AndMeetEveryPlantedPiece() {
    for (int seed = FROM; seed < FROM + SYSTEMS; seed++) {
      RealSystem system = RealSystem.of(seed);
      String name = "seed " + seed + "\n" + system.text() + "\n";
      Z3 z3 = new Z3();

      try {
        judge(system, z3, fault -> faults.add(name + fault));
      } catch (StaircaseException e) {
        faults.add(name + e);
      }

      counts.merge("questions that z3 left open", z3.answer(), Integer::sum);
    }
    System.out.println(counts);

    assertThat(faults).isEmpty();
    assertThat(counts)
        .containsKeys(
            "dimension -1", "dimension 0", "dimension 1", "emptiness compared", "pieces met");
  }

  private void count(String event) {
    counts.merge(event, 1, Integer::sum);
  }

  private void judge(RealSystem system, Z3 z3, Consumer<String> fault) {
    Questions questions =
        Questions.about(Model.parse(system.text()))
            .withOptions(GroebnerOptions.defaults().withTimeout(Duration.ofSeconds(60)));
    int dimension = questions.dimension();
    List<List<Rational>> samples = rounded(questions.sampleSolutions());
    List<List<Rational>> isolated = rounded(questions.isolatedSolutions());
    count("dimension " + dimension);
    if (samples.isEmpty() != (dimension < 0)
        || !samples.containsAll(isolated)
        || (dimension <= 0) != samples.equals(isolated)) {
      fault.accept("the dimension " + dimension + ", the samples and the isolated points disagree");
    }
    for (List<Rational> point : samples) {
      if (!liesOn(system.equations(), point)
          || !system.conditions().stream().allMatch(it -> holds(it, point))) {
        fault.accept("no solution: " + point);
      }
    }
    z3.ask(
        system.ring(),
        system.equations(),
        system.conditions(),
        exists -> {
          count("emptiness compared");
          if (exists == samples.isEmpty()) {
            fault.accept("z3 says " + exists);
          }
        });
    for (List<Polynomial> piece : system.pieces()) {
      z3.ask(
          system.ring(),
          piece,
          system.conditions(),
          exists -> {
            count(exists ? "pieces met" : "pieces empty");
            if (exists != samples.stream().anyMatch(it -> liesOn(piece, it))) {
              fault.accept("missed: " + piece);
            }
          });
    }
    if (dimension >= 0) {
      compareFiniteness(system, samples, dimension, z3, fault);
    }
  }

  /** Outside small boxes around the samples, a finite set has no point, and an infinite one has. */
  private void compareFiniteness(
      RealSystem system,
      List<List<Rational>> samples,
      int dimension,
      Z3 z3,
      Consumer<String> fault) {
    PolynomialRing ring = system.ring();
    Polynomial form =
        ring.parse(
            String.join(
                " + ", List.of("x", "17*y", "29*z", "43*w").subList(0, ring.variables().size())));
    List<Condition> outside = new ArrayList<>(system.conditions());
    for (List<Rational> point : samples) {
      Polynomial distance =
          form.subtract(
              ring.constant(Rational.of(form.evaluate(point).toBigDecimal(new MathContext(14)))));
      outside.add(
          new Condition(
              distance.pow(2).subtract(ring.constant(Rational.ONE.divide(Rational.of(10).pow(20)))),
              Condition.Sign.POSITIVE));
    }
    z3.ask(
        ring,
        system.equations(),
        outside,
        exists -> {
          count("finiteness compared");
          if (exists != dimension > 0) {
            fault.accept("dimension " + dimension + ", but z3 says of further points: " + exists);
          }
        });
  }

  private static List<List<Rational>> rounded(List<Solution> solutions) {
    return solutions.stream()
        .map(it -> it.toBigDecimals(DIGITS).stream().map(Rational::of).toList())
        .toList();
  }

  private static boolean liesOn(List<Polynomial> equations, List<Rational> point) {
    return equations.stream().allMatch(f -> f.evaluate(point).abs().compareTo(NOISE) < 0);
  }

  private static boolean holds(Condition condition, List<Rational> point) {
    Rational value = condition.value().evaluate(point);
    return value.abs().compareTo(NOISE) < 0
        ? !condition.isStrict()
        : value.signum() > 0 || condition.sign() == Condition.Sign.NOT_ZERO;
  }
}
