package dev.staircase.solver;

/** Estimates every complex root from the eigenvalues of one scheme's action matrix. */
final class CarefulPath {
  private final Scheme scheme;
  private final Template template;
  private final Reduction reduction;
  private final ActionMatrix matrix;
  private final Eigenvalues eigenvalues;

  /** The relation at the head of each chain, in the monomials at the feet of all chains. */
  private final double[][] relations;

  /** The values of the basis monomials at a root. */
  private final double[] monomials;

  private final double[] estimate;

  CarefulPath(Scheme scheme) {
    this.scheme = scheme;
    template = scheme.last;
    reduction = new Reduction(scheme);
    matrix = new ActionMatrix(template.basis);
    eigenvalues = new Eigenvalues(template.basis);
    relations = new double[scheme.chainLengths.length][2 * scheme.chainLengths.length];
    monomials = new double[2 * template.basis];
    estimate = new double[2 * scheme.unknownColumns.length];
  }

  void collect(double[] parameters, RootPool pool, boolean fullPivoting) {
    if (!reduction.run(parameters, fullPivoting)) {
      return;
    }
    matrix.load(scheme, reduction.reduced);
    matrix.balance();
    ActionMatrix.reduceToHessenberg(matrix.entries);
    int count = eigenvalues.find(matrix.entries);
    for (int i = 0; i < count && !pool.isComplete(); i++) {
      if (findEigenvector(eigenvalues.real[i], eigenvalues.imaginary[i])) {
        readUnknowns();
        pool.offer(estimate);
      }
    }
  }

  private boolean findEigenvector(double real, double imaginary) {
    int chains = relations.length;
    for (int row = 0; row < chains; row++) {
      fillRelation(row, real, imaginary);
    }
    if (!ComplexVectors.solve(relations, chains - 1, chains)) {
      return false;
    }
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
    return true;
  }

  private void fillRelation(int row, double real, double imaginary) {
    double[] relation = relations[row];
    int at = row * template.basis;
    for (int chain = 0; chain < relations.length; chain++) {
      double re = chain == row ? -1 : 0;
      double im = 0;
      for (int i = 0; i < scheme.chainLengths[chain]; i++) {
        double next = re * real - im * imaginary + reduction.reduced[at++];
        im = re * imaginary + im * real;
        re = next;
      }
      relation[2 * chain] = re;
      relation[2 * chain + 1] = im;
    }
  }

  private void readUnknowns() {
    for (int part = 0; part < estimate.length; part++) {
      estimate[part] = scheme.unknown(part / 2, reduction.reduced, monomials, 2, part % 2);
    }
  }
}
