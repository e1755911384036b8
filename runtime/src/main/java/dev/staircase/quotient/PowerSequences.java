package dev.staircase.quotient;

import static dev.staircase.control.Lists.toList;

import dev.staircase.extension.DenseLine;
import dev.staircase.field.Modulus;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.univariate.Remainders;
import dev.staircase.univariate.Univariate;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Wiedemann's method, as in the sparse FGLM of Faugère and Mou. For a functional L and an element
 * t, the values L(t^i) obey a recurrence that divides the minimal polynomial of t, and the values
 * L(x t^i) express an element x by t.
 */
public final class PowerSequences {
  private final Univariate polynomials;
  private final long[] recurrence;
  private final long[] ofOne;
  private final long[][] ofElements;

  public static PowerSequences of(
      ResidueAlgebra algebra, Multiplier t, long[] functional, List<long[]> elements) {
    return of(algebra.modulus(), t, algebra::by, t.isDense(), functional, elements);
  }

  /** For a combination of the variables, with the variables as the elements. */
  public static PowerSequences ofLinearForm(
      ResidueAlgebra algebra, long[] scales, long[] functional) {
    int count = scales.length;
    int size = functional.length;
    Modulus modulus = algebra.modulus();
    if (Arrays.equals(scales, Residues.unit(count, count - 1))) {
      return of(
          algebra,
          algebra.byVariable(count - 1),
          functional,
          IntStream.range(0, count).mapToObj(algebra::variable).collect(toList()));
    }
    // The products of a power with the variables are the baby steps, and add up to the next power.
    int stride = (int) Math.sqrt(size) + 1;
    long[][][] babies = new long[stride][count + 1][];
    long[] power = Residues.unit(size, 0);
    for (long[][] products : babies) {
      for (int j = 0; j < count; j++) {
        products[j] = algebra.multiply(j, power);
      }
      products[count] = power;
      power = Residues.combine(modulus, scales, products, count, size);
    }
    return new PowerSequences(modulus, algebra.by(power), babies, functional);
  }

  /**
   * With giant steps, as in Shoup's power projection, the functional moves by a power of t, and the
   * elements by the lower powers. That pays unless t has a much sparser matrix than its powers.
   */
  public static PowerSequences of(
      Modulus modulus,
      Multiplier t,
      Function<long[], Multiplier> multipliers,
      boolean giantSteps,
      long[] functional,
      List<long[]> elements) {
    int size = functional.length;
    int stride = giantSteps ? Math.max(1, (int) Math.sqrt(2.0 * size / (elements.size() + 1))) : 1;
    long[][] powers = t.powers(Residues.unit(size, 0), stride + 1);
    long[][][] babies = new long[stride][elements.size() + 1][];
    for (int j = 0; j <= elements.size(); j++) {
      long[][] multiples = j < elements.size() ? t.powers(elements.get(j), stride) : powers;
      for (int baby = 0; baby < stride; baby++) {
        babies[baby][j] = DenseLine.trimmed(multiples[baby]);
      }
    }
    return new PowerSequences(
        modulus, stride == 1 ? t : multipliers.apply(powers[stride]), babies, functional);
  }

  /**
   * Takes, for each power of t below the giant one, its products with the elements and then itself.
   */
  private PowerSequences(Modulus modulus, Multiplier giant, long[][][] babies, long[] functional) {
    polynomials = new Univariate(modulus);
    int size = functional.length;
    int count = babies[0].length - 1;
    ofOne = new long[2 * size];
    ofElements = new long[count][size];
    long[] composed = functional;
    for (int i = 0; i < ofOne.length; i++) {
      long[][] baby = babies[i % babies.length];
      composed = i > 0 && i % babies.length == 0 ? giant.before(composed) : composed;
      ofOne[i] = Residues.dot(modulus, composed, baby[count], baby[count].length);
      for (int j = 0; j < count && i < size; j++) {
        ofElements[j][i] = Residues.dot(modulus, composed, baby[j], baby[j].length);
      }
    }
    recurrence = polynomials.recurrence(ofOne);
  }

  /**
   * From the values for 1, twice as many as the quotient has monomials, and at least half as many
   * for each element.
   */
  PowerSequences(Univariate polynomials, long[] ofOne, long[][] ofElements) {
    this.polynomials = polynomials;
    this.ofOne = ofOne;
    this.ofElements = ofElements;
    recurrence = polynomials.recurrence(ofOne);
  }

  /**
   * The lex basis of the relations among the elements and then t, if t generates the quotient, and
   * else none.
   */
  List<Terms> inShapePosition(Ring target) {
    List<Terms> basis = new ArrayList<>();
    if (isSpanning()) {
      basis.add(polynomials.toTerms(target, recurrence));
      List<long[]> values = elementsTimes(polynomials.of(BigInteger.ONE));
      for (int variable = values.size() - 1; variable >= 0; variable--) {
        basis.add(
            target.subtract(
                target.variable(variable), polynomials.toTerms(target, values.get(variable))));
      }
    }
    return basis;
  }

  /** The same at every call. A poor one costs time, as every use checks what it gets. */
  public static long[] randomFunctional(Modulus modulus, int size) {
    return Residues.random(modulus, size, new Random(size));
  }

  public long[] recurrence() {
    return recurrence;
  }

  /** Whether the recurrence proves that the powers of t span the quotient. */
  public boolean isSpanning() {
    return 2 * polynomials.degree(recurrence) == polynomials.degree(ofOne) + 1;
  }

  /** The numerator of the series of L(t^i), which is coprime to the recurrence. */
  public long[] numerator() {
    return polynomials.numerator(ofOne, recurrence);
  }

  /** Each element as a polynomial in t, times a factor, modulo the recurrence. */
  public List<long[]> elementsTimes(long[] factor) {
    if (ofElements.length == 0) {
      return List.of();
    }
    long[] scale =
        polynomials.multiply(factor, polynomials.inverse(numerator(), recurrence), recurrence);
    Remainders modulo = polynomials.modulo(recurrence);
    return Arrays.stream(ofElements)
        .map(x -> modulo.multiply(polynomials.numerator(x, recurrence), scale))
        .collect(toList());
  }
}
