/** From an annotation or a system file to a checked declaration. */
@NullMarked
package dev.staircase.processor.declaration;

import org.jspecify.annotations.NullMarked;
