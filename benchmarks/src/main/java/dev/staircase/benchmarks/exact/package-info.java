/** Exact solving beside msolve, and generated quotients beside normal forms. */
@NullMarked
package dev.staircase.benchmarks.exact;

import org.jspecify.annotations.NullMarked;
