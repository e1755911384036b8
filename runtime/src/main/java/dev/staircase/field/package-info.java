/** The coefficient fields, QQ and GF(p), and the numbers that stand for their elements. */
@NullMarked
package dev.staircase.field;

import org.jspecify.annotations.NullMarked;
