package dev.staircase.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.staircase.algebra.models.Questions;
import dev.staircase.algebra.real.Regions;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A row for each cell, with a point in it and its number of real solutions. */
public record RegionsQuery() implements AlgebraCommand.Query {
  private static final String INFINITE = "infinite";

  @Override
  public boolean answer(Questions questions, Format format, Writer out, Console console)
      throws IOException {
    AlgebraCommand.refuseLatex(format, console);
    console.begin("regions");
    Regions regions = questions.regions();
    List<String> columns = new ArrayList<>(regions.parameters());
    columns.add(Question.claim("solutions", new HashSet<>(columns)));
    List<List<String>> rows = regions.cells().stream().map(RegionsQuery::row).toList();
    if (format == Format.JSON) {
      json(regions, columns, rows, out);
    } else {
      new CsvSolutions(out, columns, List.of(), true).alone(Answer.complete(rows, "", false));
      regions.boundaries().forEach(f -> console.note("The number can change where " + f + " = 0"));
      if (regions.parameters().size() == 1 && !regions.cuts().isEmpty()) {
        console.note(
            "The intervals end at "
                + regions.cuts().stream()
                    .map(it -> Double.toString(it.doubleValue()))
                    .collect(Collectors.joining(", ")));
      }
    }
    return regions.isProven();
  }

  /** The points are short decimals. */
  private static List<String> row(Regions.Cell cell) {
    return Stream.concat(
            cell.point().stream()
                .map(
                    it ->
                        new BigDecimal(it.numerator())
                            .divide(new BigDecimal(it.denominator()))
                            .toPlainString()),
            Stream.of(
                cell.solutions().isPresent()
                    ? Integer.toString(cell.solutions().getAsInt())
                    : INFINITE))
        .toList();
  }

  private static void json(
      Regions regions, List<String> columns, List<List<String>> rows, Writer out)
      throws IOException {
    JsonGenerator json = Json.start(out, regions.parameters());
    Json.strings(json, "boundaries", regions.boundaries());
    Json.strings(json, "cuts", regions.cuts());
    json.writeArrayFieldStart("cells");
    for (List<String> row : rows) {
      json.writeStartObject();
      for (int i = 0; i < row.size(); i++) {
        json.writeFieldName(columns.get(i));
        if (row.get(i).equals(INFINITE)) {
          json.writeString(INFINITE);
        } else {
          json.writeNumber(row.get(i));
        }
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    Json.end(json);
  }
}
