/** Error correction over GF(256), by a Gröbner basis. */
@NullMarked
package dev.staircase.samples.reedsolomon;

import org.jspecify.annotations.NullMarked;
