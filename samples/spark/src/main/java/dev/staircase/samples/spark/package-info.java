/** A generated solver inside an Apache Spark job. */
@NullMarked
package dev.staircase.samples.spark;

import org.jspecify.annotations.NullMarked;
