/** Proves a theorem of plane geometry by radical membership. */
@NullMarked
package dev.staircase.samples.theorem;

import org.jspecify.annotations.NullMarked;
