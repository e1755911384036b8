/** Bases over finite fields, number fields and rational functions, beside Singular. */
@NullMarked
package dev.staircase.benchmarks.fields;

import org.jspecify.annotations.NullMarked;
