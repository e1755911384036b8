package dev.staircase.algebra.modules;

import dev.staircase.Polynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The module of homomorphisms from A^s / M to A^t / N.
 *
 * <p>A homomorphism is s elements of the target that satisfy the r relations of the source. So Hom
 * is the kernel of a map from s copies of the target to r copies.
 */
public final class Hom {
  private final QuotientModule source;
  private final QuotientModule target;
  private final Subquotient kernel;

  private Hom(QuotientModule source, QuotientModule target, Subquotient kernel) {
    this.source = source;
    this.target = target;
    this.kernel = kernel;
  }

  static Hom of(QuotientModule source, QuotientModule target) {
    ModuleVector.requireRing(source.ambient().ring(), target.ambient().ring());
    List<ModuleVector> relations = source.relations().generators();
    QuotientModule choices = copies(target, source.ambient().rank());
    QuotientModule values = copies(target, relations.size());
    int t = target.ambient().rank();
    List<ModuleVector> images = new ArrayList<>();
    for (ModuleVector row : PolynomialMatrix.ofRows(source.ambient(), relations).columns()) {
      for (int position = 0; position < t; position++) {
        SortedMap<Integer, Polynomial> image = new TreeMap<>();
        for (var entry : row.support().entrySet()) {
          image.put(entry.getKey() * t + position, entry.getValue());
        }
        images.add(new ModuleVector(row.ring(), values.ambient().rank(), image));
      }
    }
    return new Hom(source, target, new ModuleMap(choices, values, images).kernel());
  }

  private static QuotientModule copies(QuotientModule module, int count) {
    int rank = module.ambient().rank();
    FreeModule.requireRank((long) rank * count);
    FreeModule sum = FreeModule.of(module.ambient().ring(), rank * count);
    List<ModuleVector> relations = new ArrayList<>();
    for (int copy = 0; copy < count; copy++) {
      for (ModuleVector relation : module.relations().generators()) {
        relations.add(relation.shifted(copy * rank, sum.rank()));
      }
    }
    return sum.modulo(relations);
  }

  /** Hom as A^k / L, where e_i stands for generator i. */
  public QuotientModule presentation() {
    return kernel.presentation();
  }

  /** Homomorphisms of which all others are combinations. */
  public List<ModuleMap> generators() {
    return kernel.generators().stream().map(this::unstacked).toList();
  }

  /** The homomorphism that an element of the presentation stands for. */
  public ModuleMap map(ModuleVector element) {
    FreeModule stacked =
        FreeModule.of(source.ambient().ring(), source.ambient().rank() * target.ambient().rank());
    return unstacked(PolynomialMatrix.ofColumns(stacked, kernel.generators()).multiply(element));
  }

  private ModuleMap unstacked(ModuleVector stacked) {
    int t = target.ambient().rank();
    return new ModuleMap(
        source,
        target,
        IntStream.range(0, source.ambient().rank())
            .mapToObj(column -> stacked.shifted(-column * t, t))
            .toList());
  }

  @Override
  public String toString() {
    return presentation().toString();
  }
}
