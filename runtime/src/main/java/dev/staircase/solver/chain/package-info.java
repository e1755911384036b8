/** All real solutions of a closed loop of six joints, from an eigenvalue problem of size 16. */
@NullMarked
package dev.staircase.solver.chain;

import org.jspecify.annotations.NullMarked;
