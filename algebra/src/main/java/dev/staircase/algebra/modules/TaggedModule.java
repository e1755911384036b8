package dev.staircase.algebra.modules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The module of pairs (vector | tag), in an order that eliminates the vector. Reduction does to a
 * tag what it does to its vector, so with unit vectors as tags it records cofactors and syzygies.
 */
final class TaggedModule {
  private final FreeModule module;
  private final FreeModule tags;
  private final ModuleBasis basis;

  private TaggedModule(
      FreeModule module,
      FreeModule tags,
      List<ModuleVector> pairs,
      List<ModuleVector> untagged,
      List<Integer> tagDegrees) {
    this.module = module;
    this.tags = tags;
    int rank = module.rank() + tags.rank();
    List<ModuleVector> all =
        Stream.concat(untagged.stream().map(vector -> vector.shifted(0, rank)), pairs.stream())
            .toList();
    Grading flat = Grading.standard(module.ring(), module.rank());
    Grading grading =
        Grading.find(module.ring(), rank, all)
            .orElseGet(
                () ->
                    new Grading(
                        flat.weights(),
                        Stream.concat(flat.degrees().stream(), tagDegrees.stream()).toList()));
    basis = ModuleBasis.tracked(Encoding.graded(module.ring(), grading, module.rank()), all);
  }

  /** Tags the i-th vector with e_i, and the relations with zero. */
  static TaggedModule numbering(List<ModuleVector> vectors, Submodule relations) {
    return numbering(vectors, relations, List.of());
  }

  /** Tags of zero that are known beforehand keep all other tags small. */
  static TaggedModule numbering(
      List<ModuleVector> vectors, Submodule relations, List<ModuleVector> known) {
    FreeModule module = relations.ambient();
    FreeModule tags = FreeModule.of(module.ring(), vectors.size());
    List<ModuleVector> pairs = new ArrayList<>();
    vectors.forEach(vector -> pairs.add(vector.followedBy(tags.unit(pairs.size()))));
    known.forEach(tag -> pairs.add(module.zero().followedBy(tag)));
    Grading flat = Grading.standard(module.ring(), module.rank());
    return new TaggedModule(
        module, tags, pairs, basisOf(relations), vectors.stream().map(flat::degree).toList());
  }

  /** Tags each vector with itself, and the relations with zero. */
  static TaggedModule copying(List<ModuleVector> vectors, Submodule relations) {
    FreeModule module = relations.ambient();
    return new TaggedModule(
        module,
        module,
        vectors.stream().map(vector -> vector.followedBy(vector)).toList(),
        basisOf(relations),
        Grading.standard(module.ring(), module.rank()).degrees());
  }

  private static List<ModuleVector> basisOf(Submodule relations) {
    return relations.isZero() ? List.of() : relations.gradedBasis().vectors();
  }

  /** The tags of the zero vector. */
  Submodule tagsOfZero() {
    return tags.submodule(basis.vectorsFrom(module.rank()).stream().map(this::tag).toList());
  }

  /** One tag of a vector, if it has any. */
  Optional<ModuleVector> tagOf(ModuleVector vector) {
    ModuleVector remainder = basis.remainder(module.require(vector).followedBy(tags.zero()));
    return remainder.shifted(0, module.rank()).isZero()
        ? Optional.of(tag(remainder).negate())
        : Optional.empty();
  }

  private ModuleVector tag(ModuleVector pair) {
    return pair.shifted(-module.rank(), tags.rank());
  }
}
