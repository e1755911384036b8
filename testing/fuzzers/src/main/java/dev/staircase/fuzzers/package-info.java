/** Jazzer targets: one class a parser, and the properties that they share. */
@NullMarked
package dev.staircase.fuzzers;

import org.jspecify.annotations.NullMarked;
