package dev.staircase.processor.scalar;

import dev.staircase.error.DeclarationException;

/** A spot in a declaration. */
@FunctionalInterface
public interface Place {
  DeclarationException error(String reason);
}
