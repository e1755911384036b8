package dev.staircase.algebra;

import static java.util.stream.Collectors.joining;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.elimination.IdealArithmetic;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.RingMismatchException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A homomorphism k[y]/J → k[x]/I, given by the image of each y. It stands for the polynomial map of
 * varieties V(I) → V(J), which runs the other way. The two rings may use the same names. Immutable,
 * and safe to share between threads.
 */
public final class PolynomialMap {
  private final Ideal source;
  private final Ideal target;
  private final List<Polynomial> images;

  /** The target's variables under fresh names, then the source's, in an elimination order. */
  private final PolynomialRing both;

  private volatile @Nullable GroebnerBasis graph;
  private volatile @Nullable Ideal kernel;

  private PolynomialMap(Ideal source, Ideal target, List<Polynomial> images) {
    this.source = source;
    this.target = target;
    this.images = images;
    List<String> names = source.ring().variables();
    both =
        AuxiliaryRing.blocks(
            AuxiliaryRing.freshNames(names, source.ring().field(), targetSize()),
            names,
            source.ring().field());
  }

  /** A map between polynomial rings, with an image for each source variable in declared order. */
  public static PolynomialMap of(
      PolynomialRing source, PolynomialRing target, List<Polynomial> images) {
    return of(Ideal.of(source, List.of()), Ideal.of(target, List.of()), images);
  }

  /**
   * A map between affine algebras, each given by its relations. It runs under the options of the
   * source.
   */
  public static PolynomialMap of(Ideal source, Ideal target, List<Polynomial> images) {
    source.requireSameField(target.ring());
    int needed = source.ring().variables().size();
    if (images.size() != needed) {
      throw new InvalidArgumentException(
          "a map from " + source.ring() + " needs " + needed + " images, not " + images.size());
    }
    return source.compute(
        algebra ->
            new PolynomialMap(source, target, Polynomials.requireIn(target.ring(), images))
                .wellDefined());
  }

  private PolynomialMap wellDefined() {
    for (Polynomial relation : source.generators()) {
      if (!target.contains(relation.compose(target.ring(), images))) {
        throw new InvalidArgumentException(
            "the map is not well defined: the relation " + relation + " does not go to zero");
      }
    }
    return this;
  }

  public PolynomialMap withOptions(GroebnerOptions options) {
    return new PolynomialMap(source.withOptions(options), target.withOptions(options), images);
  }

  /** The relations of the source. */
  public Ideal source() {
    return source;
  }

  /** The relations of the target. */
  public Ideal target() {
    return target;
  }

  public List<Polynomial> images() {
    return images;
  }

  /** The image of f, in normal form modulo the target's relations. */
  public Polynomial apply(Polynomial f) {
    Polynomials.requireIn(source.ring(), List.of(f));
    return source.compute(
        algebra -> target.groebnerBasis().normalForm(f.compose(target.ring(), images)));
  }

  /** This map, then another that starts where it ends. */
  public PolynomialMap andThen(PolynomialMap next) {
    if (!target.equals(next.source)) {
      throw new RingMismatchException(
          "the next map must start at " + target.ring() + " modulo " + target);
    }
    return new PolynomialMap(source, next.target, images.stream().map(next::apply).toList());
  }

  /**
   * The polynomials that go to zero, the source's relations among them. Every answer of this map is
   * as certain as the kernel says that it is.
   */
  public Ideal kernel() {
    Ideal known = kernel;
    if (known == null) {
      known = source.derive(algebra -> algebra.freeOfFirst(targetSize(), graph(algebra)));
      kernel = known;
    }
    return known;
  }

  /** A polynomial that goes to f, in normal form modulo the kernel, if there is one. */
  public Optional<Polynomial> preimage(Polynomial f) {
    Polynomials.requireIn(target.ring(), List.of(f));
    return source.compute(
        algebra ->
            Optional.of(graph(algebra).normalForm(renamed(f)))
                .filter(remainder -> AuxiliaryRing.isFreeOfFirst(targetSize(), remainder))
                .map(source.ring()::convert)
                .map(preimage -> kernel().groebnerBasis().normalForm(preimage)));
  }

  /** The polynomials that go into an ideal of the target's ring. */
  public Ideal preimage(Ideal ideal) {
    return new PolynomialMap(source, target.add(ideal), images).kernel();
  }

  public boolean isInjective() {
    return source.compute(algebra -> source.contains(kernel()));
  }

  public boolean isSurjective() {
    return source.compute(
        algebra ->
            IntStream.range(0, targetSize())
                .mapToObj(variable -> graph(algebra).normalForm(both.variable(variable)))
                .allMatch(remainder -> AuxiliaryRing.isFreeOfFirst(targetSize(), remainder)));
  }

  /** For radical relations, this says whether the map of varieties is an isomorphism. */
  public boolean isIsomorphism() {
    return source.compute(algebra -> isSurjective() && isInjective());
  }

  /** The inverse, if this is an isomorphism. */
  public Optional<PolynomialMap> inverse() {
    return source.compute(
        algebra -> {
          if (!isIsomorphism()) {
            return Optional.empty();
          }
          List<Polynomial> preimages =
              target.ring().variables().stream()
                  .map(name -> preimage(target.ring().variable(name)).orElseThrow())
                  .toList();
          return Optional.of(
              new PolynomialMap(target.derive(kernel(), target::basis), source, preimages));
        });
  }

  /** The basis of I + (y1 - image1, y2 - image2, ...). */
  private GroebnerBasis graph(IdealArithmetic algebra) {
    List<Polynomial> relations = target.generators(algebra);
    GroebnerBasis basis = graph;
    if (basis == null) {
      List<Polynomial> generators = new ArrayList<>();
      relations.forEach(relation -> generators.add(renamed(relation)));
      for (int i = 0; i < images.size(); i++) {
        generators.add(both.variable(targetSize() + i).subtract(renamed(images.get(i))));
      }
      basis = algebra.computation().basis(both, generators);
      graph = basis;
    }
    return algebra.computation().noted(basis);
  }

  private Polynomial renamed(Polynomial f) {
    return AuxiliaryRing.inFirstVariables(both, f);
  }

  private int targetSize() {
    return target.ring().variables().size();
  }

  @Override
  public String toString() {
    return IntStream.range(0, images.size())
        .mapToObj(i -> source.ring().variables().get(i) + " -> " + images.get(i))
        .collect(joining(", "));
  }
}
