package dev.staircase.progress;

/** The parts of a basis computation that are timed apart. */
public enum Phase {
  /** Choosing critical pairs, and updating them for new elements. */
  PAIRS,
  /** F4's symbolic preprocessing, which finds the rows of a matrix. */
  PREPROCESSING,
  /** Sorting the columns of a matrix and cutting it into panels. */
  CONVERSION,
  /** Linear algebra in F4, division in the other algorithms. */
  REDUCTION,
  /** Over QQ: the images modulo further primes, remaindering and reconstruction. */
  LIFTING,
  /** Over QQ: checking the lifted basis. */
  VERIFICATION
}
