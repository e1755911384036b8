/** Expressions, orders, fields and system files, in and out. */
@NullMarked
package dev.staircase.text;

import org.jspecify.annotations.NullMarked;
