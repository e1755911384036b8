package dev.staircase.cli.command;

import java.io.IOException;
import java.io.Serializable;

/** The work of one command, in a form that can be sent to another JVM. */
public interface Command extends Serializable {
  void run(Console console) throws IOException;
}
