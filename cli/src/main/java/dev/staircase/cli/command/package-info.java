/** The commands, and the JVM of their own in which those that compute can run. */
@NullMarked
package dev.staircase.cli.command;

import org.jspecify.annotations.NullMarked;
