/** Estimates the relative pose of two cameras from point pairs, with RANSAC. */
@NullMarked
package dev.staircase.samples.twoview;

import org.jspecify.annotations.NullMarked;
