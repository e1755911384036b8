package dev.staircase.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** One object, in which a solution maps each variable to its value. */
final class JsonSolutions implements SolutionPrinter {
  private final JsonGenerator json;
  private final List<String> variables;
  private final List<String> labelHeadings;
  private final int texts;

  /** So many of the first columns hold text, and the others numbers, or null for a blank. */
  JsonSolutions(Writer out, List<String> variables, List<String> labelHeadings, int texts)
      throws IOException {
    json = Json.start(out, variables);
    this.variables = variables;
    this.labelHeadings = labelHeadings;
    this.texts = texts;
  }

  @Override
  public void alone(Answer answer) throws IOException {
    fields(answer);
    Json.end(json);
  }

  @Override
  public void inTable(int instance, List<String> labels, Answer answer) throws IOException {
    Json.startInstance(json, instance, labelHeadings, labels);
    fields(answer);
    json.writeEndObject();
  }

  @Override
  public void flush() throws IOException {
    json.flush();
  }

  @Override
  public void endTable() throws IOException {
    json.writeEndArray();
    Json.end(json);
  }

  private void fields(Answer answer) throws IOException {
    json.writeStringField("status", answer.status().word());
    json.writeArrayFieldStart("solutions");
    for (List<String> point : answer.points()) {
      json.writeStartObject();
      for (int i = 0; i < point.size(); i++) {
        json.writeFieldName(variables.get(i));
        if (i < texts) {
          json.writeString(point.get(i));
        } else if (point.get(i).isEmpty()) {
          json.writeNull();
        } else {
          json.writeNumber(point.get(i));
        }
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
