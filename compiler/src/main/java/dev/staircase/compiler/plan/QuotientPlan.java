package dev.staircase.compiler.plan;

import dev.staircase.compiler.lowering.ExactModel;
import dev.staircase.compiler.system.Expansion;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.groebner.Settings;
import dev.staircase.polynomial.Ring;
import dev.staircase.quotient.FiniteQuotient;
import dev.staircase.quotient.Presentation;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The basis of a system without parameters.
 *
 * @param packed the generators and the basis, as {@code Packing} reads them
 * @param coordinates the finite quotient, if it is to have coordinates
 * @param product its multiplication, if that is to be written out
 * @param remark what the build's log adds to the summary
 */
public record QuotientPlan(
    Presentation ideal,
    String packed,
    Optional<FiniteQuotient> coordinates,
    Optional<ProductPlan> product,
    String summary,
    String remark) {
  /** A larger staircase would make the class slow to load. */
  private static final BigInteger MAX_COORDINATES = BigInteger.valueOf(1 << 14);

  private static final int MAX_PACKED_LENGTH = 32 << 20;

  public static QuotientPlan of(SystemDefinition system) {
    Ring ring = system.ring();
    Presentation ideal =
        Presentation.compute(ring, Expansion.equations(system, ring), Settings.plain());
    String packed =
        Packer.pack(
            ring,
            Stream.concat(ideal.generators().stream(), ideal.basis().polynomials().stream())
                .toList());
    if (packed.length() > MAX_PACKED_LENGTH) {
      throw system
          .place()
          .error(
              "the basis takes more than the %s MB that a class may embed; set ringOnly to true, and compute it at run time"
                  .formatted(MAX_PACKED_LENGTH >> 20));
    }
    boolean isExtension = ring.field().isExtension();
    Optional<FiniteQuotient> coordinates =
        hasCoordinates(ideal) && !isExtension
            ? Optional.of(ideal.quotient("table"))
            : Optional.empty();
    boolean hasSurplus =
        ideal.dimension() < 0
            && system.field().isRational()
            && system.equations().size() > system.variables().size();
    return new QuotientPlan(
        ideal,
        packed,
        coordinates,
        coordinates.flatMap(ProductPlan::of),
        summary(ideal) + (isExtension ? "; an extension has no coordinates" : ""),
        hasSurplus ? ExactModel.SURPLUS : "");
  }

  private static boolean hasCoordinates(Presentation ideal) {
    return ideal.isFinite() && ideal.degree().compareTo(MAX_COORDINATES) <= 0;
  }

  private static String summary(Presentation ideal) {
    String basis = "a basis of size " + ideal.basis().polynomials().size() + " and ";
    if (!ideal.isFinite()) {
      return basis + "solutions of dimension " + ideal.dimension() + ", so no coordinates";
    }
    return basis
        + ideal.degree()
        + " standard monomials"
        + (hasCoordinates(ideal) ? "" : ", too many for coordinates")
        + (ideal.dimension() < 0 ? ", as the equations have no solution" : "");
  }
}
