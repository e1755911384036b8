/** Every failure that a user can cause, as an unchecked subtype of one exception. */
@NullMarked
package dev.staircase.error;

import org.jspecify.annotations.NullMarked;
