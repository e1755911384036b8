/** From an annotation to a Gröbner basis. */
@NullMarked
package dev.staircase.samples.bases;

import org.jspecify.annotations.NullMarked;
