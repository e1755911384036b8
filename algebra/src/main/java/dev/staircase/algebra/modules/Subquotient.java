package dev.staircase.algebra.modules;

import dev.staircase.Polynomial;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A submodule of a quotient module, by generators and the relations between them. */
public final class Subquotient {
  private final List<ModuleVector> generators;
  private final QuotientModule presentation;

  private Subquotient(List<ModuleVector> generators, QuotientModule presentation) {
    this.generators = generators;
    this.presentation = presentation;
  }

  /** Drops each vector that a relation with a constant entry expresses by the others. */
  static Subquotient of(List<ModuleVector> vectors, Submodule modulus) {
    List<ModuleVector> kept = new ArrayList<>(vectors);
    kept.removeIf(modulus::contains);
    List<ModuleVector> relations = TaggedModule.numbering(kept, modulus).tagsOfZero().generators();
    for (Optional<Pivot> pivot = sparsestPivot(relations);
        pivot.isPresent();
        pivot = sparsestPivot(relations)) {
      relations = relations.stream().map(pivot.get()::substitute).filter(v -> !v.isZero()).toList();
      kept.remove(pivot.get().position());
    }
    return new Subquotient(
        List.copyOf(kept), FreeModule.of(modulus.ambient().ring(), kept.size()).modulo(relations));
  }

  private static Optional<Pivot> sparsestPivot(List<ModuleVector> relations) {
    return relations.stream()
        .flatMap(
            relation ->
                relation.support().keySet().stream()
                    .filter(position -> relation.get(position).isConstant())
                    .map(position -> new Pivot(relation, position))
                    .limit(1))
        .min(Comparator.comparingInt(Pivot::termCount));
  }

  /** A relation with a constant at a position. */
  private record Pivot(ModuleVector relation, int position) {
    int termCount() {
      return relation.support().values().stream().mapToInt(Polynomial::termCount).sum();
    }

    /** Clears the position in a vector, and removes it. */
    ModuleVector substitute(ModuleVector vector) {
      Rational inverse = Rational.ONE.divide(relation.get(position).leadingCoefficient());
      ModuleVector cleared =
          vector.subtract(relation.multiply(vector.get(position).multiply(inverse)));
      return cleared
          .shifted(0, position)
          .followedBy(cleared.shifted(-position - 1, vector.length() - position - 1));
    }
  }

  /** Vectors whose classes generate the module. */
  public List<ModuleVector> generators() {
    return generators;
  }

  /** The same module as A^k / M, where e_i stands for generator i. */
  public QuotientModule presentation() {
    return presentation;
  }

  public boolean isZero() {
    return generators.isEmpty();
  }

  @Override
  public String toString() {
    return generators + " with relations " + presentation.relations();
  }
}
