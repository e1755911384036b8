package dev.staircase.algebra.rings;

/**
 * A primary ideal of a decomposition, and its radical.
 *
 * @param embedded whether the prime holds another of the decomposition. The primary ideal is then
 *     one of many that would do.
 * @param <E> the type of the coefficients
 */
public record RingComponent<E>(RingIdeal<E> primary, RingIdeal<E> prime, boolean embedded) {}
