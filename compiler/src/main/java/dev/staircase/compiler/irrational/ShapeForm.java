package dev.staircase.compiler.irrational;

import dev.staircase.compiler.formula.Monomial;
import dev.staircase.field.Modulus;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The shape lemma's form of a finite set of solutions: each coordinate is a polynomial in t, at the
 * roots of one squarefree polynomial. Coefficients come lowest first.
 *
 * @param zeros for each coordinate, at how many of the roots it is zero
 */
record ShapeForm(List<Twin> polynomial, List<List<Twin>> coordinates, List<Integer> zeros) {
  /** So many that a linear form all but always tells the solutions apart. */
  private static final int WEIGHTS = 1 << 16;

  /** Takes a finite ideal other than the unit ideal. Then t is a random linear form. */
  static ShapeForm of(TwinBasis basis) {
    return new Search(basis).form();
  }

  /** The degree of the greatest common divisor, by Euclid's algorithm on the residues. */
  private static int commonRoots(List<Twin> f, List<Twin> g, Modulus modulus) {
    long[] a = trimmed(f.stream().mapToLong(Twin::residue).toArray());
    long[] b = trimmed(g.stream().mapToLong(Twin::residue).toArray());
    while (b.length > 0) {
      long inverse = modulus.inverse(b[b.length - 1]);
      for (int shift = a.length - b.length; shift >= 0; shift--) {
        long factor = modulus.multiply(a[shift + b.length - 1], inverse);
        for (int j = 0; j < b.length; j++) {
          a[shift + j] = modulus.subtract(a[shift + j], modulus.multiply(factor, b[j]));
        }
      }
      long[] remainder = trimmed(a);
      a = b;
      b = remainder;
    }
    return a.length - 1;
  }

  private static long[] trimmed(long[] coefficients) {
    int length = coefficients.length;
    while (length > 0 && coefficients[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(coefficients, length);
  }

  /** Linear algebra in the quotient ring, modulo the nilpotent elements that have been found. */
  private static final class Search {
    private final TwinBasis basis;
    private final TwinField field;
    private final List<Monomial> standard;
    private final int size;
    private final TwinSpan nilpotent;
    private final IdentityHashMap<TwinPolynomial, List<Twin[]>> matrices = new IdentityHashMap<>();
    private final List<TwinPolynomial> variables = new ArrayList<>();

    Search(TwinBasis basis) {
      this.basis = basis;
      field = basis.field;
      standard = basis.standardMonomials();
      size = standard.size();
      nilpotent = new TwinSpan(field, size);
      for (int v = 0; v < basis.variables; v++) {
        variables.add(new TwinPolynomial(List.of(Monomial.variable(v)), List.of(field.of(1))));
      }
    }

    ShapeForm form() {
      Random random = new Random(1);
      while (true) {
        TwinPolynomial t =
            new TwinPolynomial(
                variables.stream().map(it -> it.monomials().get(0)).toList(),
                variables.stream().map(it -> field.of(1 + random.nextInt(WEIGHTS))).toList());
        TwinSpan powers = nilpotent.copy();
        List<Twin> f = annihilator(t, at(t, List.of(field.of(1))), powers);
        List<Twin> slope =
            IntStream.range(1, f.size())
                .mapToObj(k -> field.multiply(field.of(k), f.get(k)))
                .toList();
        int repeated = commonRoots(f, slope, field.modulus);
        field.record(repeated);
        if (repeated > 0) {
          // The annihilator of f' modulo f is the squarefree part of f.
          addNilpotent(at(t, annihilator(t, at(t, slope), nilpotent.copy())));
        } else if (powers.dimension() == size) {
          return inPowers(f, powers);
        }
      }
    }

    private ShapeForm inPowers(List<Twin> f, TwinSpan powers) {
      List<List<Twin>> coordinates = new ArrayList<>();
      for (Twin[] variable : basis.normalForms(variables, standard)) {
        Twin[] tagged = tagged(variable);
        powers.add(tagged);
        coordinates.add(
            Arrays.stream(tagged, size, size + f.size() - 1).map(field::negate).toList());
      }
      List<Integer> zeros =
          coordinates.stream().map(g -> commonRoots(f, g, field.modulus)).toList();
      zeros.forEach(field::record);
      return new ShapeForm(f, coordinates, zeros);
    }

    /**
     * A least polynomial in t that takes the element into the span, which grows. Each vector is
     * reduced before it is multiplied, as Hessenberg does: plain powers are all but parallel.
     */
    private List<Twin> annihilator(TwinPolynomial t, Twin[] element, TwinSpan span) {
      Twin[] vector = tagged(element);
      vector[size] = field.of(1);
      int degree = 0;
      for (; span.add(vector); degree++) {
        Twin[] next = tagged(times(t, vector));
        System.arraycopy(vector, size, next, size + 1, size);
        vector = next;
      }
      return List.of(Arrays.copyOfRange(vector, size, size + degree + 1));
    }

    private Twin[] tagged(Twin[] element) {
      Twin[] tagged = Twin.zeros(2 * size + 1);
      System.arraycopy(element, 0, tagged, 0, size);
      return tagged;
    }

    /** Adds the whole ideal of an element. */
    private void addNilpotent(Twin[] element) {
      Deque<Twin[]> waiting = new ArrayDeque<>();
      waiting.add(element);
      while (!waiting.isEmpty()) {
        Twin[] next = tagged(waiting.remove());
        if (nilpotent.add(next)) {
          variables.forEach(variable -> waiting.add(times(variable, next)));
        }
      }
    }

    /** A polynomial in t as an element, by Horner's rule. */
    private Twin[] at(TwinPolynomial t, List<Twin> polynomial) {
      Twin[] sum = Twin.zeros(size);
      for (int k = polynomial.size() - 1; k >= 0; k--) {
        sum = times(t, sum);
        sum[0] = field.plusProduct(sum[0], field.of(1), polynomial.get(k));
      }
      return sum;
    }

    private Twin[] times(TwinPolynomial factor, Twin[] element) {
      List<Twin[]> matrix =
          matrices.computeIfAbsent(
              factor, f -> basis.normalForms(standard.stream().map(f::times).toList(), standard));
      Twin[] product = Twin.zeros(size);
      for (int i = 0; i < size; i++) {
        field.addMultiple(product, field.cleaned(element[i]), matrix.get(i));
      }
      return product;
    }
  }
}
