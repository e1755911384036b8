/** What Staircase costs a build, and how fast it reads text. */
@NullMarked
package dev.staircase.benchmarks.tooling;

import org.jspecify.annotations.NullMarked;
