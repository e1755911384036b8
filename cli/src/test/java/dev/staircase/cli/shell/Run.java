package dev.staircase.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;

/** What the command did, in this JVM. */
record Run(int status, List<String> out, String err) {
  static Run run(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(arguments, out, new PrintStream(err, true, UTF_8));
    return new Run(status, out.toString(UTF_8).lines().toList(), err.toString(UTF_8));
  }

  List<double[]> rows() {
    return out.stream()
        .skip(1)
        .map(it -> Stream.of(it.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out.get(0));
  }
}
