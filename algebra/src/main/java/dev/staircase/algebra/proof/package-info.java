/** Whether a claim follows from polynomial hypotheses, with a proof that can be multiplied out. */
@NullMarked
package dev.staircase.algebra.proof;

import org.jspecify.annotations.NullMarked;
