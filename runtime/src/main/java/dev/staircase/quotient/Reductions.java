package dev.staircase.quotient;

import static dev.staircase.control.Lists.toList;

import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import dev.staircase.groebner.Settings;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs dense linear algebra on a finite quotient: at once modulo a word-size prime, and over QQ
 * modulo many primes. A reduced basis stays one modulo any prime that divides no denominator.
 */
public final class Reductions {
  private final Field field;
  private final Staircase staircase;
  private final int leadCount;

  /** The basis, and then the elements. */
  private final List<Terms> polynomials;

  private final FractionVector[] fractions;

  /** A computation on a quotient and some of its elements, with results in the target. */
  @FunctionalInterface
  public interface Task {
    List<Terms> run(ResidueAlgebra algebra, Ring target, List<long[]> elements);
  }

  /** The quotient is not zero, and the elements are normal forms. */
  public Reductions(FiniteQuotient quotient, List<Terms> elements) {
    field = quotient.ring().field();
    staircase = quotient.staircase();
    leadCount = quotient.basis().polynomials().size();
    polynomials =
        Stream.concat(quotient.basis().polynomials().stream(), elements.stream()).collect(toList());
    fractions = new FractionVector[polynomials.size()];
  }

  public static boolean exist(Field field) {
    return field.isRational() || field.isWordSize();
  }

  /** The result over the quotient's own field. Only a lifted result has to be accepted. */
  public List<Terms> compute(
      Ring target, Settings settings, Task task, Predicate<List<Terms>> accept) {
    return field.isRational()
        ? CheckedLifting.lift(
            target, polynomials, settings, image -> runIfDefined(image, task), accept)
        : run(target, task);
  }

  private @Nullable List<Terms> runIfDefined(Ring target, Task task) {
    return polynomials.stream()
            .anyMatch(f -> f.denominator().mod(target.field().characteristic()).signum() == 0)
        ? null
        : run(target, task);
  }

  private List<Terms> run(Ring target, Task task) {
    Modulus modulus = Modulus.of(target.field());
    return task.run(
        algebra(target.field()),
        target,
        IntStream.range(leadCount, polynomials.size())
            .mapToObj(i -> coordinates(i, modulus))
            .collect(toList()));
  }

  ResidueAlgebra algebra(Field prime) {
    Modulus modulus = Modulus.of(prime);
    return new ResidueAlgebra(prime, staircase, leadCount, i -> coordinates(i, modulus));
  }

  private long[] coordinates(int index, Modulus modulus) {
    Terms f = polynomials.get(index);
    int from = index < leadCount ? 1 : 0;
    if (!field.isRational()) {
      return staircase.residues(f, from);
    }
    if (fractions[index] == null) {
      fractions[index] = new FractionVector(staircase.numerators(f, from), f.denominator());
    }
    return fractions[index].modulo(modulus);
  }
}
