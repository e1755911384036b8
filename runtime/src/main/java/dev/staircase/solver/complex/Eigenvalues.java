package dev.staircase.solver.complex;

import java.util.Arrays;

/** Francis's double-shift QR iteration on a Hessenberg matrix, without eigenvectors. */
public final class Eigenvalues {
  private static final int MAX_SWEEPS = 60;
  private static final double EPSILON = 0x1p-52;

  /** One of each conjugate pair, and every real eigenvalue. */
  public final double[] real;

  public final double[] imaginary;
  private int count;

  public Eigenvalues(int size) {
    real = new double[size];
    imaginary = new double[size];
  }

  /**
   * Destroys the matrix, and returns how many values it stored: too few if the iteration stalls.
   */
  public int find(double[][] h) {
    for (int i = 2; i < h.length; i++) {
      Arrays.fill(h[i], 0, i - 1, 0);
    }
    count = 0;
    int sweeps = 0;
    int last = h.length - 1;
    while (last >= 0 && sweeps < MAX_SWEEPS) {
      int first = startOfBlock(h, last);
      if (first < last - 1) {
        sweep(h, first, last, ++sweeps % 10 == 0);
        continue;
      }
      if (first == last) {
        add(h[last][last], 0);
      } else {
        addPair(h[first][first], h[first][last] * h[last][first], h[last][last]);
      }
      last = first - 1;
      sweeps = 0;
    }
    return count;
  }

  private static int startOfBlock(double[][] h, int last) {
    for (int i = last; i > 0; i--) {
      if (Math.abs(h[i][i - 1]) <= EPSILON * (Math.abs(h[i - 1][i - 1]) + Math.abs(h[i][i]))) {
        h[i][i - 1] = 0;
        return i;
      }
    }
    return 0;
  }

  private void addPair(double top, double offDiagonalProduct, double bottom) {
    double half = (top - bottom) / 2;
    double discriminant = half * half + offDiagonalProduct;
    if (discriminant < 0) {
      add(bottom + half, Math.sqrt(-discriminant));
    } else {
      double offset = half + Math.copySign(Math.sqrt(discriminant), half);
      add(bottom + offset, 0);
      add(offset == 0 ? bottom : bottom - offDiagonalProduct / offset, 0);
    }
  }

  private void add(double realPart, double imaginaryPart) {
    real[count] = realPart;
    imaginary[count++] = imaginaryPart;
  }

  /**
   * Chases one bulge down the block. An exceptional shift breaks the cycles of symmetric spectra.
   */
  private static void sweep(double[][] h, int first, int last, boolean exceptional) {
    double a = h[last - 1][last - 1];
    double d = h[last][last];
    double offDiagonalProduct = h[last - 1][last] * h[last][last - 1];
    if (exceptional) {
      double spread = Math.abs(h[last][last - 1]) + Math.abs(h[last - 1][last - 2]);
      d += 0.75 * spread;
      a = d;
      offDiagonalProduct = -0.4375 * spread * spread;
    }
    double corner = h[first][first];
    double x =
        ((corner - a) * (corner - d) - offDiagonalProduct) / h[first + 1][first]
            + h[first][first + 1];
    double y = (h[first + 1][first + 1] - d) + (corner - a);
    double z = h[first + 2][first + 1];
    for (int k = first; k < last; k++) {
      if (k > first) {
        x = h[k][k - 1];
        y = h[k + 1][k - 1];
        z = k + 2 <= last ? h[k + 2][k - 1] : 0;
      }
      double scale = Math.abs(x) + Math.abs(y) + Math.abs(z);
      // The next step waits for this one, so it divides only where a square would not fit.
      if (1e-100 < scale && scale < 1e100) {
        reflect(h, first, last, k, x, y, z);
      } else if (scale > 0) {
        reflect(h, first, last, k, x / scale, y / scale, z / scale);
      }
    }
  }

  /** Applies, on both sides, the reflection of rows k to k + 2 that maps (x, y, z) to an axis. */
  private static void reflect(
      double[][] h, int first, int last, int k, double x, double y, double z) {
    double length = Math.copySign(Math.sqrt(x * x + y * y + z * z), x);
    double weight = (x + length) / length;
    double v1 = y / (x + length);
    double v2 = z / (x + length);
    // In the last step v2 is 0, and any row may stand in for the third.
    int third = Math.min(k + 2, last);
    double[] row0 = h[k];
    double[] row1 = h[k + 1];
    double[] row2 = h[third];
    for (int j = Math.max(first, k - 1); j <= last; j++) {
      double dot = weight * (row0[j] + v1 * row1[j] + v2 * row2[j]);
      row0[j] -= dot;
      row1[j] -= dot * v1;
      row2[j] -= dot * v2;
    }
    if (k > first) {
      row1[k - 1] = 0;
      row2[k - 1] = 0;
    }
    for (int i = first; i <= Math.min(k + 3, last); i++) {
      double[] row = h[i];
      double dot = weight * (row[k] + v1 * row[k + 1] + v2 * row[third]);
      row[k] -= dot;
      row[k + 1] -= dot * v1;
      row[third] -= dot * v2;
    }
  }
}
