package dev.staircase.compiler.plan;

import dev.staircase.GroebnerTrace;
import dev.staircase.ParametricSystem;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.compiler.elimination.GenericStructure;
import dev.staircase.compiler.system.Expansion;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.field.Field;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.polynomial.Ring;
import dev.staircase.scalar.AlgebraicField;
import dev.staircase.scalar.Extension;
import dev.staircase.text.PolynomialText;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What to learn a trace on.
 *
 * @param equations expanded, in the variables and parameters
 * @param instance parameter values whose trace other random instances followed; none over a field
 *     that has no traces
 * @param generic whether the trace may skip the rows that reduce to zero
 */
public record TracePlan(
    List<String> equations, List<String> instance, boolean generic, int solutionCount) {
  private static final int ATTEMPTS = 8;
  private static final int CONFIRMATIONS = 3;

  /** In a smaller field, random instances are special too often to vouch for each other. */
  private static final int GENERIC_FIELD_BITS = 15;

  public boolean isTraced() {
    return !instance.isEmpty();
  }

  /** One line for the build's log. */
  public String summary() {
    return isTraced()
        ? "%s solutions; the trace %s the rows that reduce to zero"
            .formatted(solutionCount, generic ? "skips" : "keeps")
        : "this field has no traces, so each instance gets a full run";
  }

  static TracePlan of(SystemDefinition system) {
    List<String> names =
        Stream.concat(system.variables().stream(), system.parameters().stream()).toList();
    Ring joint =
        Ring.of(names, MonomialOrder.of(MonomialOrder.Kind.GREVLEX, names.size()), system.field());
    List<String> equations =
        Expansion.equations(system, joint).stream()
            .map(f -> PolynomialText.print(joint, f))
            .toList();
    if (!Extension.hasMatrices(system.field())) {
      return new TracePlan(equations, List.of(), false, 0);
    }
    PolynomialRing ring = PolynomialRing.of(system.variables(), system.order(), system.field());
    ParametricSystem family = new ParametricSystem(ring, system.parameters(), equations);
    Random random = new Random(1);
    boolean largeField =
        system.field().characteristic().pow(degree(system.field())).bitLength()
            >= GENERIC_FIELD_BITS;
    TracePlan plan = null;
    for (int attempt = 1; ; attempt++) {
      List<String> values = draw(system, random);
      GroebnerTrace trace =
          GroebnerTrace.learnAssumingGeneric(ring, family.instanceAt(ring.parseAll(values)));
      boolean finite = trace.basis().dimension() == 0;
      boolean confirmed =
          Stream.generate(() -> family.instanceAt(ring.parseAll(draw(system, random))))
              .limit(CONFIRMATIONS)
              .allMatch(other -> follows(trace, other));
      if (finite) {
        plan = new TracePlan(equations, values, confirmed && largeField, trace.basis().degree());
      }
      if (attempt == ATTEMPTS || (confirmed && (finite || largeField))) {
        if (plan == null) {
          throw system.place().error(GenericStructure.fault(trace.basis(), false));
        }
        return plan;
      }
    }
  }

  private static int degree(Field field) {
    return field instanceof AlgebraicField algebraic ? algebraic.degree() : 1;
  }

  private static List<String> draw(SystemDefinition system, Random random) {
    return system.parameters().stream().map(name -> element(system.field(), random)).toList();
  }

  private static String element(Field field, Random random) {
    long bound = field.characteristic().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    // Zeros would thin the shape out, but a tiny field has too few instances without them.
    long least = bound < 8 ? 0 : 1;
    return IntStream.range(0, degree(field))
        .mapToObj(
            power ->
                (least + Math.floorMod(random.nextLong(), bound - least))
                    + (power == 0 ? "" : "*" + field.letters().get(0) + "^" + power))
        .collect(Collectors.joining(" + "));
  }

  private static boolean follows(GroebnerTrace trace, List<Polynomial> instance) {
    return trace.replay(instance).equals(Optional.of(trace.basis().ring().groebnerBasis(instance)));
  }
}
