/** Files that are whole or absent. */
@NullMarked
package dev.staircase.cli.files;

import org.jspecify.annotations.NullMarked;
