/** One declaration for each kind of code that the generator writes. */
@NullMarked
package dev.staircase.portability;

import org.jspecify.annotations.NullMarked;
