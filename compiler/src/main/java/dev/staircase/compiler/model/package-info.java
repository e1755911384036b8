/** The language of models: from its text to scalar formulas. */
@NullMarked
package dev.staircase.compiler.model;

import org.jspecify.annotations.NullMarked;
