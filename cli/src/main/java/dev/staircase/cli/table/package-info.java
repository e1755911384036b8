/** Tables of parameter values, as spreadsheets and scripts save them. */
@NullMarked
package dev.staircase.cli.table;

import org.jspecify.annotations.NullMarked;
