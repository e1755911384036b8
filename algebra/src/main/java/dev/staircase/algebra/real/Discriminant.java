package dev.staircase.algebra.real;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.decomposition.MinimalPrimes;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.elimination.IdealArithmetic;
import dev.staircase.algebra.factor.Factoring;
import dev.staircase.field.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Polynomials in the parameters outside whose zeros the real solutions keep their number: a
 * discriminant variety (Lazard and Rouillier 2007). It holds the values at which solutions merge,
 * meet the edge of a condition, or go to infinity.
 *
 * <p>Where the complex solutions are infinitely many, critical points stand in for them, as a fibre
 * has real points of their dimension exactly if it has real critical ones.
 */
final class Discriminant {
  private final Stratification strata;
  private final IdealArithmetic algebra;
  private final List<String> parameters;
  private final List<String> unknowns;
  private final PolynomialRing space;
  private final Set<Polynomial> curves = new LinkedHashSet<>();

  /** The ideals of the parts that are single points of a plane. */
  private final Set<GroebnerBasis> points = new LinkedHashSet<>();

  private final Set<Stratum> seen = new HashSet<>();

  /** The strata with finitely many points over general values. */
  private final List<Stratum> covers = new ArrayList<>();

  private Discriminant(Stratification strata, PolynomialRing space) {
    this.strata = strata;
    this.space = space;
    algebra = strata.algebra;
    parameters = space.variables();
    unknowns = AuxiliaryRing.without(algebra.ring().variables(), parameters);
  }

  /** Irreducible polynomials of a ring of the parameters, and sums of squares for single points. */
  static List<Polynomial> of(Stratification strata, PolynomialRing space) {
    Discriminant variety = new Discriminant(strata, space);
    variety.dominant(strata.equations()).forEach(variety::visit);
    for (int i = 0; i < variety.covers.size(); i++) {
      for (Stratum earlier : variety.covers.subList(0, i)) {
        variety.dominant(AuxiliaryRing.concat(earlier.equations, variety.covers.get(i).equations));
      }
    }
    Stream<Polynomial> dots =
        variety.points.stream()
            .filter(it -> variety.curves.stream().noneMatch(it::contains))
            .map(
                it ->
                    it.polynomials().stream()
                        .map(f -> f.pow(2))
                        .reduce(space.zero(), Polynomial::add));
    return Stream.concat(variety.curves.stream(), dots).sorted(Factoring.CANONICAL).toList();
  }

  /**
   * The components of a variety that reach general values. It notes the values that the others
   * reach.
   */
  private List<Stratum> dominant(List<Polynomial> equations) {
    return notesImage(equations)
        ? List.of()
        : strata.componentsOf(equations).stream().filter(it -> !notesImage(it.equations)).toList();
  }

  /** Notes the values that a variety reaches, unless they are nearly all. */
  private boolean notesImage(List<Polynomial> equations) {
    List<Polynomial> image = algebra.eliminate(equations, unknowns).polynomials();
    note(image);
    return !image.isEmpty();
  }

  /** The common zeros of polynomials in the parameters, if there is any polynomial. */
  private void note(List<Polynomial> ideal) {
    if (!ideal.isEmpty()) {
      List<Polynomial> own = AuxiliaryRing.convert(space, ideal);
      Polynomial common = own.stream().reduce(space.zero(), Factoring::gcd);
      curves.addAll(Factoring.distinctFactors(List.of(common)));
      IdealArithmetic plane = new IdealArithmetic(space, algebra.computation());
      List<Polynomial> rest = own.stream().map(f -> Factoring.divideExactly(f, common)).toList();
      points.addAll(MinimalPrimes.of(plane, plane.basis(rest), rest));
    }
  }

  private void visit(Stratum stratum) {
    if (!seen.add(stratum)) {
      return;
    }
    if (stratum.dimension == parameters.size()) {
      covers.add(stratum);
      noteChanges(stratum, strata.walls(stratum));
      return;
    }
    List<Stratum> singular = singular(stratum);
    singular.forEach(this::visit);
    Stratification.varying(strata.weakFactors, stratum)
        .forEach(it -> cut(stratum, it).forEach(this::visit));
    List<Polynomial> walls =
        AuxiliaryRing.concat(strata.walls(stratum), stratum.cutting(singular)).stream()
            .distinct()
            .toList();
    List<Polynomial> barriers =
        walls.stream().filter(f -> unknowns.stream().anyMatch(x -> f.degree(x) > 0)).toList();
    for (Stratum critical :
        CriticalPoints.generically(attempt -> critical(stratum, barriers, attempt))) {
      noteChanges(critical, Stratification.varying(walls, critical));
    }
  }

  private List<Stratum> critical(Stratum stratum, List<Polynomial> barriers, int attempt) {
    List<Stratum> found =
        dominant(
            CriticalPoints.ofBarriers(algebra, stratum, barriers, unknowns, attempt).projection());
    if (found.stream().anyMatch(it -> it.dimension > parameters.size())) {
      throw new CriticalPoints.Degenerate();
    }
    return found;
  }

  private List<Stratum> singular(Stratum stratum) {
    return dominant(AuxiliaryRing.concat(stratum.equations, stratum.minors(unknowns)));
  }

  private List<Stratum> cut(Stratum stratum, Polynomial wall) {
    return dominant(AuxiliaryRing.concat(stratum.equations, List.of(wall)));
  }

  /** Of a stratum with finitely many points over general values. */
  private void noteChanges(Stratum cover, List<Polynomial> walls) {
    singular(cover);
    walls.forEach(it -> cut(cover, it));
    // An unknown stays finite where an equation in which a power of it leads keeps its degree.
    PolynomialRing blocks = AuxiliaryRing.blocks(unknowns, parameters, Field.QQ);
    List<Polynomial> basis =
        algebra.computation().basis(blocks, cover.prime.polynomials()).polynomials();
    for (int j = 0; j < unknowns.size(); j++) {
      int unknown = j;
      note(
          basis.stream()
              .filter(f -> isLedByPowerOf(unknown, f))
              .map(f -> AuxiliaryRing.leadingCoefficient(unknowns.size(), f))
              .toList());
    }
  }

  private boolean isLedByPowerOf(int unknown, Polynomial f) {
    int[] lead = f.exponents(0);
    return IntStream.range(0, unknowns.size()).allMatch(j -> j == unknown || lead[j] == 0);
  }
}
