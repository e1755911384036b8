package dev.staircase.cli.command;

import java.util.function.Consumer;

/**
 * Where remarks go.
 *
 * @param notes may be hidden
 * @param warnings must reach even a user who asked for quiet, and stay apart from the result
 */
public record Log(Consumer<String> notes, Consumer<String> warnings) {}
