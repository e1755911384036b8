/** The goals: they gather their parameters, and leave the work to packages that know no Maven. */
@NullMarked
package dev.staircase.maven;

import org.jspecify.annotations.NullMarked;
