/** Formulas as straight-line programs, and the tables in which the runtime reads them. */
@NullMarked
package dev.staircase.compiler.tape;

import org.jspecify.annotations.NullMarked;
