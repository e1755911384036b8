package dev.staircase.algebra.real;

import dev.staircase.ComplexPoint;
import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.algebra.elimination.Computation;
import dev.staircase.algebra.factor.Factoring;
import dev.staircase.error.UndefinedOperationException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The exact text of complex solutions, in the manner of {@link RealNumber#toString}. The imaginary
 * unit is I.
 */
public final class ComplexForms {
  private static final int FIRST_DIGITS = 17;

  private final Computation computation;
  private final GroebnerOptions options;

  /** Each irreducible polynomial that a coordinate may obey, with its roots. */
  private final Map<Polynomial, List<ComplexPoint>> roots = new HashMap<>();

  private record Root(Polynomial minimal, ComplexPoint value) {}

  private ComplexForms(GroebnerOptions options) {
    this.options = options;
    computation = new Computation(options);
  }

  /** The coordinates of some solutions of a basis over QQ that has finitely many. */
  public static List<List<String>> of(
      GroebnerBasis basis, List<ComplexPoint> points, GroebnerOptions options) {
    if (!basis.ring().field().isRational()) {
      throw new UndefinedOperationException(
          "exact forms need coefficients in QQ, not in " + basis.ring().field());
    }
    return options.run(
        () -> {
          ComplexForms forms = new ComplexForms(options);
          List<List<Root>> candidates =
              basis.ring().variables().stream()
                  .map(
                      x ->
                          points.isEmpty()
                              ? List.<Root>of()
                              : forms.valuesOf(basis.ring().variable(x), basis))
                  .toList();
          return points.stream()
              .map(
                  point ->
                      IntStream.range(0, candidates.size())
                          .mapToObj(j -> forms.form(point, j, candidates.get(j)))
                          .toList())
              .toList();
        });
  }

  private List<Root> valuesOf(Polynomial variable, GroebnerBasis basis) {
    return Factoring.distinctFactors(List.of(computation.minimalPolynomial(basis, variable, "t")))
        .stream()
        .flatMap(
            f ->
                roots
                    .computeIfAbsent(
                        f,
                        it ->
                            GroebnerBasis.assume(it.ring(), List.of(it), true)
                                .complexSolutions(options)
                                .points())
                    .stream()
                    .map(it -> new Root(f, it)))
        .toList();
  }

  private String form(ComplexPoint point, int variable, List<Root> candidates) {
    for (int digits = FIRST_DIGITS; ; digits *= 2) {
      int now = digits;
      List<BigDecimal> parts = point.toBigDecimals(now).subList(2 * variable, 2 * variable + 2);
      List<Root> near =
          candidates.stream()
              .filter(
                  it ->
                      IntStream.range(0, 2)
                          .allMatch(
                              k -> overlap(parts.get(k), it.value.toBigDecimals(now).get(k), now)))
              .toList();
      if (near.size() == 1) {
        Root root = near.get(0);
        if (parts.get(1).signum() != 0) {
          return ExactForms.ofComplex(root.minimal, parts.get(0), parts.get(1));
        }
        return RealNumber.rootsOf(root.minimal, computation).stream()
            .filter(it -> overlap(parts.get(0), it.toBigDecimal(now), now))
            .findFirst()
            .orElseThrow()
            .toString();
      }
    }
  }

  private static boolean overlap(BigDecimal a, BigDecimal b, int digits) {
    return Interval.around(a, digits).compare(Interval.around(b, digits)) == 0;
  }
}
