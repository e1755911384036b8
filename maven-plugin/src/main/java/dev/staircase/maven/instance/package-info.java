/** A declared system, made ready to compute with. */
@NullMarked
package dev.staircase.maven.instance;

import org.jspecify.annotations.NullMarked;
