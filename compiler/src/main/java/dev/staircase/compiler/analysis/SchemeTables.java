package dev.staircase.compiler.analysis;

import dev.staircase.compiler.elimination.EliminationStep;
import dev.staircase.compiler.elimination.LearntAction;
import dev.staircase.compiler.elimination.LearntScheme;
import dev.staircase.compiler.elimination.Multiple;
import dev.staircase.compiler.elimination.Relation;
import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.tape.TableWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes a scheme as the runtime's {@code Scheme} and {@code Template} describe it. */
final class SchemeTables {
  private final TableWriter tables = new TableWriter();
  private final Map<Relation, Integer> offsets = new HashMap<>();
  private final Map<Monomial, Integer> columns = new HashMap<>();
  private int storeSize;

  private SchemeTables() {}

  /** The store starts with the given number of coefficients, of which the scheme may use fewer. */
  static String of(LearntScheme scheme, int coefficientCount) {
    SchemeTables writer = new SchemeTables();
    scheme.equations().forEach(equation -> writer.allocate(equation, equation.monomials()));
    writer.storeSize = coefficientCount;
    writer.tables.number(scheme.steps().size());
    LearntAction action = scheme.action();
    scheme.steps().forEach(step -> writer.write(step, action));
    writer
        .tables
        .number(writer.storeSize)
        .number(action.reducible().size())
        .numbers(action.chainLengths().stream().mapToInt(length -> length).toArray())
        .numbers(action.unknownRows());
    action.writeTo(writer.tables);
    return writer.tables.toString();
  }

  private int allocate(Relation relation, List<Monomial> monomials) {
    offsets.put(relation, storeSize);
    storeSize += monomials.size();
    return storeSize - monomials.size();
  }

  private void write(EliminationStep step, LearntAction action) {
    boolean last = step.pivots().isEmpty();
    columns.clear();
    step.reducers().forEach(reducer -> columns.put(reducer.lead(), columns.size()));
    step.pivots().forEach(pivot -> columns.put(pivot, columns.size()));
    (last ? action.basis() : step.tail())
        .forEach(monomial -> columns.put(monomial, columns.size()));
    tables.number(step.pivots().size()).number(columns.size());
    write(step.reducers());
    write(step.rows());
    tables.numbers(
        step.rows().stream()
            .mapToInt(row -> row.relation().isRule() ? column(row.lead()) : columns.size())
            .toArray());
    tables.number(step.results().size());
    for (Relation result : step.results()) {
      List<Monomial> monomials = last ? action.basis() : result.monomials();
      tables
          .number(allocate(result, monomials))
          .differences(
              monomials.stream().mapToInt(m -> column(m) - step.reducers().size()).toArray());
    }
    int rows = last ? step.rows().size() : step.pivots().size();
    tables.numbers(IntStream.range(rows - step.results().size(), rows).toArray());
  }

  private void write(List<Multiple> rows) {
    tables.number(rows.size());
    for (Multiple row : rows) {
      tables
          .number(offsets.getOrDefault(row.relation(), 0))
          .differences(row.monomials().stream().mapToInt(this::column).toArray());
    }
  }

  /** Terms that nothing needs share one more column. */
  private int column(Monomial monomial) {
    return columns.getOrDefault(monomial, columns.size());
  }
}
