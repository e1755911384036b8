/** A declared system, made ready to compute with. */
@NullMarked
package dev.staircase.cli.instance;

import org.jspecify.annotations.NullMarked;
