package dev.staircase.cli.command;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the answers in JSON share. */
final class Json {
  private Json() {}

  /** A generator with an object open. */
  static JsonGenerator start(Writer out, List<String> variables) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out);
    json.writeStartObject();
    strings(json, "variables", variables);
    return json;
  }

  static void end(JsonGenerator json) throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  static void strings(JsonGenerator json, String name, List<?> values) throws IOException {
    json.writeArrayFieldStart(name);
    for (Object value : values) {
      json.writeString(value.toString());
    }
    json.writeEndArray();
  }

  /** Opens the object of one row of a table, in a list that the first row opens. */
  static void startInstance(
      JsonGenerator json, int instance, List<String> headings, List<String> labels)
      throws IOException {
    if (instance == 1) {
      json.writeArrayFieldStart("instances");
    }
    json.writeStartObject();
    json.writeNumberField("instance", instance);
    if (!headings.isEmpty()) {
      json.writeObjectFieldStart("labels");
      Set<String> taken = new HashSet<>();
      for (int i = 0; i < headings.size(); i++) {
        json.writeStringField(Question.claim(headings.get(i), taken), labels.get(i));
      }
      json.writeEndObject();
    }
  }
}
