package dev.staircase.algebra.models;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.Ideal;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.proof.Hypotheses;
import dev.staircase.algebra.proof.Proof;
import dev.staircase.algebra.real.AlgebraicPoint;
import dev.staircase.algebra.real.Condition;
import dev.staircase.algebra.real.Optimum;
import dev.staircase.algebra.real.RealSet;
import dev.staircase.algebra.real.Regions;
import dev.staircase.compiler.Model;
import dev.staircase.compiler.lowering.PolynomialModel;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.system.Subject;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.extension.FunctionField;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Exact questions about a model or a system, as it was written.
 *
 * <pre>{@code
 * Questions questions = Questions.about(Model.parse("variables: x, y\nequations: x^2 + y^2 = 0"));
 * List<Solution> origin = questions.solutions();
 * }</pre>
 *
 * <p>Each call runs under the {@linkplain #withOptions options}. What one call has found serves the
 * next, so an object is for one thread. Coefficients must be fractions or their roots, and {@code
 * pi} may stand only where it gives such.
 */
public final class Questions {
  private final Subject subject;
  private final GroebnerOptions options;
  private final Set<String> narrowed = new LinkedHashSet<>();
  private @Nullable Form form;

  /** A model as polynomials, and their real points. */
  private record Form(PolynomialModel model, RealSet set) {}

  private Questions(Subject subject, GroebnerOptions options) {
    this.subject = subject;
    this.options = options;
  }

  @SuppressWarnings("exports") // Only a caller of this needs the compiler.
  public static Questions about(Model model) {
    return about(model.subject());
  }

  /** For Staircase's own command, which reads systems with options. Not for other programs. */
  @SuppressWarnings("exports")
  public static Questions about(Subject subject) {
    return new Questions(subject, GroebnerOptions.defaults());
  }

  /**
   * With values for some of the flat parameters, by name. Solutions need one for each, and the
   * other questions keep the rest as letters.
   */
  public Questions withValues(Map<String, Rational> values) {
    return new Questions(subject.with(values), options);
  }

  /** A timeout then covers each call as a whole. */
  public Questions withOptions(GroebnerOptions others) {
    return new Questions(subject, others);
  }

  /**
   * Of the real solutions: -1 if there is none, 0 if they are finitely many, 1 if their largest
   * pieces are curves, and so on.
   */
  public int dimension() {
    return options.run(
        () -> {
          int dimension = instance().set.dimension();
          // Conditions may yet exclude each of finitely many points.
          return dimension == 0 && sampleSolutions().isEmpty() ? -1 : dimension;
        });
  }

  /**
   * All real solutions, in lexicographic order. An objective is only evaluated.
   *
   * @throws UndefinedOperationException if they are infinitely many
   */
  public List<Solution> solutions() {
    return options.run(
        () -> {
          if (dimension() > 0) {
            throw new UndefinedOperationException(
                "the real solutions are infinitely many (dimension "
                    + dimension()
                    + "); ask for isolatedSolutions() or sampleSolutions()");
          }
          return sampleSolutions();
        });
  }

  /** The real solutions that have no other nearby. */
  public List<Solution> isolatedSolutions() {
    return options.run(() -> solutions(instance().set.isolatedPoints()));
  }

  /**
   * At least one on each connected piece of the real solutions. An angle lies on a circle here, so
   * a piece may go on through its half turn.
   */
  public List<Solution> sampleSolutions() {
    return options.run(() -> solutions(instance().set.samplePoints()));
  }

  private List<Solution> solutions(List<AlgebraicPoint> points) {
    Form own = instance();
    return Solution.of(own.model, points, objective(own), own.set::multiplicity);
  }

  /**
   * The solutions at which the objective is best.
   *
   * @param solutions a point of each connected piece of them, or of the best critical points if no
   *     value is best
   * @param isFinite whether these are all
   * @param isAttained tells, by a search of its own, whether no point is better
   */
  public record Best(List<Solution> solutions, boolean isFinite, BooleanSupplier isAttained) {}

  /**
   * For a model with {@code minimize} or {@code maximize}, also where its stationary points are
   * infinitely many.
   */
  public Best best() {
    if (!subject.hasObjective()) {
      throw new UndefinedOperationException("the model has nothing under 'minimize' or 'maximize'");
    }
    return options.run(
        () -> {
          Form own = instance();
          Polynomial objective = objective(own).get(0);
          Optimum optimum =
              subject.system().toModel().maximizes()
                  ? own.set.maximize(objective)
                  : own.set.minimize(objective);
          return new Best(
              Solution.of(
                  own.model, optimum.points(), List.of(objective), point -> OptionalInt.empty()),
              optimum.isFinite(),
              optimum::isAttained);
        });
  }

  private static List<Polynomial> objective(Form form) {
    return form.model.formulas().stream().map(PolynomialModel.Quotient::numerator).toList();
  }

  /** Whether the real solutions so far are certain, rather than very likely. */
  public boolean isProven() {
    return form == null || form.set.isProven();
  }

  /**
   * The angles whose bounds the answers so far have moved inwards, by less than 1e-12 radians. No
   * polynomial expresses a bound such as 2.5.
   */
  public List<String> narrowedAngles() {
    return List.copyOf(narrowed);
  }

  /**
   * Where the equations leave finitely many points, each is judged by the conditions as they were
   * written, whatever those hold.
   */
  private Form instance() {
    if (form == null) {
      if (!subject.openParameters().isEmpty()) {
        throw new InvalidArgumentException(
            "there is no value for " + String.join(", ", subject.openParameters()));
      }
      Form quick = subject.hasObjective() ? null : formOf(subject.equations());
      form =
          quick != null
                  && (subject.system().modelToLower().isEmpty()
                      || Ideals.of(quick.model, options).dimension() <= 0)
              ? quick
              : formOf(subject.whole());
    }
    return form;
  }

  private Form formOf(PolynomialModel model) {
    narrowed.addAll(model.narrowed());
    return new Form(
        model, RealSet.of(model.ring(), model.equations(), conditions(model)).withOptions(options));
  }

  private static List<Condition> conditions(PolynomialModel model) {
    return model.conditions().stream().map(it -> condition(it.value(), it.sign())).toList();
  }

  private static Condition condition(Polynomial value, FlatModel.Sign sign) {
    return new Condition(value, Condition.Sign.valueOf(sign.name()));
  }

  /** How the number of real solutions depends on the one or two parameters that have no value. */
  public Regions regions() {
    List<String> parameters = subject.openParameters();
    if (parameters.isEmpty() || parameters.size() > 2) {
      throw new InvalidArgumentException(
          "regions are for one or two parameters without a value, and "
              + (parameters.isEmpty()
                  ? "there is none"
                  : "these have none: " + String.join(", ", parameters)));
    }
    return options.run(
        () -> {
          Form whole = formOf(withParameters(subject.whole()));
          if (subject.hasObjective()) {
            throw new UndefinedOperationException(
                "regions count the solutions of equations; write the derivatives of the objective as such");
          }
          if (whole.model.spansTurns()) {
            throw new UndefinedOperationException(
                "regions need the bounds of each angle to be at most a turn apart");
          }
          return whole.set.regions(parameters);
        });
  }

  /**
   * All equations that the kept names obey, in a ring of them and of the parameters without a
   * value. An angle is kept as its cosine and sine. Of the conditions, only those count that keep
   * something from being zero.
   */
  public Ideal eliminate(List<String> kept) {
    return options.run(
        () -> {
          PolynomialModel model = subject.equations();
          Set<String> names =
              Stream.concat(kept.stream(), subject.openParameters().stream())
                  .flatMap(it -> Ideals.variablesOf(it, model).stream())
                  .collect(Collectors.toCollection(LinkedHashSet::new));
          if (names.isEmpty()) {
            throw new InvalidArgumentException("name at least one unknown to keep");
          }
          return Ideals.of(model, options).restrictTo(subject.ringOf(List.copyOf(names)));
        });
  }

  /**
   * The irreducible components of the complex solutions, by decreasing dimension. Their ring has
   * the parameters without a value, and the model's helpers.
   */
  public List<Ideal> decompose() {
    return options.run(
        () -> {
          PolynomialModel model = subject.equations();
          PolynomialRing ring = subject.ringOf(model.ring().variables());
          Ideal ideal = Ideals.of(model, options);
          return (ring.equals(ideal.ring()) ? ideal : ideal.restrictTo(ring)).minimalPrimes();
        });
  }

  /**
   * Whether an equation or a comparison follows from the model, wherever it has a value. There is a
   * proof for each entry of a vector, and each link of a chain. The parameters without a value are
   * the free variables; if there are none, the last unknowns are.
   */
  public List<Proof> prove(String claim) {
    return options.run(
        () -> {
          Subject.Claim read = subject.claim(claim);
          PolynomialModel model = read.model();
          narrowed.addAll(model.narrowed());
          Hypotheses all =
              Hypotheses.of(model.ring(), model.equations(), conditions(model))
                  .withOptions(options);
          Hypotheses hypotheses =
              subject.openParameters().isEmpty()
                  ? all
                  : all.withFreeVariables(
                      subject.openParameters().stream()
                          .flatMap(it -> Ideals.variablesOf(it, model).stream())
                          .toList());
          List<Proof> proofs = new ArrayList<>();
          for (PolynomialModel.Quotient value : model.formulas()) {
            proofs.add(
                read.signs().isEmpty()
                    ? hypotheses.prove(value.numerator())
                    : hypotheses.prove(
                        condition(
                            value.numerator().multiply(value.denominator()),
                            read.signs().get(proofs.size()))));
          }
          if (proofs.stream()
              .map(Proof::verdict)
              .anyMatch(
                  it ->
                      it == Proof.Verdict.CONTRADICTORY
                          || it == Proof.Verdict.FOLLOWS_OVER_THE_REALS)) {
            requireValue(model);
          }
          return proofs;
        });
  }

  /**
   * A basis whose coefficients are formulas in the parameters without a value.
   *
   * @param conditions it holds for all values at which none of these is zero
   */
  public record Formulas(GroebnerBasis basis, List<Polynomial> conditions) {}

  /**
   * The equations in the declared order, after any helpers, and without the solutions at which the
   * model divides by zero.
   */
  public Formulas basis() {
    return options.run(
        () -> {
          List<String> letters = subject.openParameters();
          if (!letters.isEmpty()
              && subject
                  .system()
                  .modelToLower()
                  .filter(it -> !it.relations().isEmpty())
                  .isPresent()) {
            throw new UndefinedOperationException(
                "the parameters are tied to each other, as those of a rotation are");
          }
          PolynomialModel model = withParameters(subject.equations());
          PolynomialRing plain =
              subject.ringOf(AuxiliaryRing.without(model.ring().variables(), letters));
          return Ideals.inLetters(
              model,
              letters.isEmpty()
                  ? plain
                  : PolynomialRing.of(
                      plain.variables(), plain.order(), new FunctionField(plain.field(), letters)),
              options);
        });
  }

  private PolynomialModel withParameters(PolynomialModel model) {
    for (String parameter : subject.openParameters()) {
      if (!model.ring().variables().contains(parameter)) {
        throw new UndefinedOperationException(
            "the parameter "
                + parameter
                + " is an angle; give it a value, or make its cosine the parameter");
      }
    }
    return model;
  }

  /** Else a claim that is nowhere defined would follow. */
  private void requireValue(PolynomialModel withClaim) {
    PolynomialModel alone = subject.whole();
    if (withClaim.ring().field().isRational()
        && withClaim.conditions().size() > alone.conditions().size()
        && formOf(withClaim).set.isEmpty()
        && !formOf(alone).set.isEmpty()) {
      throw new UndefinedOperationException("the claim has no value at any real solution");
    }
  }
}
