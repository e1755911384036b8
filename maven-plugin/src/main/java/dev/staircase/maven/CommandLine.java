package dev.staircase.maven;

import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;

/** The arguments with which this JVM was started. */
record CommandLine(String text) {
  /** Empty if the JVM was not started for this build, as in a daemon or an IDE. */
  static Optional<CommandLine> of(MavenSession session) {
    String text = System.getProperty("sun.java.command", "");
    boolean ours = text.contains(" ") && session.getGoals().stream().allMatch(text::contains);
    return ours ? Optional.of(new CommandLine(text)) : Optional.empty();
  }

  boolean defines(String property) {
    return Pattern.compile(
            "\\s(-\\w*?D\\s*|--?def\\w*[=\\s]\\s*)" + Pattern.quote(property) + "(=|\\s|$)")
        .matcher(text)
        .find();
  }
}
