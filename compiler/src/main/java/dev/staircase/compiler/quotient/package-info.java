/** The basis of a system without parameters, and the arithmetic modulo it. */
@NullMarked
package dev.staircase.compiler.quotient;

import org.jspecify.annotations.NullMarked;
