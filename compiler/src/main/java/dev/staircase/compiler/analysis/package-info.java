/** Tries templates in floating point, and encodes the best for the runtime. */
@NullMarked
package dev.staircase.compiler.analysis;

import org.jspecify.annotations.NullMarked;
