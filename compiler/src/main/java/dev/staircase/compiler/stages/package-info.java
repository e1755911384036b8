/** Splits a model into blocks that are solved one after another. */
@NullMarked
package dev.staircase.compiler.stages;

import org.jspecify.annotations.NullMarked;
