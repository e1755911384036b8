package dev.staircase.cli.table;

import static dev.staircase.text.Spelling.quote;

import dev.staircase.control.Lazy;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The instances of a sheet. One reading makes each row of numbers an instance, a warning or a
 * fault, before any is solved. Later readings hand the instances out.
 */
final class Body {
  private final Header header;
  private final List<String> names;
  private final DataRows rows;

  /** It takes a reading of its own, which a table of plain numbers never needs. */
  private final Lazy<Numbers> numbers = new Lazy<>(this::settleDecimalMark);

  private final BitSet skippedLines = new BitSet();
  private final Faults faults = new Faults();
  private @Nullable Totals totals;
  private int size;

  Body(Header header, List<String> names, Warnings warnings) {
    this.header = header;
    this.names = names;
    rows = new DataRows(header);
    rows.forEach(warnings, row -> check(row, warnings));
    if (size == 0) {
      throw header.sheet().error(header.row(), "there are no values under the header");
    }
  }

  int size() {
    return size;
  }

  Faults faults() {
    return faults;
  }

  void forEach(Consumer<Entry> action) {
    before(Integer.MAX_VALUE, action);
  }

  private void before(int line, Consumer<Entry> action) {
    rows.forEach(
        new Warnings(),
        row -> {
          if (row.line() < line && !skippedLines.get(row.line())) {
            Values values = faults.include(row.line()) ? () -> values(row).exact() : values(row);
            action.accept(new Entry(row.line(), values, row.cells()));
          }
        });
  }

  /** A summary is often formatted otherwise, so it speaks only where the other rows do not. */
  private Numbers settleDecimalMark() {
    boolean semicolons = header.sheet().delimiter() == ';' && header.row().width() > 1;
    Numbers ordinary = new Numbers(semicolons);
    Numbers summaries = new Numbers(semicolons);
    rows.forEach(new Warnings(), row -> observe(row, rows.isSummary(row) ? summaries : ordinary));
    return ordinary.sawDecimalMark() ? ordinary : summaries;
  }

  private void observe(SheetRow row, Numbers observer) {
    if (row.cells() instanceof PlainLine plain) {
      observer.observeMarks(plain.provenMarks());
    } else if (row.width() <= header.row().width()) {
      // The points of "n.a." must not change how the other rows are read.
      header.columns().stream()
          .map(row::cell)
          .filter(Numbers::looksLikeOne)
          .forEach(observer::observe);
    }
  }

  private void check(SheetRow row, Warnings warnings) {
    if (!(row.cells() instanceof PlainLine plain) || plain.doubtfulMarks() != 0) {
      // Outside the try, since a fault that this finds belongs to another row.
      numbers.get();
    }
    Values values;
    try {
      values = values(row);
    } catch (InvalidArgumentException e) {
      if (rows.isSummary(row)) {
        skip(row, "skipped as a summary; " + e.getMessage(), warnings);
      } else {
        faults.add(row, String.valueOf(e.getMessage()));
        size++;
      }
      return;
    }
    if (rows.isTotal(row)) {
      if (totalsAbove(row).endWith(values.exact())) {
        skip(
            row,
            "skipped as the total of the rows above; change its label to have it read",
            warnings);
        return;
      }
      warnings.add(
          row, "read as an instance: labelled as a total, but not the sum of the rows above");
    }
    if (totals != null) {
      totals.add(values.exact());
    }
    size++;
  }

  private void skip(SheetRow row, String reason, Warnings warnings) {
    warnings.add(row, reason);
    skippedLines.set(row.line());
  }

  /** Exact sums are slow, so they start at the first row that claims to be one. */
  private Totals totalsAbove(SheetRow row) {
    if (totals == null) {
      Totals sums = new Totals();
      before(
          row.line(),
          entry -> {
            if (!faults.include(entry.line())) {
              sums.add(entry.values().exact());
            }
          });
      totals = sums;
    }
    return totals;
  }

  private Values values(SheetRow row) {
    if (row.cells() instanceof PlainLine plain
        && (plain.doubtfulMarks() == 0 || numbers.get().areDecimal(plain.doubtfulMarks()))) {
      return new PlainValues(plain, header.columns());
    }
    List<Rational> exact = parse(row, numbers.get());
    return () -> exact;
  }

  private record PlainValues(PlainLine cells, List<Integer> columns) implements Values {
    @Override
    public List<Rational> exact() {
      return columns.stream().map(column -> Numbers.decimal(cells.get(column))).toList();
    }

    @Override
    public double[] rounded() {
      double[] values = new double[columns.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = cells.number(columns.get(i));
      }
      return values;
    }

    @Override
    public boolean isZero(int parameter) {
      return cells.isZero(columns.get(parameter));
    }
  }

  private List<Rational> parse(SheetRow row, Numbers convention) {
    int width = header.row().width();
    if (row.width() > width) {
      throw fault(
          row,
          "this row has %s cells, not %s; with decimal commas, separate the cells by semicolons"
              .formatted(row.width(), width));
    }
    List<Rational> values = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      try {
        values.add(convention.parse(row.cell(header.columns().get(i))));
      } catch (InvalidArgumentException e) {
        throw fault(row, "column " + quote(names.get(i)) + ": " + e.getMessage());
      }
    }
    return values;
  }

  private InvalidArgumentException fault(SheetRow row, String reason) {
    boolean isPlain = row.cells() instanceof PlainLine;
    return new InvalidArgumentException(
        isPlain ? reason : Quotes.inCells(header.sheet(), row).orElse(reason));
  }
}
