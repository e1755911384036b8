package dev.staircase.releases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.cli.shell.Main;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;

/** A run of today's command. It stays in this JVM, since a process for each would take minutes. */
record Run(int exitCode, String out, String err) {
  static Run of(Object... arguments) {
    return of(Stream.of(arguments).map(Object::toString).toList(), "");
  }

  static Run of(List<String> arguments, String input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
    try {
      // The public main method would end the JVM.
      Method run =
          Main.class.getDeclaredMethod(
              "run", String[].class, OutputStream.class, PrintStream.class);
      run.setAccessible(true);
      Object code =
          run.invoke(
              null, arguments.toArray(String[]::new), out, new PrintStream(err, true, UTF_8));
      return new Run((Integer) code, out.toString(UTF_8), err.toString(UTF_8));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(arguments.toString(), e);
    } finally {
      System.setIn(before);
    }
  }

  /** The output of a run that must have succeeded. */
  String answer() {
    assertThat(exitCode).as(err).isZero();
    return out;
  }
}
