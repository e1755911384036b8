/** Expressions, orders and fields, in and out. */
@NullMarked
package dev.staircase.text;

import org.jspecify.annotations.NullMarked;
