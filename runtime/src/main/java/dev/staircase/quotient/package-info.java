/**
 * What a basis says about its quotient ring: dimension, Hilbert series, standard monomials, linear
 * algebra on them, and the basis in another order.
 */
@NullMarked
package dev.staircase.quotient;

import org.jspecify.annotations.NullMarked;
