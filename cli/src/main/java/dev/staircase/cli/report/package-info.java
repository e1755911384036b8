/** One self-contained HTML page about a system. */
@NullMarked
package dev.staircase.cli.report;

import org.jspecify.annotations.NullMarked;
