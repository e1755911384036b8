/** Keeps a folder of generated sources in step with a folder of system files. */
@NullMarked
package dev.staircase.cli.sources;

import org.jspecify.annotations.NullMarked;
