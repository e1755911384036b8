package dev.staircase.progress;

import java.time.Duration;
import java.util.Map;

/**
 * The state of a basis computation.
 *
 * @param degree the degree of the latest step
 * @param pairsLeft the critical pairs and generators still waiting
 * @param basisSize the polynomials found so far, some of which may become redundant
 * @param rows the rows of F4's latest matrix; 0 in the other algorithms
 * @param columns its columns
 * @param zeroReductions how many reductions so far gave zero
 * @param primes over QQ, how many primes have been used
 * @param times the time so far in each phase
 */
public record Progress(
    long degree,
    int pairsLeft,
    int basisSize,
    int rows,
    int columns,
    long zeroReductions,
    int primes,
    Map<Phase, Duration> times) {}
