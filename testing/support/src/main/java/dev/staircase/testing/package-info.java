/** What the tests and benchmarks of all modules share. It depends on none of them. */
@NullMarked
package dev.staircase.testing;

import org.jspecify.annotations.NullMarked;
