/** Submodules and quotients of free modules: bases, syzygies, maps, Hom and free resolutions. */
@NullMarked
package dev.staircase.algebra.modules;

import org.jspecify.annotations.NullMarked;
