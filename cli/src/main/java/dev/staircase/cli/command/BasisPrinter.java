package dev.staircase.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.algebra.notation.Latex;
import dev.staircase.cli.command.Instances.Numbered;
import dev.staircase.cli.table.Labels;
import dev.staircase.control.Parallel;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes bases: a polynomial a line with comments, in plain text or in LaTeX, or one JSON object.
 */
final class BasisPrinter {
  private static final int TERMS_AT_ONCE = 1 << 16;

  private final Writer out;
  private final Format format;
  private final int threads;
  private @Nullable JsonGenerator json;

  BasisPrinter(Writer out, Format format, int threads) {
    this.threads = threads;
    this.out = out;
    this.format = format;
  }

  /** The conditions are polynomials in the letters that must not vanish. */
  void alone(GroebnerBasis basis, List<Polynomial> conditions) throws IOException {
    if (format != Format.JSON) {
      lines(basis);
      for (Polynomial condition : conditions) {
        out.write(
            format == Format.LATEX
                ? "\\[ \\mathrm{where} \\quad " + Latex.of(condition) + " \\neq 0 \\]\n"
                : "# where " + condition + " != 0\n");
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
    if (format != Format.JSON) {
      comment(instances.title(instance));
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

  void components(List<GroebnerBasis> primes) throws IOException {
    if (format != Format.JSON) {
      int number = 0;
      for (GroebnerBasis prime : primes) {
        comment(
            "component %s: dimension %s, degree %s"
                .formatted(++number, prime.dimension(), prime.degree()));
        lines(prime);
      }
      return;
    }
    JsonGenerator object =
        Json.start(out, primes.isEmpty() ? List.of() : primes.get(0).ring().variables());
    object.writeArrayFieldStart("components");
    for (GroebnerBasis prime : primes) {
      object.writeStartObject();
      object.writeNumberField("dimension", prime.dimension());
      object.writeNumberField("degree", prime.degree());
      fields(object, prime);
      object.writeEndObject();
    }
    object.writeEndArray();
    Json.end(object);
  }

  private void comment(String text) throws IOException {
    out.write((format == Format.LATEX ? "% " : "# ") + text + "\n");
  }

  private String line(Polynomial f) {
    return format == Format.LATEX ? "\\[ " + Latex.of(f) + " \\]" : f.toString();
  }

  /** The text of a large basis is a good part of the work, so the threads share it. */
  private void lines(GroebnerBasis basis) throws IOException {
    List<Polynomial> all = basis.polynomials();
    for (int to = 0; to < all.size(); ) {
      int from = to;
      for (long terms = 0; to < all.size() && terms < TERMS_AT_ONCE; to++) {
        terms += all.get(to).termCount();
      }
      String[] lines = new String[to - from];
      Parallel.forEach(threads, lines.length, (worker, i) -> lines[i] = line(all.get(from + i)));
      for (String line : lines) {
        out.write(line);
        out.write('\n');
      }
    }
  }

  private static void fields(JsonGenerator object, GroebnerBasis basis) throws IOException {
    object.writeStringField("field", basis.ring().field().toString());
    object.writeStringField("order", basis.ring().order().toString());
    object.writeBooleanField("proven", basis.isProven());
    Json.strings(object, "basis", basis.polynomials());
  }
}
