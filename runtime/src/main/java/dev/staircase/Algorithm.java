package dev.staircase;

/** How a basis is computed. All give the same reduced basis. */
public enum Algorithm {
  /** The fastest way that we know for the field, the order and the size of the system. */
  AUTOMATIC,
  /** Likewise, but in the ring's own order throughout, with no detour through grevlex. */
  DIRECT,
  /** One critical pair at a time, with the Gebauer–Möller criteria and sugar. */
  BUCHBERGER,
  /** All pairs of a degree as one matrix. Over QQ, modulo many primes. */
  F4,
  /** With signatures, one generator at a time. No reduction to zero on a regular sequence. */
  F5
}
