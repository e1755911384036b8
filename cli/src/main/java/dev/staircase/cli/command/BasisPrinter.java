package dev.staircase.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.cli.command.Instances.Numbered;
import dev.staircase.cli.table.Labels;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the answers of {@code basis}: a polynomial a line with comments, or one JSON object. */
final class BasisPrinter {
  private final Writer out;
  private final Format format;
  private @Nullable JsonGenerator json;

  BasisPrinter(Writer out, Format format) {
    this.out = out;
    this.format = format;
  }

  /** The conditions are polynomials in the letters that must not vanish. */
  void alone(GroebnerBasis basis, List<Polynomial> conditions) throws IOException {
    if (format == Format.CSV) {
      lines(basis);
      for (Polynomial condition : conditions) {
        out.write("# where " + condition + " != 0\n");
      }
      return;
    }
    JsonGenerator object = Json.start(out, basis.ring().variables());
    fields(object, basis);
    if (!conditions.isEmpty()) {
      Json.strings(object, "nonzero", conditions);
    }
    Json.end(object);
  }

  void inTable(Instances instances, Numbered instance, GroebnerBasis basis) throws IOException {
    if (format == Format.CSV) {
      out.write("# " + instances.title(instance) + "\n");
      lines(basis);
      return;
    }
    if (json == null) {
      json = Json.start(out, basis.ring().variables());
    }
    Labels labels = instances.labels();
    Json.startInstance(json, instance.number(), labels.headings(), labels.cells(instance.entry()));
    fields(json, basis);
    json.writeEndObject();
    if (instance.number() == instances.size()) {
      json.writeEndArray();
      Json.end(json);
    }
  }

  private void lines(GroebnerBasis basis) throws IOException {
    for (Polynomial f : basis.polynomials()) {
      out.write(f.toString());
      out.write('\n');
    }
  }

  private static void fields(JsonGenerator object, GroebnerBasis basis) throws IOException {
    object.writeStringField("field", basis.ring().field().toString());
    object.writeStringField("order", basis.ring().order().toString());
    object.writeBooleanField("proven", basis.isProven());
    Json.strings(object, "basis", basis.polynomials());
  }
}
