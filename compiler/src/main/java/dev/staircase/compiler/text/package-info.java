/** The pieces of a declaration, each with its place, so that an error shows what was written. */
@NullMarked
package dev.staircase.compiler.text;

import org.jspecify.annotations.NullMarked;
