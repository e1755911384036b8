/** One self-contained HTML page about a system. */
@NullMarked
package dev.staircase.maven.report;

import org.jspecify.annotations.NullMarked;
