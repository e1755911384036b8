package dev.staircase.algebra.modules;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.control.Watchdog;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.RingMismatchException;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable column of polynomials. Its positions are numbered from 0. */
public final class ModuleVector {
  private final PolynomialRing ring;
  private final int length;
  private final SortedMap<Integer, Polynomial> support;

  /** Takes over the map. */
  ModuleVector(PolynomialRing ring, int length, SortedMap<Integer, Polynomial> entries) {
    this.ring = ring;
    this.length = length;
    entries.values().removeIf(Polynomial::isZero);
    support = Collections.unmodifiableSortedMap(entries);
  }

  static ModuleVector of(PolynomialRing ring, List<Polynomial> entries) {
    SortedMap<Integer, Polynomial> support = new TreeMap<>();
    for (Polynomial entry : entries) {
      requireRing(ring, entry.ring());
      support.put(support.size(), entry);
    }
    return new ModuleVector(ring, entries.size(), support);
  }

  static void requireRing(PolynomialRing expected, PolynomialRing actual) {
    if (!expected.equals(actual)) {
      throw new RingMismatchException(
          "an element over " + actual + " cannot be used over " + expected);
    }
  }

  void requireShape(PolynomialRing expectedRing, int expectedLength) {
    requireRing(expectedRing, ring);
    if (length != expectedLength) {
      throw new InvalidArgumentException(
          "a vector of length " + length + " stands where length " + expectedLength + " is needed");
    }
  }

  public PolynomialRing ring() {
    return ring;
  }

  public int length() {
    return length;
  }

  public Polynomial get(int position) {
    if (position < 0 || position >= length) {
      throw new InvalidArgumentException(
          "there is no position " + position + " in a vector of length " + length);
    }
    return support.getOrDefault(position, ring.zero());
  }

  public List<Polynomial> entries() {
    return IntStream.range(0, length).mapToObj(this::get).toList();
  }

  /** The entries that are not zero, by position. */
  SortedMap<Integer, Polynomial> support() {
    return support;
  }

  public boolean isZero() {
    return support.isEmpty();
  }

  public ModuleVector add(ModuleVector other) {
    other.requireShape(ring, length);
    Watchdog.poll();
    SortedMap<Integer, Polynomial> sum = new TreeMap<>(support);
    other.support.forEach((position, entry) -> sum.merge(position, entry, Polynomial::add));
    return new ModuleVector(ring, length, sum);
  }

  public ModuleVector subtract(ModuleVector other) {
    return add(other.negate());
  }

  public ModuleVector negate() {
    return map(ring, Polynomial::negate);
  }

  public ModuleVector multiply(Polynomial factor) {
    requireRing(ring, factor.ring());
    return map(ring, factor::multiply);
  }

  ModuleVector map(PolynomialRing target, UnaryOperator<Polynomial> function) {
    Watchdog.poll();
    SortedMap<Integer, Polynomial> images = new TreeMap<>(support);
    images.replaceAll((position, entry) -> function.apply(entry));
    return new ModuleVector(target, length, images);
  }

  /**
   * Moves each entry by an offset into a vector of another length, and drops what falls outside.
   */
  ModuleVector shifted(int offset, int newLength) {
    Watchdog.poll();
    SortedMap<Integer, Polynomial> moved = new TreeMap<>();
    support
        .subMap(-offset, newLength - offset)
        .forEach((position, entry) -> moved.put(position + offset, entry));
    return new ModuleVector(ring, newLength, moved);
  }

  ModuleVector followedBy(ModuleVector other) {
    int total = length + other.length;
    return shifted(0, total).add(other.shifted(length, total));
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof ModuleVector that
        && length == that.length
        && ring.equals(that.ring)
        && support.equals(that.support);
  }

  @Override
  public int hashCode() {
    return 31 * support.hashCode() + length;
  }

  /** As {@code (x^2, 0, y - 1)}. */
  @Override
  public String toString() {
    return entries().stream().map(Polynomial::toString).collect(Collectors.joining(", ", "(", ")"));
  }
}
