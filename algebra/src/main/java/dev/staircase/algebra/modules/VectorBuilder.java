package dev.staircase.algebra.modules;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.control.Watchdog;
import dev.staircase.field.Rational;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Collects the terms of a vector in any order. */
final class VectorBuilder {
  private final PolynomialRing ring;
  private final int length;
  private final Map<Integer, PolynomialBuilder> entries = new HashMap<>();

  VectorBuilder(PolynomialRing ring, int length) {
    this.ring = ring;
    this.length = length;
  }

  void add(int position, Rational coefficient, int[] exponents) {
    entries.computeIfAbsent(position, unused -> ring.builder()).add(coefficient, exponents);
  }

  ModuleVector build() {
    Watchdog.poll();
    SortedMap<Integer, Polynomial> built = new TreeMap<>();
    entries.forEach((position, entry) -> built.put(position, entry.build()));
    return new ModuleVector(ring, length, built);
  }
}
