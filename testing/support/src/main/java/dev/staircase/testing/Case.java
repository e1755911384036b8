package dev.staircase.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A worked example. The Markdown files beside the case files give the keys of each operation. */
public record Case(
    String id,
    String op,
    List<String> variables,
    String order,
    String field,
    JsonNode input,
    JsonNode expected) {
  private static final List<String> FILES =
      List.of("textbook-ideals", "pitfalls", "textbook-modules-rings");

  /** The cases of all files that ask for one of these operations. */
  public static Stream<Case> withOp(String... ops) {
    Set<String> wanted = Set.of(ops);
    return FILES.stream().flatMap(Case::read).filter(example -> wanted.contains(example.op()));
  }

  public static List<String> strings(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  private static Stream<Case> read(String file) {
    try (InputStream json = Case.class.getResourceAsStream("/cases/" + file + ".json")) {
      return new ObjectMapper().readTree(json).valueStream().map(Case::of);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Case of(JsonNode node) {
    return new Case(
        node.path("id").asText(),
        node.path("op").asText(),
        strings(node.path("variables")),
        node.path("order").asText(),
        node.path("field").asText(),
        node.path("input"),
        node.path("expected"));
  }

  @Override
  public String toString() {
    return id;
  }
}
