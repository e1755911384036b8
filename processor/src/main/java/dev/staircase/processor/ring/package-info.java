/** Writes {@code XRing}: a ring whose kernel is unrolled for one layout and one modulus. */
@NullMarked
package dev.staircase.processor.ring;

import org.jspecify.annotations.NullMarked;
