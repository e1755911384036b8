package dev.staircase.algebra;

/**
 * One member of a primary decomposition.
 *
 * @param primary the component, which is unique only when it is not embedded
 * @param prime its radical, an associated prime of the decomposed ideal
 * @param isEmbedded whether the prime contains another associated prime
 */
public record PrimaryComponent(Ideal primary, Ideal prime, boolean isEmbedded) {}
