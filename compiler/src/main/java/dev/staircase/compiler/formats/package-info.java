/** The formats of system files, each of which is cut into the pieces of a declaration. */
@NullMarked
package dev.staircase.compiler.formats;

import org.jspecify.annotations.NullMarked;
