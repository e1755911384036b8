/** Chains of joints in a model's equations, and where to cut them. */
@NullMarked
package dev.staircase.compiler.chain;

import org.jspecify.annotations.NullMarked;
