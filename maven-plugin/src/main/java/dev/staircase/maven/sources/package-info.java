/** Keeps a folder of generated sources in step with a folder of system files. */
@NullMarked
package dev.staircase.maven.sources;

import org.jspecify.annotations.NullMarked;
