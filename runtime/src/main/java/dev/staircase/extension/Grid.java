package dev.staircase.extension;

import static dev.staircase.control.Lists.toList;

import dev.staircase.control.Watchdog;
import dev.staircase.scalar.Unlucky;
import dev.staircase.scalar.WordField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Interpolates a vector of polynomials in several letters, by Newton's method on a grid of random
 * nodes. The coefficient at an index is not zero just if that index divides a monomial, so the grid
 * grows only where all neighbours below were not zero, and needs no bound on the terms.
 *
 * <p>A source knows its values up to factors, such as a denominator or a gcd, that it can only find
 * along a line and up to a constant. Each point is joined to the origin by lines parallel to the
 * axes, and that fixes the constants.
 */
public final class Grid {
  private final WordField field;
  private final DenseLine dense;
  private final SplittableRandom random;
  private final List<List<Long>> nodes = new ArrayList<>();
  private final List<Set<Long>> taken = new ArrayList<>();
  private final int letters;

  /** What a source knows where one letter runs through its nodes. */
  public interface Line {
    /** Each factor there, up to a constant. */
    long[][] factors();

    /** The highest degree among the polynomials there. */
    int degree();

    /** The polynomials at a node, given the values of the factors. May be longer each time. */
    long[] values(int node, long[] factors);
  }

  /** Gives the line through a point. */
  @FunctionalInterface
  public interface Source {
    Line along(long[] point, int letter);
  }

  /** A monomial, and its coefficient in each polynomial. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Term(int[] exponents, long[] coefficients) {}

  private static final class Point {
    final int[] index;
    final int lastLetter;
    final Point[] below;
    final @Nullable Point[] above;

    /** The divided differences in the letters up to each. */
    final long[][] stages;

    /** The line in the last letter, and what its factors are to be multiplied by. */
    final Line line;

    final long[] scales;
    long[] factors = {};

    Point(int[] index, int lastLetter, Point[] below, Line line, long[] scales) {
      this.index = index;
      this.lastLetter = lastLetter;
      this.below = below;
      this.line = line;
      this.scales = scales;
      above = new Point[index.length];
      stages = new long[index.length][];
    }

    long[] coefficients() {
      return stages[index.length - 1];
    }
  }

  public Grid(WordField field, int letters, SplittableRandom random) {
    this.field = field;
    this.letters = letters;
    this.random = random;
    dense = new DenseLine(field);
    for (int letter = 0; letter < letters; letter++) {
      nodes.add(new ArrayList<>());
      taken.add(new HashSet<>());
    }
  }

  public long node(int letter, int number) {
    if (number >= field.size() / 2) {
      throw new Unlucky();
    }
    while (nodes.get(letter).size() <= number) {
      long value = random.nextLong(1, field.size());
      if (taken.get(letter).add(value)) {
        nodes.get(letter).add(value);
      }
    }
    return nodes.get(letter).get(number);
  }

  private long[] coordinates(int[] index) {
    long[] point = new long[letters];
    Arrays.setAll(point, letter -> node(letter, index[letter]));
    return point;
  }

  /** The lines through the origin. */
  public List<Line> axes(Source source) {
    long[] origin = coordinates(new int[letters]);
    return IntStream.range(0, letters).mapToObj(i -> source.along(origin, i)).collect(toList());
  }

  /** The terms, with every factor 1 at the origin; null if they take more than so many points. */
  public @Nullable List<Term> interpolate(Source source, List<Line> axes, int mostPoints) {
    long[] ones = new long[axes.get(0).factors().length];
    Arrays.fill(ones, 1);
    Point origin =
        new Point(
            new int[letters], 0, new Point[letters], axes.get(0), scales(axes.get(0), 0, ones));
    evaluate(origin);
    List<Point> points = new ArrayList<>(List.of(origin));
    long bytes = 0;
    for (int next = 0; next < points.size(); next++) {
      Point from = points.get(next);
      for (int letter = from.lastLetter; letter < letters; letter++) {
        Point point = successor(from, letter, source, axes.get(letter));
        if (point != null && evaluate(point)) {
          for (int i = 0; i < letters; i++) {
            if (point.index[i] > 0) {
              point.below[i].above[i] = point;
              bytes += 2L * Long.BYTES * point.coefficients().length;
            }
          }
          points.add(point);
        }
      }
      Watchdog.current().checkMemory(bytes + 32L * letters * points.size());
      if (points.size() > mostPoints) {
        return null;
      }
    }
    return terms(points);
  }

  /** The next point in a direction, unless its coefficients are known to be zero. */
  private @Nullable Point successor(Point from, int letter, Source source, Line axis) {
    if (from.index[letter] >= axis.degree()) {
      return null;
    }
    Point[] below = new Point[letters];
    boolean onAxis = true;
    for (int i = 0; i < letter; i++) {
      if (from.index[i] > 0) {
        Point neighbour = from.below[i].above[letter];
        if (neighbour == null) {
          return null;
        }
        below[i] = neighbour;
        onAxis = false;
      }
    }
    below[letter] = from;
    int[] index = from.index.clone();
    if (index[letter]++ > 0) {
      return new Point(index, letter, below, from.line, from.scales);
    }
    Line line = onAxis ? axis : source.along(coordinates(from.index), letter);
    for (int j = 0; j < from.factors.length; j++) {
      if (line.factors()[j].length != axis.factors()[j].length) {
        throw new Unlucky();
      }
    }
    return new Point(index, letter, below, line, scales(line, letter, from.factors));
  }

  private long[] scales(Line line, int letter, long[] atFirstNode) {
    long[] scales = new long[atFirstNode.length];
    for (int j = 0; j < scales.length; j++) {
      long value = dense.evaluate(line.factors()[j], node(letter, 0));
      if (value == 0 || atFirstNode[j] == 0) {
        throw new Unlucky();
      }
      scales[j] = field.multiply(atFirstNode[j], field.inverse(value));
    }
    return scales;
  }

  /** Finds the point's divided differences, and says whether one is not zero. */
  private boolean evaluate(Point point) {
    Watchdog.poll();
    int number = point.index[point.lastLetter];
    long x = node(point.lastLetter, number);
    long[][] factors = point.line.factors();
    point.factors = new long[factors.length];
    Arrays.setAll(
        point.factors, j -> field.multiply(point.scales[j], dense.evaluate(factors[j], x)));
    long[] values = point.line.values(number, point.factors);
    for (int letter = 0; letter < letters; letter++) {
      values = point.index[letter] == 0 ? values : dividedDifference(point, letter, values);
      point.stages[letter] = values;
    }
    return DenseLine.trimmed(values).length > 0;
  }

  private long[] dividedDifference(Point point, int letter, long[] values) {
    int number = point.index[letter];
    long[] weights = new long[number + 1];
    weights[0] = 1;
    for (int k = 0; k < number; k++) {
      long gap = field.add(node(letter, number), field.negate(node(letter, k)));
      weights[k + 1] = field.multiply(weights[k], gap);
    }
    long scale = field.inverse(weights[number]);
    long[] difference = new long[values.length];
    field.addMultiple(difference, 0, scale, values);
    Point lower = point;
    for (int k = number - 1; k >= 0; k--) {
      lower = lower.below[letter];
      field.addMultiple(
          difference, 0, field.negate(field.multiply(scale, weights[k])), lower.stages[letter]);
    }
    return difference;
  }

  /** From Newton's basis to monomials, a letter at a time. */
  private List<Term> terms(List<Point> points) {
    int length = points.get(points.size() - 1).coefficients().length;
    points.forEach(it -> it.stages[letters - 1] = Arrays.copyOf(it.coefficients(), length));
    for (int letter = 0; letter < letters; letter++) {
      for (Point start : points) {
        if (start.index[letter] == 0) {
          expand(start, letter);
        }
      }
    }
    return points.stream().map(it -> new Term(it.index, it.coefficients())).collect(toList());
  }

  private void expand(Point start, int letter) {
    List<long[]> row = new ArrayList<>();
    for (Point point = start; point != null; point = point.above[letter]) {
      row.add(point.coefficients());
    }
    for (int j = row.size() - 2; j >= 0; j--) {
      Watchdog.poll();
      for (int k = j; k < row.size() - 1; k++) {
        field.addMultiple(row.get(k), 0, field.negate(node(letter, j)), row.get(k + 1));
      }
    }
  }
}
