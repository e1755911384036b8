package dev.staircase.algebra.applications;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Field;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The proper colourings of a graph, as the solutions of Bayer's equations: a colour is a k-th root
 * of unity, so x^k = 1 at each vertex and (x^k - y^k) / (x - y) = 0 along each edge. The field is a
 * GF(p) that holds all k roots, so every answer is exact. Immutable.
 */
public final class GraphColouring {
  private static final int MAX_COLOURS = 1000;
  private static final int MAX_VERTICES = 4096;

  /** An edge between two vertices, which are numbered from 0. */
  public record Edge(int from, int to) {}

  private final GroebnerBasis basis;
  private final List<Polynomial> palette;

  private GraphColouring(GroebnerBasis basis, List<Polynomial> palette) {
    this.basis = basis;
    this.palette = palette;
  }

  /** Computes the Gröbner basis that describes all colourings. */
  public static GraphColouring of(int vertices, List<Edge> edges, int colours) {
    if (vertices < 1 || colours < 1) {
      throw new InvalidArgumentException("a colouring needs at least one vertex and one colour");
    }
    if (vertices > MAX_VERTICES || colours > MAX_COLOURS) {
      throw new LimitExceededException(
          "there may be at most " + MAX_VERTICES + " vertices and " + MAX_COLOURS + " colours");
    }
    int prime = colours + 1;
    while (!BigInteger.valueOf(prime).isProbablePrime(100)) {
      prime += colours;
    }
    PolynomialRing ring =
        AuxiliaryRing.grevlex(AuxiliaryRing.freshNames(List.of(), vertices), Field.modulo(prime));
    List<Polynomial> equations = new ArrayList<>();
    for (int vertex = 0; vertex < vertices; vertex++) {
      equations.add(ring.variable(vertex).pow(colours).subtract(ring.one()));
    }
    edges.forEach(edge -> equations.add(differentColours(ring, edge, colours)));
    List<Polynomial> roots =
        IntStream.range(1, prime)
            .mapToObj(ring::constant)
            .filter(element -> element.pow(colours).equals(ring.one()))
            .toList();
    return new GraphColouring(ring.groebnerBasis(equations), roots);
  }

  private static Polynomial differentColours(PolynomialRing ring, Edge edge, int colours) {
    int vertices = ring.variables().size();
    if (Math.min(edge.from(), edge.to()) < 0 || Math.max(edge.from(), edge.to()) >= vertices) {
      throw new InvalidArgumentException(
          edge + " leaves the graph, whose vertices are 0 to " + (vertices - 1));
    }
    Polynomial x = ring.variable(edge.from());
    Polynomial y = ring.variable(edge.to());
    return IntStream.range(0, colours)
        .mapToObj(i -> x.pow(i).multiply(y.pow(colours - 1 - i)))
        .reduce(ring.zero(), Polynomial::add);
  }

  public boolean isColourable() {
    return !basis.isUnitIdeal();
  }

  /** The number of colourings, where exchanging two colours gives another. */
  public BigInteger count() {
    return basis.hilbertSeries().degree();
  }

  /** The lexicographically first colouring: for each vertex, a colour numbered from 0. */
  public Optional<List<Integer>> first() {
    if (!isColourable()) {
      return Optional.empty();
    }
    PolynomialRing ring = basis.ring();
    List<Integer> colouring = new ArrayList<>();
    GroebnerBasis remaining = basis;
    for (String vertex : ring.variables()) {
      List<Polynomial> equations = remaining.polynomials();
      int colour = -1;
      do {
        Polynomial choice = ring.variable(vertex).subtract(palette.get(++colour));
        remaining = ring.groebnerBasis(AuxiliaryRing.concat(equations, List.of(choice)));
      } while (remaining.isUnitIdeal());
      colouring.add(colour);
    }
    return Optional.of(List.copyOf(colouring));
  }
}
