/** The language of models: from its text to scalar formulas. */
@NullMarked
package dev.staircase.processor.model;

import org.jspecify.annotations.NullMarked;
