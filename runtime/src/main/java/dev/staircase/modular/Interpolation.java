package dev.staircase.modular;

import dev.staircase.control.Watchdog;
import dev.staircase.extension.DenseLine;
import dev.staircase.extension.FunctionField;
import dev.staircase.extension.Grid;
import dev.staircase.extension.WordImages;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.scalar.Unlucky;
import dev.staircase.scalar.WordField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Monic polynomials over rational functions in characteristic p, from their values at points. Along
 * a line, a random sum of a polynomial's coefficients is a fraction in one letter, whose
 * denominator is the common one. Times that, the coefficients are polynomials, which the {@link
 * Grid} finds.
 */
final class Interpolation implements Grid.Source {
  private static final int MOST_BAD_POINTS = 12;
  private static final int WEIGHTINGS = 3;

  /** A fraction is accepted once it also fits spare nodes of this many bits in all. */
  private static final int CONFIRMING_BITS = 30;

  private final WordField field;
  private final DenseLine dense;
  private final Function<long[], @Nullable List<Terms>> results;
  private final SplittableRandom random;
  private final Grid grid;
  private final FunctionField functions;
  private final TermSlots slots = new TermSlots();
  private final Map<Integer, Section> axes = new HashMap<>();
  private final Map<Integer, Hint> hints;
  private long bytes;

  /** What a letter's axis showed modulo an earlier prime. A wrong hint only costs time. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Hint(int freedom, int[] groups) {}

  /** The results are null at a point that is known to be bad. */
  Interpolation(
      FunctionField functions,
      WordField field,
      Function<long[], @Nullable List<Terms>> results,
      SplittableRandom random,
      Map<Integer, Hint> hints) {
    this.hints = hints;
    this.functions = functions;
    this.field = field;
    this.results = results;
    this.random = random;
    dense = new DenseLine(field);
    grid = new Grid(field, functions.letters().size(), random);
  }

  /** The polynomials without denominators in the flat ring; null if they take too many points. */
  @Nullable List<Terms> find(Ring flat, int mostPoints) {
    List<Grid.Term> terms = grid.interpolate(this, grid.axes(this), mostPoints);
    if (terms == null) {
      return null;
    }
    List<Terms> polynomials = new ArrayList<>();
    for (int owner = 0; owner < slots.polynomialCount(); owner++) {
      List<int[]> monomials = new ArrayList<>();
      LongStream.Builder coefficients = LongStream.builder();
      for (int slot = 0; slot < terms.get(0).coefficients().length; slot++) {
        for (int t = 0; slots.owner(slot) == owner && t < terms.size(); t++) {
          if (terms.get(t).coefficients()[slot] != 0) {
            monomials.add(joined(slots.exponents(slot), terms.get(t).exponents()));
            coefficients.add(terms.get(t).coefficients()[slot]);
          }
        }
      }
      polynomials.add(WordImages.monic(flat, field, monomials, coefficients.build().toArray()));
    }
    return polynomials;
  }

  private static int[] joined(int[] first, int[] second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  @Override
  public Grid.Line along(long[] point, int letter) {
    Section section = new Section(point, letter);
    Section axis = axes.putIfAbsent(letter, section);
    if (axis == null) {
      section.explore();
    } else {
      section.follow(axis);
    }
    return section;
  }

  /** The results along one line. */
  private final class Section implements Grid.Line {
    private final long[] point;
    private final int letter;

    /** By node; null at a bad one. */
    private final List<long @Nullable []> samples = new ArrayList<>();

    /** The good nodes, and for each the product of x - node over those before, made 1 there. */
    private final List<Integer> good = new ArrayList<>();

    private final List<long[]> newtonBasis = new ArrayList<>();
    private long[] product = {1};

    /** The group of each result, and a fraction for each group. */
    private int[] groups = {};

    private DenseLine.Fraction[] fractions = {};
    private long[][] denominators = {};

    Section(long[] point, int letter) {
      this.point = point.clone();
      this.letter = letter;
    }

    /** The first line in its direction, which finds the degrees. */
    void explore() {
      int spare = 1 + CONFIRMING_BITS / (Long.SIZE - Long.numberOfLeadingZeros(field.size()));
      Hint hint = hints.get(letter);
      sample(spare + (hint == null ? 1 : hint.freedom()));
      int count = slots.polynomialCount();
      groups =
          hint != null && hint.groups().length == count
              ? hint.groups()
              : IntStream.range(0, count).toArray();
      while (true) {
        fractions =
            Arrays.stream(randomSums())
                .map(sum -> dense.fraction(sum, product, -1))
                .toArray(DenseLine.Fraction[]::new);
        if (freedom() + spare <= good.size()) {
          break;
        }
        if (good.size() > 2 * FunctionField.MAX_DEGREE + spare) {
          throw functions.tooLarge("degree " + FunctionField.MAX_DEGREE);
        }
        sample(good.size() + 1 + good.size() / 3);
      }
      joinGroups();
      hints.put(letter, new Hint(freedom(), groups));
      keepDenominators();
    }

    /** Results with the same denominator here will have the same on every parallel line. */
    private void joinGroups() {
      List<DenseLine.Fraction> distinct = new ArrayList<>();
      int[] joined = new int[fractions.length];
      for (int j = 0; j < joined.length; j++) {
        long[] denominator = dense.monic(fractions[j].denominator());
        while (joined[j] < distinct.size()
            && !Arrays.equals(distinct.get(joined[j]).denominator(), denominator)) {
          joined[j]++;
        }
        if (joined[j] == distinct.size()) {
          distinct.add(fractions[j]);
        }
        int degree =
            Math.max(fractions[j].numeratorDegree(), distinct.get(joined[j]).numeratorDegree());
        distinct.set(joined[j], new DenseLine.Fraction(degree, denominator));
      }
      fractions = distinct.toArray(new DenseLine.Fraction[0]);
      groups = Arrays.stream(groups).map(group -> joined[group]).toArray();
    }

    /** Any other line. A sum may lose a factor of the denominator by chance, and is drawn again. */
    void follow(Section axis) {
      sample(axis.freedom());
      groups = axis.groups;
      fractions = new DenseLine.Fraction[axis.fractions.length];
      boolean complete = false;
      for (int attempt = 0; attempt < WEIGHTINGS && !complete; attempt++) {
        long[][] sums = randomSums();
        complete = true;
        for (int j = 0; j < fractions.length; j++) {
          DenseLine.Fraction model = axis.fractions[j];
          if (attempt == 0 || fractions[j].denominator().length != model.denominator().length) {
            fractions[j] = dense.fraction(sums[j], product, Math.max(0, model.numeratorDegree()));
            complete &= fractions[j].denominator().length == model.denominator().length;
          }
        }
      }
      keepDenominators();
    }

    /** The grid needs no node past the degree. */
    private void keepDenominators() {
      denominators =
          Arrays.stream(groups)
              .mapToObj(group -> fractions[group].denominator())
              .toArray(long[][]::new);
      newtonBasis.clear();
      samples.subList(Math.min(samples.size(), degree() + 1), samples.size()).clear();
    }

    private int freedom() {
      return Arrays.stream(fractions).mapToInt(DenseLine.Fraction::freedom).max().orElse(1);
    }

    private long @Nullable [] sampleAt(int node) {
      Watchdog.poll();
      while (samples.size() <= node) {
        point[letter] = grid.node(letter, samples.size());
        List<Terms> polynomials = results.apply(point);
        samples.add(polynomials == null ? null : slots.vector(field, polynomials));
        bytes += (long) Long.BYTES * slots.size();
        Watchdog.current().checkMemory(bytes / 2);
      }
      return samples.get(node);
    }

    private void sample(int count) {
      while (good.size() < count) {
        int node = samples.size();
        if (sampleAt(node) != null) {
          long x = grid.node(letter, node);
          long[] scaled = new long[product.length];
          field.addMultiple(scaled, 0, field.inverse(dense.evaluate(product, x)), product);
          good.add(node);
          newtonBasis.add(scaled);
          product = dense.withRoot(product, x);
        } else if (node == 0 || node - good.size() > MOST_BAD_POINTS + good.size() / 8) {
          throw new Unlucky();
        }
      }
    }

    /**
     * For each group, the polynomial through a random sum of its coefficients at the good nodes.
     */
    private long[][] randomSums() {
      long[] weights = random.longs(slots.size(), 1, field.size()).toArray();
      long[][] through = new long[Arrays.stream(groups).max().orElse(-1) + 1][good.size()];
      for (int k = 0; k < good.size(); k++) {
        long[] sample = Objects.requireNonNull(sampleAt(good.get(k)));
        long[] sums = new long[through.length];
        for (int slot = 0; slot < sample.length; slot++) {
          int group = groups[slots.owner(slot)];
          sums[group] = field.add(sums[group], field.multiply(weights[slot], sample[slot]));
        }
        long x = grid.node(letter, good.get(k));
        for (int j = 0; j < through.length; j++) {
          long error = field.add(sums[j], field.negate(dense.evaluate(through[j], x)));
          field.addMultiple(through[j], 0, error, newtonBasis.get(k));
        }
      }
      return through;
    }

    @Override
    public long[][] factors() {
      return denominators;
    }

    @Override
    public int degree() {
      int degree = 0;
      for (DenseLine.Fraction fraction : fractions) {
        degree =
            Math.max(
                degree, Math.max(fraction.numeratorDegree(), fraction.denominator().length - 1));
      }
      return degree;
    }

    @Override
    public long[] values(int node, long[] factors) {
      long[] sample = sampleAt(node);
      if (sample == null) {
        throw new Unlucky();
      }
      long[] values = new long[slots.size()];
      for (int slot = 0; slot < sample.length; slot++) {
        values[slot] = field.multiply(sample[slot], factors[slots.owner(slot)]);
      }
      return values;
    }
  }
}
