/** Syzygies and minimal resolutions beside Singular. */
@NullMarked
package dev.staircase.benchmarks.modules;

import org.jspecify.annotations.NullMarked;
