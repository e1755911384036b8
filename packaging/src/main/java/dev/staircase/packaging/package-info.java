/** The steps of the build that make the runtime's jar small. */
@NullMarked
package dev.staircase.packaging;

import org.jspecify.annotations.NullMarked;
