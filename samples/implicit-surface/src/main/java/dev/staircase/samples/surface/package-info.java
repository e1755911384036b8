/** Finds the implicit equations of rational surfaces. */
@NullMarked
package dev.staircase.samples.surface;

import org.jspecify.annotations.NullMarked;
