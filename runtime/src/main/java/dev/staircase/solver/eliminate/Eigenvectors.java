package dev.staircase.solver.eliminate;

import dev.staircase.solver.plan.Scheme;

/** The solution that belongs to an eigenvalue, in complex numbers, by a quick or a sharp method. */
public final class Eigenvectors {
  private final Hessenberg hessenberg;
  private final ActionMatrix matrix;
  private final Scheme scheme;
  private final double[] mirror;

  /** The relation at the head of each chain, in the monomials at the feet of all chains. */
  private final double[][] relations;

  /** The values of the basis monomials. */
  private final double[] monomials;

  public Eigenvectors(Hessenberg hessenberg, double[] mirror) {
    this.hessenberg = hessenberg;
    this.mirror = mirror;
    matrix = hessenberg.matrix;
    scheme = matrix.scheme;
    relations = new double[scheme.chainLengths.length][2 * scheme.chainLengths.length];
    monomials = new double[2 * scheme.degree];
  }

  /** Costs the square of the degree, after {@link Hessenberg#prepareReadings}. */
  public void estimateQuickly(double real, double imaginary, double[] point) {
    hessenberg.readUnknowns(real, imaginary, point);
    undoSquaring(real, imaginary, point);
  }

  /** Costs the cube of the number of chains, and does not inherit the Hessenberg form's errors. */
  public void estimateSharply(double real, double imaginary, double[] point) {
    int chains = relations.length;
    for (int row = 0; row < chains; row++) {
      fillRelation(row, real, imaginary);
    }
    ComplexVectors.solve(relations, chains - 1, chains);
    int at = monomials.length;
    for (int chain = chains - 1; chain >= 0; chain--) {
      double re = chain == chains - 1 ? 1 : -relations[chain][2 * chains - 2];
      double im = chain == chains - 1 ? 0 : -relations[chain][2 * chains - 1];
      for (int i = 0; i < scheme.chainLengths[chain]; i++) {
        monomials[--at] = im;
        monomials[--at] = re;
        double next = re * real - im * imaginary;
        im = re * imaginary + im * real;
        re = next;
      }
    }
    for (int part = 0; part < point.length; part++) {
      point[part] = read(scheme.unknownRows[part / 2], part % 2);
    }
    undoSquaring(real, imaginary, point);
  }

  private void fillRelation(int row, double real, double imaginary) {
    double[] relation = relations[row];
    int at = 0;
    for (int chain = 0; chain < relations.length; chain++) {
      double re = chain == row ? -1 : 0;
      double im = 0;
      for (int i = 0; i < scheme.chainLengths[chain]; i++) {
        double next = re * real - im * imaginary + matrix.reduced(row, at++);
        im = re * imaginary + im * real;
        re = next;
      }
      relation[2 * chain] = re;
      relation[2 * chain + 1] = im;
    }
  }

  private double read(int row, int part) {
    if (row >= scheme.reducedRows) {
      return monomials[2 * (row - scheme.reducedRows) + part];
    }
    double value = 0;
    for (int b = 0; b < scheme.degree; b++) {
      value += matrix.reduced(row, b) * monomials[2 * b + part];
    }
    return value;
  }

  /** Divides each unknown that changes sign by a square root of the eigenvalue. */
  private void undoSquaring(double real, double imaginary, double[] point) {
    if (!scheme.action.squared) {
      return;
    }
    double modulus = Math.sqrt(real * real + imaginary * imaginary);
    double larger = Math.sqrt((modulus + Math.abs(real)) / 2);
    double smaller = imaginary / (2 * larger);
    double re = (real >= 0 ? larger : smaller) / modulus;
    double im = (real >= 0 ? smaller : larger) / -modulus;
    for (int j = 0; j < mirror.length; j++) {
      if (mirror[j] < 0) {
        double product = point[2 * j] * re - point[2 * j + 1] * im;
        point[2 * j + 1] = point[2 * j] * im + point[2 * j + 1] * re;
        point[2 * j] = product;
      }
    }
  }
}
