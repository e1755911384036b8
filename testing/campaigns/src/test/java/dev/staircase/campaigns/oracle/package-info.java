/**
 * All real solutions of a model's instance, to some 200 digits, by a reduction that was derived for
 * that model. It has its own numbers, parser and root finder, and uses nothing of the product.
 */
@NullMarked
package dev.staircase.campaigns.oracle;

import org.jspecify.annotations.NullMarked;
