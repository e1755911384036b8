/** Critical pairs, and the algorithms that complete a basis: Buchberger's, F4 and F5. */
@NullMarked
package dev.staircase.groebner;

import org.jspecify.annotations.NullMarked;
