package dev.staircase;

import static dev.staircase.control.Lists.toList;

import dev.staircase.control.Lazy;
import dev.staircase.control.Watchdog;
import dev.staircase.engine.Engine;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.RingMismatchException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import dev.staircase.groebner.Settings;
import dev.staircase.polynomial.Divider;
import dev.staircase.polynomial.Terms;
import dev.staircase.quotient.Bases;
import dev.staircase.quotient.FiniteQuotient;
import dev.staircase.quotient.FractionProduct;
import dev.staircase.quotient.Presentation;
import dev.staircase.quotient.ProductTable;
import dev.staircase.quotient.ResidueProduct;
import dev.staircase.quotient.Staircase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * The polynomials modulo an ideal. Any polynomial stands for its class, and results are normal
 * forms. All but {@link #inverse} need {@linkplain GroebnerBasis#hasFinitelyManySolutions finitely
 * many solutions}, and throw {@link UndefinedOperationException} otherwise. Safe to share.
 */
public final class QuotientRing {
  private final PolynomialRing ring;
  private final Presentation ideal;
  private final Lazy<ProductTable> table =
      new Lazy<>(() -> ProductTable.of(finite("multiplication table")));
  private final Lazy<BinaryOperator<long[]>> residues =
      new Lazy<>(() -> ResidueProduct.of(finite(), table));
  private final Lazy<FractionProduct> fractions =
      new Lazy<>(() -> new FractionProduct(finite(), table.get()));

  QuotientRing(PolynomialRing ring, Presentation ideal) {
    this.ring = ring;
    this.ideal = ideal;
  }

  private FiniteQuotient finite(String purpose) {
    return ideal.quotient(purpose);
  }

  private FiniteQuotient finite() {
    return finite("finite basis of standard monomials");
  }

  /** The dimension as a vector space, which is the number of standard monomials. */
  public int size() {
    return finite().size();
  }

  /** The monomials that no leading monomial divides, increasing. Coordinates refer to them. */
  public List<Polynomial> standardMonomials() {
    Staircase staircase = finite().staircase();
    return IntStream.range(0, staircase.size())
        .mapToObj(b -> ring.term(Rational.ONE, staircase.exponents(b)))
        .collect(toList());
  }

  /** The coefficient of each standard monomial in the normal form. */
  public List<Rational> coordinates(Polynomial f) {
    return coordinatesOf(finite().reduce(ring.unwrap(f)));
  }

  private void requireRationalCoordinates() {
    if (ring.field().isExtension()) {
      throw new UndefinedOperationException(
          "coordinates are not offered over "
              + ring.field()
              + "; read them from a normal form with coefficientOf");
    }
  }

  private List<Rational> coordinatesOf(Terms normalForm) {
    requireRationalCoordinates();
    Rational[] coordinates = new Rational[size()];
    Arrays.fill(coordinates, Rational.ZERO);
    int[] places = finite().staircase().places(normalForm, 0);
    for (int term = 0; term < places.length; term++) {
      coordinates[places[term]] = normalForm.coefficient(term);
    }
    return List.of(coordinates);
  }

  /** The normal form that has these coordinates. */
  public Polynomial element(List<Rational> coordinates) {
    requireCoordinates(coordinates.size());
    PolynomialBuilder sum = ring.builder();
    for (int b = 0; b < coordinates.size(); b++) {
      sum.add(coordinates.get(b), finite().staircase().exponents(b));
    }
    return sum.build();
  }

  /** Entry (i, j) is the normal form of the product of standard monomials i and j. */
  public List<List<Polynomial>> multiplicationTable() {
    List<Polynomial> products = ring.wrap(table.get().normalForms());
    return Arrays.stream(table.get().places())
        .map(row -> Arrays.stream(row).mapToObj(products::get).collect(toList()))
        .collect(toList());
  }

  /**
   * The matrix of multiplication by f, as a list of rows. Column j holds the coordinates of f times
   * standard monomial j, and the eigenvalues are the values of f at the solutions.
   */
  public List<List<Rational>> multiplicationMatrix(Polynomial f) {
    FiniteQuotient quotient = finite("multiplication matrix");
    Watchdog.current().checkMemory(16L * size() * size());
    Polynomial factor = ring.wrap(quotient.reduce(ring.unwrap(f)));
    List<Terms> products =
        ring.unwrap(standardMonomials().stream().map(factor::multiply).collect(toList()));
    List<List<Rational>> columns =
        Engine.normalForms(ring.core(), ideal.basis().polynomials(), products).stream()
            .map(this::coordinatesOf)
            .collect(toList());
    return IntStream.range(0, size())
        .mapToObj(i -> columns.stream().map(column -> column.get(i)).collect(toList()))
        .collect(toList());
  }

  /** Multiplies coordinates in 0..p-1, for p below 2^63. The product may be a factor's array. */
  public void multiply(long[] a, long[] b, long[] product) {
    requireRationalCoordinates();
    if (!ring.field().isWordSize()) {
      throw new UndefinedOperationException(
          "a long does not hold an element of " + ring.field() + "; use Rational[]");
    }
    requireCoordinates(a.length, b.length, product.length);
    long prime = ring.field().characteristic().longValue();
    for (int k = 0; k < a.length; k++) {
      if (Math.min(a[k], b[k]) < 0 || Math.max(a[k], b[k]) >= prime) {
        throw new InvalidArgumentException(
            "coordinate " + k + " of a factor is outside 0.." + (prime - 1));
      }
    }
    System.arraycopy(residues.get().apply(a, b), 0, product, 0, product.length);
  }

  /** Multiplies coordinates over QQ or any GF(p). The product may be a factor's array. */
  public void multiply(Rational[] a, Rational[] b, Rational[] product) {
    requireRationalCoordinates();
    requireCoordinates(a.length, b.length, product.length);
    if (ring.field().isWordSize()) {
      long[] words = toResidues(a);
      multiply(words, toResidues(b), words);
      Arrays.setAll(product, k -> Rational.of(words[k]));
    } else {
      fractions.get().multiply(a, b, product);
    }
  }

  private long[] toResidues(Rational[] values) {
    return Arrays.stream(values)
        .mapToLong(value -> ring.field().element(value).numerator().longValue())
        .toArray();
  }

  private void requireCoordinates(int... lengths) {
    for (int length : lengths) {
      if (length != size()) {
        throw new InvalidArgumentException(
            "an element of this quotient has " + size() + " coordinates, not " + length);
      }
    }
  }

  /** The inverse, or nothing if f vanishes at some solution. The quotient may be infinite. */
  public Optional<Polynomial> inverse(Polynomial f) {
    Terms element = ring.unwrap(f);
    return GroebnerOptions.defaults()
        .run(() -> ideal.isFinite() ? finite().inverse(element) : byCofactors(element))
        .map(ring::wrap);
  }

  /** If 1 = g f + the ideal, then g is the inverse. */
  private Optional<Terms> byCofactors(Terms f) {
    List<Terms> generators = new ArrayList<>(List.of(f));
    generators.addAll(ideal.basis().polynomials());
    Settings settings = GroebnerOptions.defaults().withCertification(true).newSettings();
    Presentation larger = Presentation.compute(ring.core(), generators, settings);
    if (larger.dimension() >= 0) {
      return Optional.empty();
    }
    Divider divider = new Divider(ring.core(), ideal.basis().polynomials());
    return larger.express(ring.core().one()).map(factors -> divider.remainder(factors.get(0)));
  }

  /**
   * The monic polynomial of least degree that vanishes at f, in a ring with that one variable. It
   * is checked exactly, which {@link #relations} leaves to the options.
   */
  public Polynomial minimalPolynomial(Polynomial f, String variable) {
    PolynomialRing line = PolynomialRing.of(List.of(variable), "lex", ring.field().toString());
    FiniteQuotient quotient = finite("minimal polynomial by linear algebra");
    List<Terms> element = List.of(ring.unwrap(f));
    return line.wrap(
        GroebnerOptions.defaults()
            .run(() -> quotient.relations(line.core(), element, Settings.plain(), true))
            .get(0));
  }

  /** The polynomials of the target that vanish when its variables become these elements. */
  public GroebnerBasis relations(
      PolynomialRing target, List<Polynomial> elements, GroebnerOptions options) {
    if (!target.field().equals(ring.field()) || target.variables().size() != elements.size()) {
      throw new RingMismatchException(
          "relations among "
              + elements.size()
              + " elements need a ring with as many variables over "
              + ring.field()
              + ", not "
              + target);
    }
    return options.run(
        () -> {
          Settings settings = ideal.settings(options.newSettings());
          FiniteQuotient quotient = ideal.cheapest(settings).quotient("basis of relations by FGLM");
          List<Terms> moved = Bases.moved(ring.unwrap(elements), ring.core(), quotient.ring());
          return new GroebnerBasis(target, quotient.relations(target.core(), moved, settings));
        });
  }
}
