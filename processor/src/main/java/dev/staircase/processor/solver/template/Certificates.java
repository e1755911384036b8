package dev.staircase.processor.solver.template;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Modulus;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Combinations of shifts that give the wanted relations, and the syzygies that may be added to
 * them. Each syzygy can be spent to do without a shift, and the art is to lose several at once
 * (Martyushev, Vráblíková and Pajdla 2022). A vector has an entry for each shift.
 */
final class Certificates {
  private final Modulus modulus;
  private final List<int[]> targets;
  private final List<int[]> syzygies;

  Certificates(Modulus modulus, List<int[]> targets, List<int[]> syzygies) {
    this.modulus = modulus;
    this.targets = targets;
    this.syzygies = syzygies;
  }

  Certificates copy() {
    return new Certificates(modulus, deepCopy(targets), deepCopy(syzygies));
  }

  private static List<int[]> deepCopy(List<int[]> vectors) {
    return new ArrayList<>(vectors.stream().map(int[]::clone).toList());
  }

  BitSet rowsInUse() {
    BitSet used = new BitSet();
    for (int[] target : targets) {
      for (int row = 0; row < target.length; row++) {
        if (target[row] != 0) {
          used.set(row);
        }
      }
    }
    return used;
  }

  /** Does without all of these shifts, or else changes nothing. */
  void removeIfPossible(List<Integer> rows) {
    Certificates trial =
        new Certificates(modulus, restrict(targets, rows), restrict(syzygies, rows));
    for (int i = 0; i < rows.size(); i++) {
      trial.remove(i);
    }
    if (trial.rowsInUse().isEmpty()) {
      rows.forEach(this::remove);
    }
  }

  private static List<int[]> restrict(List<int[]> vectors, List<Integer> rows) {
    List<int[]> parts = new ArrayList<>();
    for (int[] vector : vectors) {
      int[] part = new int[rows.size()];
      for (int i = 0; i < part.length; i++) {
        part[i] = vector[rows.get(i)];
      }
      parts.add(part);
    }
    return parts;
  }

  /** Spends every syzygy, each time on the largest set of shifts that vanish together. */
  void removeRedundantRows() {
    Random random = new Random(syzygies.size());
    while (!syzygies.isEmpty()) {
      int[] first = mix(syzygies, random);
      int[] second = mix(syzygies, random);
      Echelon.subtractMultiple(second, 1, mix(targets, random), 0, modulus.prime());
      // Shifts vanish together if their entries are proportional, which two random sums detect.
      Map<Long, Integer> sizes = new HashMap<>();
      int best = -1;
      int bestSize = 0;
      for (int row = first.length - 1; row >= 0; row--) {
        if (first[row] != 0) {
          long ratio = modulus.multiply(second[row], modulus.inverse(first[row]));
          int size = sizes.merge(ratio, 1, Integer::sum);
          best = size > bestSize ? row : best;
          bestSize = Math.max(size, bestSize);
        }
      }
      if (best >= 0) {
        remove(best);
      }
    }
  }

  private int[] mix(List<int[]> vectors, Random random) {
    int[] sum = new int[vectors.get(0).length];
    for (int[] vector : vectors) {
      long factor = random.nextInt((int) modulus.prime());
      Echelon.subtractMultiple(sum, factor, vector, 0, modulus.prime());
    }
    return sum;
  }

  private void remove(int row) {
    Watchdog.poll();
    for (int s = 0; s < syzygies.size(); s++) {
      if (syzygies.get(s)[row] != 0) {
        int[] spent = syzygies.remove(s);
        cancel(targets, spent, row);
        cancel(syzygies, spent, row);
        return;
      }
    }
  }

  private void cancel(List<int[]> vectors, int[] spent, int row) {
    long inverse = modulus.inverse(spent[row]);
    int from = Echelon.firstNonZero(spent);
    for (int[] vector : vectors) {
      if (vector[row] != 0) {
        long factor = modulus.multiply(vector[row], inverse);
        Echelon.subtractMultiple(vector, factor, spent, from, modulus.prime());
      }
    }
  }
}
