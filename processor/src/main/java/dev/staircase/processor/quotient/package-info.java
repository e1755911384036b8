/** The quotient class of a system without parameters: its basis, normal forms and products. */
@NullMarked
package dev.staircase.processor.quotient;

import org.jspecify.annotations.NullMarked;
