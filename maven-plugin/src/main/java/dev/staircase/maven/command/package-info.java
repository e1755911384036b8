/** The goals that compute, as they run in a JVM of their own. */
@NullMarked
package dev.staircase.maven.command;

import org.jspecify.annotations.NullMarked;
