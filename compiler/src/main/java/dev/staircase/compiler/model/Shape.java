package dev.staircase.compiler.model;

/**
 * The shape of a value. A vector is a column.
 *
 * @param rank 0 for a scalar, 1 for a vector and 2 for a matrix
 */
public record Shape(int rank, int rows, int columns) {
  public static final Shape SCALAR = new Shape(0, 1, 1);

  static Shape vector(int length) {
    return new Shape(1, length, 1);
  }

  static Shape matrix(int rows, int columns) {
    return new Shape(2, rows, columns);
  }

  public int size() {
    return rows * columns;
  }

  boolean fits(Shape other) {
    return rows == other.rows && columns == other.columns;
  }

  /** What follows a name for one of its entries, counted row by row. */
  String index(int entry) {
    return switch (rank) {
      case 0 -> "";
      case 1 -> "[" + entry + "]";
      default -> "[" + entry / columns + "," + entry % columns + "]";
    };
  }

  @Override
  public String toString() {
    return switch (rank) {
      case 0 -> "a scalar";
      case 1 -> "a vector(" + rows + ")";
      default -> "a matrix(" + rows + "," + columns + ")";
    };
  }
}
