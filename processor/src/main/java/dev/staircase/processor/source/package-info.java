/** What all writers share: users' names and text as Java source, and the files themselves. */
@NullMarked
package dev.staircase.processor.source;

import org.jspecify.annotations.NullMarked;
