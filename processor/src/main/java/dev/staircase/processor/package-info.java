/** The generator, and the annotation processor that is one of two doors into it. */
@NullMarked
package dev.staircase.processor;

import org.jspecify.annotations.NullMarked;
