package dev.staircase.quotient;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import dev.staircase.linear.RowSums;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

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

  /** The same normal forms, where products with them are quicker so. */
  private final @Nullable RowSums sums;

  private long bytes;

  /** The tails are the coordinates of each element of the basis less its lead, in a new array. */
  ResidueAlgebra(Field field, Staircase staircase, int leadCount, IntFunction<long[]> tails) {
    this.field = field;
    this.staircase = staircase;
    this.leadCount = leadCount;
    this.tails = tails;
    modulus = Modulus.of(field);
    size = staircase.size();
    border = new long[staircase.sizeWithBorder()][];
    variables = new Multiplier[staircase.variableCount()];
    sums = RowSums.of(modulus, border.length, size);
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
    long[][] each = new long[scales.length][];
    Arrays.setAll(each, this::variable);
    return by(Residues.combine(modulus, scales, each, each.length, size));
  }

  /** The product of an element with each standard monomial. */
  private long[][] multiples(long[] element) {
    Watchdog.current().checkMemory(bytes + 2L * Long.BYTES * size * size);
    long[][] rows = new long[size][];
    rows[0] = element;
    // A parent has no later variable. One after another, their normal forms stay in the cache.
    for (int variable = 0; variable < variables.length; variable++) {
      for (int b = 1; b < size; b++) {
        if (staircase.factor(b) == variable) {
          rows[b] = multiply(variable, rows[staircase.parent(b)]);
        }
      }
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
        long[] form = tails.apply(next - size);
        Arrays.setAll(form, b -> modulus.negate(form[b]));
        keep(next, form);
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
    int variable = staircase.factor(monomial);
    for (int b = size - 1; b >= 0; b--) {
      int product = staircase.product(variable, b);
      if (product >= size && border[product] == null && parent[b] != 0) {
        waiting.push(product);
      }
    }
    if (waiting.element() == monomial) {
      keep(monomial, multiply(variable, parent));
    }
  }

  private void keep(int monomial, long[] normalForm) {
    reserve(1);
    border[monomial] = normalForm;
    if (sums != null) {
      bytes += (long) size * Integer.BYTES;
      sums.set(monomial, normalForm);
    }
  }

  /**
   * The product of a variable and an element. It needs no normal form for a coordinate that is
   * zero.
   */
  long[] multiply(int variable, long[] element) {
    Watchdog.poll();
    int[] monomials = staircase.products(variable);
    for (int b = 0; b < size; b++) {
      if (monomials[b] >= size && border[monomials[b]] == null && element[b] != 0) {
        normalForm(monomials[b]);
      }
    }
    long[] product = sumOverBorder(monomials, element);
    for (int b = 0; b < size; b++) {
      if (monomials[b] < size) {
        product[monomials[b]] = modulus.add(product[monomials[b]], element[b]);
      }
    }
    return product;
  }

  /** The normal forms of those monomials that are not standard, each times its scale. */
  private long[] sumOverBorder(int[] monomials, long[] scales) {
    if (sums != null) {
      for (int b = 0; b < size; b++) {
        if (monomials[b] >= size) {
          sums.add(monomials[b], scales[b]);
        }
      }
      return sums.drain();
    }
    long[] wanted = new long[size];
    long[][] rows = new long[size][];
    int count = 0;
    for (int b = 0; b < size; b++) {
      if (monomials[b] >= size) {
        wanted[count] = scales[b];
        rows[count++] = border[monomials[b]];
      }
    }
    return Residues.combine(modulus, wanted, rows, count, size);
  }
}
