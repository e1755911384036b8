/** What the build found out about a family of systems, decoded. */
@NullMarked
package dev.staircase.solver.plan;

import org.jspecify.annotations.NullMarked;
