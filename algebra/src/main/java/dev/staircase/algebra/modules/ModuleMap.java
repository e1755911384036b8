package dev.staircase.algebra.modules;

import dev.staircase.control.Lazy;
import dev.staircase.error.InvalidArgumentException;
import java.util.List;
import java.util.Optional;

/** A homomorphism between quotient modules, given by the images of the unit vectors. */
public final class ModuleMap {
  private final QuotientModule source;
  private final QuotientModule target;
  private final PolynomialMatrix matrix;
  private final Lazy<TaggedModule> graph;

  /** For images that are known to respect the relations. */
  ModuleMap(QuotientModule source, QuotientModule target, List<ModuleVector> images) {
    this.source = source;
    this.target = target;
    matrix = PolynomialMatrix.ofColumns(target.ambient(), images);
    graph =
        new Lazy<>(
            () ->
                TaggedModule.numbering(
                    matrix.columns(),
                    target.relations(),
                    source.relations().gradedBasis().vectors()));
  }

  /** The map that takes e_i to image i. It must take every relation of the source to zero. */
  public static ModuleMap of(
      QuotientModule source, QuotientModule target, List<ModuleVector> images) {
    ModuleVector.requireRing(source.ambient().ring(), target.ambient().ring());
    if (images.size() != source.ambient().rank()) {
      throw new InvalidArgumentException(
          "the source needs " + source.ambient().rank() + " images, not " + images.size());
    }
    ModuleMap map = new ModuleMap(source, target, images);
    for (ModuleVector relation : source.relations().generators()) {
      ModuleVector image = map.apply(relation);
      if (!image.isZero()) {
        throw new InvalidArgumentException(
            "the map is not well defined: the relation " + relation + " goes to " + image);
      }
    }
    return map;
  }

  public QuotientModule source() {
    return source;
  }

  public QuotientModule target() {
    return target;
  }

  public PolynomialMatrix matrix() {
    return matrix;
  }

  /** The image of an element, in normal form. */
  public ModuleVector apply(ModuleVector element) {
    return target.relations().normalForm(matrix.multiply(element));
  }

  /** An element of the source with this image, if there is one. */
  public Optional<ModuleVector> preimage(ModuleVector element) {
    return graph.get().tagOf(element).map(source.relations()::normalForm);
  }

  public Subquotient kernel() {
    return graph.get().tagsOfZero().modulo(source.relations());
  }

  public Subquotient image() {
    return matrix.image().modulo(target.relations());
  }

  public QuotientModule cokernel() {
    return target.relations().add(matrix.image()).cokernel();
  }

  @Override
  public String toString() {
    return matrix.toString();
  }
}
