package dev.staircase.algebra.modules;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.control.Watchdog;
import dev.staircase.error.InvalidArgumentException;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable matrix of polynomials: a map between free modules, or a linear system. */
public final class PolynomialMatrix {
  private final Submodule image;

  private PolynomialMatrix(Submodule image) {
    this.image = image;
  }

  /** The map that takes e_i to the i-th of these vectors of a module. */
  public static PolynomialMatrix ofColumns(FreeModule target, List<ModuleVector> columns) {
    return new PolynomialMatrix(target.submodule(columns));
  }

  public static PolynomialMatrix ofRows(FreeModule source, List<ModuleVector> rows) {
    return ofColumns(source, rows).transpose();
  }

  public PolynomialRing ring() {
    return image.ambient().ring();
  }

  public int rowCount() {
    return image.ambient().rank();
  }

  public int columnCount() {
    return columns().size();
  }

  public List<ModuleVector> columns() {
    return image.generators();
  }

  public Polynomial get(int row, int column) {
    if (column < 0 || column >= columnCount()) {
      throw new InvalidArgumentException(
          "there is no column " + column + " among " + columnCount());
    }
    return columns().get(column).get(row);
  }

  public boolean isZero() {
    return image.isZero();
  }

  public PolynomialMatrix transpose() {
    List<SortedMap<Integer, Polynomial>> rows =
        Stream.<SortedMap<Integer, Polynomial>>generate(TreeMap::new).limit(rowCount()).toList();
    for (int column = 0; column < columnCount(); column++) {
      Watchdog.poll();
      for (var entry : columns().get(column).support().entrySet()) {
        rows.get(entry.getKey()).put(column, entry.getValue());
      }
    }
    return ofColumns(
        FreeModule.of(ring(), columnCount()),
        rows.stream().map(row -> new ModuleVector(ring(), columnCount(), row)).toList());
  }

  public ModuleVector multiply(ModuleVector vector) {
    vector.requireShape(ring(), columnCount());
    ModuleVector sum = image.ambient().zero();
    for (var entry : vector.support().entrySet()) {
      sum = sum.add(columns().get(entry.getKey()).multiply(entry.getValue()));
    }
    return sum;
  }

  public PolynomialMatrix multiply(PolynomialMatrix other) {
    other.image.ambient().zero().requireShape(ring(), columnCount());
    return ofColumns(image.ambient(), other.columns().stream().map(this::multiply).toList());
  }

  /** The submodule that the columns generate. */
  public Submodule image() {
    return image;
  }

  /** All solutions x of the homogeneous system: this times x is zero. */
  public Submodule kernel() {
    return image.syzygies();
  }

  /** One polynomial x for which this times x is b, if any. The others differ by the kernel. */
  public Optional<ModuleVector> solve(ModuleVector b) {
    return image.cofactors(b).map(entries -> ModuleVector.of(ring(), entries));
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof PolynomialMatrix that
        && ring().equals(that.ring())
        && rowCount() == that.rowCount()
        && columns().equals(that.columns());
  }

  @Override
  public int hashCode() {
    return columns().hashCode();
  }

  /** One row a line. */
  @Override
  public String toString() {
    return transpose().columns().stream()
        .map(ModuleVector::toString)
        .collect(Collectors.joining("\n"));
  }
}
