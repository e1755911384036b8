/** Fields beyond QQ and GF(p), their elements, and the arithmetic of algebraic ones. */
@NullMarked
package dev.staircase.scalar;

import org.jspecify.annotations.NullMarked;
