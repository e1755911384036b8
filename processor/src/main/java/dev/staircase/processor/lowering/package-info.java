/**
 * The one step from a model to a polynomial system and a way back. Lowering gives the order of its
 * parts.
 */
@NullMarked
package dev.staircase.processor.lowering;

import org.jspecify.annotations.NullMarked;
