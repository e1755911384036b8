/** What ends a computation early, and the threads that it may use. */
@NullMarked
package dev.staircase.control;

import org.jspecify.annotations.NullMarked;
