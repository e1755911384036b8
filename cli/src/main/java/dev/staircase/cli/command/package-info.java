/** The goals that compute, as they run in a JVM of their own. */
@NullMarked
package dev.staircase.cli.command;

import org.jspecify.annotations.NullMarked;
