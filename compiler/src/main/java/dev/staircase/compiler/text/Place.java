package dev.staircase.compiler.text;

import dev.staircase.error.DeclarationException;

/** A spot in a declaration. */
@FunctionalInterface
public interface Place {
  DeclarationException error(String reason);
}
