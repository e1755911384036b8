package dev.staircase.quotient;

import static dev.staircase.control.Lists.toList;

import dev.staircase.control.Lazy;
import dev.staircase.engine.Engine;
import dev.staircase.engine.ReducedBasis;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.groebner.Cofactors;
import dev.staircase.groebner.Settings;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.quotient.OrderChange.Source;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * An ideal by its generators and its reduced basis, with what is derived from them at first use. A
 * basis that was converted from a graded order keeps that one, where most work is cheaper. Safe to
 * share between threads.
 */
public final class Presentation {
  private final Ring ring;
  private final List<Terms> generators;
  private final ReducedBasis basis;
  private final Source source;
  private final boolean certified;
  private final Lazy<List<String>> independent = new Lazy<>(this::findIndependent);
  private final Lazy<Source> graded = new Lazy<>(this::findGraded);
  private final Lazy<HilbertFunction> hilbertFunction =
      new Lazy<>(() -> hilbertFunctionOf(graded.get()));
  private final Lazy<FiniteQuotient> quotient = new Lazy<>(this::ownQuotient);
  private final Lazy<Cofactors> cofactors = new Lazy<>(this::findCofactors);

  private Presentation(
      Ring ring, List<Terms> generators, ReducedBasis basis, Source source, boolean certified) {
    this.ring = ring;
    this.generators = generators;
    this.basis = basis;
    this.source = source;
    this.certified = certified;
  }

  /** What is derived from a certified basis is certified too. */
  public static Presentation of(
      Ring ring, List<Terms> generators, ReducedBasis basis, boolean certified) {
    return new Presentation(ring, generators, basis, new Source(ring, basis), certified);
  }

  /** Takes the fastest route to the basis. */
  public static Presentation compute(Ring ring, List<Terms> generators, Settings settings) {
    if (!OrderChange.pays(ring.order())) {
      return of(
          ring, generators, Engine.automatic(ring, generators, settings), settings.certified());
    }
    OrderChange.Route route = OrderChange.compute(ring, generators, settings);
    return new Presentation(ring, generators, route.basis(), route.source(), settings.certified());
  }

  /** The same ideal in another order. */
  public Presentation in(Ring target, Settings requested) {
    Settings settings = settings(requested);
    List<Terms> moved = Bases.moved(generators, ring, target);
    if ((settings.certified() && !source.basis().proven())
        || target.order().positionVariable() >= 0
        || !(isFinite() || source.ring().order().isGraded())) {
      return compute(target, moved, settings);
    }
    ReducedBasis converted = OrderChange.convert(source, target, moved, settings);
    return new Presentation(target, moved, converted, source, settings.certified());
  }

  /** The requested settings, with certification if the basis had it. */
  public Settings settings(Settings requested) {
    return certified
        ? new Settings(requested.threads(), false, true, requested.reporter(), null)
        : requested;
  }

  /** The ideal in the order where work on it is cheapest, and proven if the settings say so. */
  public Presentation cheapest(Settings requested) {
    Ring other = source.ring();
    List<Terms> moved = Bases.moved(generators, ring, other);
    if (requested.certified() && !source.basis().proven()) {
      return compute(other, moved, requested);
    }
    return other.equals(ring) ? this : of(other, moved, source.basis(), certified);
  }

  public List<Terms> generators() {
    return generators;
  }

  public ReducedBasis basis() {
    return basis;
  }

  public boolean isFinite() {
    return IndependentSets.areAllEmpty(Bases.leads(basis.polynomials()), ring.variableCount());
  }

  public int dimension() {
    return basis.polynomials().stream().anyMatch(Terms::isConstant) ? -1 : independent.get().size();
  }

  public List<String> independentVariables() {
    return independent.get();
  }

  private List<String> findIndependent() {
    return isFinite()
        ? List.of()
        : IndependentSets.largest(Bases.leads(basis.polynomials()), ring.variableCount()).stream()
            .mapToObj(ring.variables()::get)
            .collect(toList());
  }

  /** Every order counts the same finite quotient, but only a graded one keeps the degrees. */
  public BigInteger degree() {
    return (isFinite() ? hilbertFunctionOf(source) : hilbertFunction()).degree();
  }

  public HilbertFunction hilbertFunction() {
    return hilbertFunction.get();
  }

  private static HilbertFunction hilbertFunctionOf(Source known) {
    return HilbertFunction.of(
        Bases.leads(known.basis().polynomials()), known.ring().variableCount());
  }

  /** A basis in an order by total degree, or in a module's own order. */
  private Source findGraded() {
    MonomialOrder order = source.ring().order();
    if (order.positionVariable() >= 0
        || (order.isGraded() && !order.blocks().get(0).isWeighted())) {
      return source;
    }
    Ring grevlex = Bases.inGrevlex(ring);
    return new Source(
        grevlex,
        Engine.automatic(
            grevlex, Bases.moved(generators, ring, grevlex), settings(Settings.plain())));
  }

  /** The quotient on this order's standard monomials, or an exception about what needs it. */
  public FiniteQuotient quotient(String purpose) {
    if (!quotient.isKnown() && !isFinite()) {
      throw infinite(purpose);
    }
    return quotient.get();
  }

  private FiniteQuotient ownQuotient() {
    return new FiniteQuotient(ring, basis);
  }

  private UndefinedOperationException infinite(String purpose) {
    return new UndefinedOperationException(
        "there is no " + purpose + ": the system has " + describeInfinity());
  }

  /** Such as "infinitely many solutions (dimension 1): 'z' is free". */
  public String describeInfinity() {
    return "infinitely many solutions over the algebraic closure (dimension "
        + dimension()
        + "): '"
        + String.join("', '", independentVariables())
        + (dimension() == 1 ? "' is free" : "' are free");
  }

  /** A factor for each generator such that the products sum to f, if there are any. */
  public Optional<List<Terms>> express(Terms f) {
    Ring other = graded.get().ring();
    return cofactors
        .get()
        .express(Bases.moved(List.of(f), ring, other).get(0))
        .map(factors -> Bases.moved(factors, other, ring));
  }

  /** Those factors for each element of the basis. */
  public List<List<Terms>> expressBasis() {
    Ring other = graded.get().ring();
    return cofactors.get().expressAll(Bases.moved(basis.polynomials(), ring, other)).stream()
        .map(factors -> Bases.moved(factors, other, ring))
        .collect(toList());
  }

  private Cofactors findCofactors() {
    Source known = graded.get();
    return Cofactors.of(
        known.ring(), Bases.moved(generators, ring, known.ring()), known.basis().polynomials());
  }
}
