package dev.staircase.quotient;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntFunction;

/**
 * A finite quotient other than zero, modulo a word-size prime, in dense coordinates. Normal forms
 * of border monomials are computed when first needed. For one thread.
 */
public final class ResidueAlgebra {
  private final Field field;
  private final Modulus modulus;
  private final Staircase staircase;
  private final int size;
  private final int leadCount;
  private final IntFunction<long[]> tails;
  private final long[][] border;
  private final Multiplier[] variables;
  private long bytes;

  /** The tails are the coordinates of each element of the basis less its lead. */
  ResidueAlgebra(Field field, Staircase staircase, int leadCount, IntFunction<long[]> tails) {
    this.field = field;
    this.staircase = staircase;
    this.leadCount = leadCount;
    this.tails = tails;
    modulus = Modulus.of(field);
    size = staircase.size();
    border = new long[staircase.sizeWithBorder()][];
    variables = new Multiplier[staircase.variableCount()];
  }

  public Field field() {
    return field;
  }

  public Modulus modulus() {
    return modulus;
  }

  public int size() {
    return size;
  }

  public int variableCount() {
    return variables.length;
  }

  /** Books memory for this many more vectors. */
  public void reserve(long vectors) {
    bytes += vectors * size * Long.BYTES;
    Watchdog.current().checkMemory(bytes);
  }

  /** The coordinates of a variable, which the caller does not change. */
  public long[] variable(int variable) {
    return coordinates(staircase.product(variable, 0));
  }

  private long[] coordinates(int monomial) {
    return monomial < size ? Residues.unit(size, monomial) : normalForm(monomial);
  }

  public Multiplier byVariable(int variable) {
    if (variables[variable] == null) {
      int[] images = new int[size];
      long[][] rows = new long[size][];
      int count = 0;
      for (int b = 0; b < size; b++) {
        images[b] = staircase.product(variable, b);
        if (images[b] >= size) {
          rows[count] = normalForm(images[b]);
          images[b] = ~count++;
        }
      }
      reserve(count);
      variables[variable] = new Multiplier(modulus, images, Arrays.copyOf(rows, count));
    }
    return variables[variable];
  }

  public Multiplier by(long[] element) {
    for (int variable = variables.length - 1; variable >= 0; variable--) {
      if (Arrays.equals(element, variable(variable))) {
        return byVariable(variable);
      }
    }
    return Multiplier.dense(modulus, multiples(element));
  }

  /** Multiplication by a combination of the variables. */
  public Multiplier byLinearForm(long[] scales) {
    int last = scales.length - 1;
    if (Arrays.equals(scales, Residues.unit(scales.length, last))) {
      return byVariable(last);
    }
    Watchdog.current().checkMemory(bytes + 4L * Long.BYTES * size * size);
    long[][] rows = new long[size][];
    long[][] products = new long[scales.length][];
    for (int b = 0; b < size; b++) {
      for (int variable = 0; variable <= last; variable++) {
        products[variable] = coordinates(staircase.product(variable, b));
      }
      rows[b] = Residues.combine(modulus, scales, products, scales.length, size);
      Watchdog.poll();
    }
    return Multiplier.dense(modulus, rows);
  }

  /** The product of an element with each standard monomial. */
  private long[][] multiples(long[] element) {
    Watchdog.current().checkMemory(bytes + 2L * Long.BYTES * size * size);
    long[][] rows = new long[size][];
    rows[0] = element;
    for (int b = 1; b < size; b++) {
      rows[b] = byVariable(staircase.factor(b)).times(rows[staircase.parent(b)]);
    }
    return rows;
  }

  /**
   * The trace of multiplication, as a functional. It sums, over the standard monomials b, the
   * coordinate b of the product with b: by Horner's rule, from the top of the staircase down.
   */
  public long[] trace() {
    reserve(size);
    long[][] sums = new long[size][];
    Arrays.setAll(sums, b -> Residues.unit(size, b));
    for (int b = size - 1; b > 0; b--) {
      long[] composed = byVariable(staircase.factor(b)).before(sums[b]);
      Residues.subtractMultiple(
          modulus, sums[staircase.parent(b)], modulus.negate(1), composed, size);
    }
    return sums[0];
  }

  /** Each monomial waits only for smaller ones, on a stack that may grow as deep as the border. */
  private long[] normalForm(int monomial) {
    if (border[monomial] != null) {
      return border[monomial];
    }
    Deque<Integer> waiting = new ArrayDeque<>();
    waiting.push(monomial);
    while (!waiting.isEmpty()) {
      int next = waiting.element();
      if (border[next] != null) {
        waiting.pop();
      } else if (next < size + leadCount) {
        reserve(1);
        border[next] = Residues.scale(modulus, tails.apply(next - size), modulus.negate(1));
      } else if (border[staircase.parent(next)] == null) {
        waiting.push(staircase.parent(next));
      } else {
        multiplyParent(next, waiting);
      }
      Watchdog.poll();
    }
    return border[monomial];
  }

  /** Finds the normal form from that of the parent, or else pushes what is missing. */
  private void multiplyParent(int monomial, Deque<Integer> waiting) {
    long[] parent = border[staircase.parent(monomial)];
    int[] images = new int[size];
    long[][] rows = new long[size][];
    int count = 0;
    for (int b = size - 1; b >= 0; b--) {
      // A zero coordinate may go anywhere, and its own multiple need not be known.
      images[b] = parent[b] == 0 ? 0 : staircase.product(staircase.factor(monomial), b);
      if (images[b] >= size) {
        if (border[images[b]] == null) {
          waiting.push(images[b]);
        }
        rows[count] = border[images[b]];
        images[b] = ~count++;
      }
    }
    if (waiting.element() == monomial) {
      reserve(1);
      border[monomial] = new Multiplier(modulus, images, Arrays.copyOf(rows, count)).times(parent);
    }
  }
}
