/** What a generated solver overrides. For generated code only. */
@NullMarked
package dev.staircase.solver.seam;

import org.jspecify.annotations.NullMarked;
