/** The command {@code staircase}: its options, its streams and its exit codes. */
@NullMarked
package dev.staircase.cli.shell;

import org.jspecify.annotations.NullMarked;
