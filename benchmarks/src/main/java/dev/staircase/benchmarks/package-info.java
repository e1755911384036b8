/**
 * Benchmarks beside peers. Each comparison is a main class that checks that the answers agree and
 * prints a table of ratios. Options are system properties.
 */
@NullMarked
package dev.staircase.benchmarks;

import org.jspecify.annotations.NullMarked;
