/** Blocks that are solved one unknown at a time, by the formulas for equations of low degree. */
@NullMarked
package dev.staircase.compiler.closedform;

import org.jspecify.annotations.NullMarked;
