/** The plan of each generated class: all that its writer, or the runtime, needs to know. */
@NullMarked
package dev.staircase.compiler.plan;

import org.jspecify.annotations.NullMarked;
