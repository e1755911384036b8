/** What a long computation tells a listener about itself. */
@NullMarked
package dev.staircase.progress;

import org.jspecify.annotations.NullMarked;
