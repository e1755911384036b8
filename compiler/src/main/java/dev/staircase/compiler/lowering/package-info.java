/** From a model to a polynomial system and back. {@code Lowering} lists the steps in order. */
@NullMarked
package dev.staircase.compiler.lowering;

import org.jspecify.annotations.NullMarked;
