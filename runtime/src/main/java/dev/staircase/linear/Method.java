package dev.staircase.linear;

/** How the pivots of a matrix are applied. {@link MethodCosts} chooses. */
public enum Method {
  /** To one row at a time: for few rows, or rows that share few pivots. */
  SINGLE_ROWS,

  /** To a block of rows, one in each lane. */
  ROWS_IN_LANES,

  /** To a block of free columns, one in each lane: for many more rows than free columns. */
  COLUMNS_IN_LANES
}
