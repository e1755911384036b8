/** A declared system: its pieces of text, their places, and what they are read as. */
@NullMarked
package dev.staircase.compiler.system;

import org.jspecify.annotations.NullMarked;
