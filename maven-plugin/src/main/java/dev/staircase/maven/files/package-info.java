/** Files that are whole or absent. */
@NullMarked
package dev.staircase.maven.files;

import org.jspecify.annotations.NullMarked;
