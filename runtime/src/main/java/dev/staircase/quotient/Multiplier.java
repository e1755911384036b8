package dev.staircase.quotient;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import dev.staircase.linear.Coefficients;
import dev.staircase.linear.DenseMatrix;
import dev.staircase.linear.RowSums;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Multiplication by one element of a finite quotient, modulo a word-size prime. It takes most
 * standard monomials to another one, which costs nothing, and the others to dense rows. For one
 * thread.
 */
public final class Multiplier {
  private static final int LEAST_ROWS_FOR_LANES = 24;
  private static final int PRODUCTS_BEFORE_COPY = 4;

  /** So many columns are copied at a time, as they share the lines of the cache. */
  private static final int BLOCK = 32;

  private final Modulus modulus;

  /** For each standard monomial the one that it becomes, or else the complement of its row. */
  private final int[] images;

  private final long[][] rows;
  private long @Nullable [][] columns;
  private @Nullable InLanes inLanes;
  private @Nullable RowSums rowSums;
  private @Nullable RowSums columnSums;
  private int products;

  Multiplier(Modulus modulus, int[] images, long[][] rows) {
    this.modulus = modulus;
    this.images = images;
    this.rows = rows;
  }

  /** The square matrix whose row b is the image of basis element b. */
  public static Multiplier dense(Modulus modulus, long[][] rows) {
    int[] images = new int[rows.length];
    for (int b = 0; b < images.length; b++) {
      images[b] = ~b;
    }
    return new Multiplier(modulus, images, rows);
  }

  boolean isDense() {
    return rows.length == images.length;
  }

  /** The coordinates of the product with another element. */
  public long[] times(long[] element) {
    Watchdog.poll();
    long[] scales = new long[rows.length];
    for (int b = 0; b < images.length; b++) {
      if (images[b] < 0) {
        scales[~images[b]] = element[b];
      }
    }
    // A few products do not repay a copy of the rows.
    if (++products == PRODUCTS_BEFORE_COPY) {
      rowSums = sums(false);
    }
    long[] product =
        rowSums != null
            ? rowSums.combine(scales)
            : Residues.combine(modulus, scales, rows, rows.length, images.length);
    for (int b = 0; b < images.length; b++) {
      if (images[b] >= 0) {
        product[images[b]] = modulus.add(product[images[b]], element[b]);
      }
    }
    return product;
  }

  /** The element times the first so many powers, from the power 0. */
  public long[][] powers(long[] element, int count) {
    long[][] powers = new long[count][];
    for (int i = 0; i < count; i++) {
      powers[i] = i == 0 ? element : times(powers[i - 1]);
    }
    return powers;
  }

  /** The linear functional that multiplies and then applies the given one. */
  public long[] before(long[] functional) {
    Watchdog.poll();
    long[] values = rowsTimes(functional);
    long[] composed = new long[images.length];
    for (int b = 0; b < images.length; b++) {
      composed[b] = images[b] < 0 ? values[~images[b]] : functional[images[b]];
    }
    return composed;
  }

  /** Lanes would hold a wide residue in several doubles, and a small matrix does not repay them. */
  private long[] rowsTimes(long[] functional) {
    if (!modulus.isNarrow() || rows.length < LEAST_ROWS_FOR_LANES) {
      return Residues.combine(modulus, functional, columns(), images.length, rows.length);
    }
    if (inLanes == null && columnSums == null) {
      columnSums = sums(true);
    }
    if (columnSums != null) {
      return columnSums.combine(functional);
    }
    if (inLanes == null) {
      inLanes = new InLanes();
    }
    return inLanes.times(functional);
  }

  private @Nullable RowSums sums(boolean ofColumns) {
    int count = ofColumns ? images.length : rows.length;
    RowSums sums = RowSums.of(modulus, count, ofColumns ? rows.length : images.length);
    for (int first = 0; sums != null && first < count; first += BLOCK) {
      int end = Math.min(count, first + BLOCK);
      long[][] block = ofColumns ? columns(first, end) : Arrays.copyOfRange(rows, first, end);
      for (int i = first; i < end; i++) {
        sums.set(i, block[i - first]);
      }
    }
    return sums;
  }

  private long[][] columns(int first, int end) {
    long[][] block = new long[end - first][rows.length];
    for (int row = 0; row < rows.length; row++) {
      long[] entries = rows[row];
      for (int b = first; b < end; b++) {
        block[b - first][row] = entries[b];
      }
    }
    Watchdog.poll();
    return block;
  }

  private final class InLanes {
    private final Field field = Field.modulo(modulus.prime());
    private final DenseMatrix matrix = new DenseMatrix(field, rows.length, images.length);
    private final Coefficients vector = new Coefficients(field);
    private final Coefficients products = new Coefficients(field);

    InLanes() {
      vector.extend(images.length);
      products.extend(rows.length);
      for (int row = 0; row < rows.length; row++) {
        Watchdog.poll();
        for (int b = 0; b < images.length; b++) {
          if (rows[row][b] != 0) {
            vector.set(0, modulus.negate(rows[row][b]));
            matrix.set(row, b, vector, 0);
          }
        }
      }
    }

    long[] times(long[] functional) {
      for (int b = 0; b < functional.length; b++) {
        vector.set(b, functional[b]);
      }
      matrix.negatedProducts(vector, products);
      long[] values = new long[rows.length];
      Arrays.setAll(values, products::get);
      return values;
    }
  }

  private long[][] columns() {
    if (columns == null) {
      columns = columns(0, images.length);
    }
    return columns;
  }
}
