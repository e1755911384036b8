package dev.staircase.cli.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterTableTest {
  private static final List<String> NAMES = List.of("a", "r");
  private static final List<List<Rational>> VALUES =
      List.of(
          List.of(Rational.of(9, 8), Rational.of(-2)),
          List.of(Rational.of(2469, 2), Rational.of(1, 4)));

  static ParameterTable parse(String text, List<String> names) {
    try {
      return ParameterTable.read(
          "t.csv", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), names);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Entry> entries(ParameterTable table) {
    List<Entry> entries = new ArrayList<>();
    table.forEach(entries::add);
    return entries;
  }

  private static List<List<Rational>> values(ParameterTable table) {
    return entries(table).stream().map(entry -> entry.values().exact()).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,r\n1.125,-2\n1234.5,0.25",
        "1.125,-2\n1234.5,1/4\n",
        "r,note,a\n-2,\"one, or \"\"two\"\"\",1.125\n2.5E-01,,1234.5",
        "sep=;\nValues of a and r\n;\n\nA;R;\n1,125;−2;\n;;\n1.234,5;0,25;\n",
        "# a comment\n a \t r \n+1,125\t-2\n1\u00a0234,5\t,25",
        "\"a\",\"r\"\n\"1.125\",\"-2\"\na,r\n\"1,234.5\", \"0.25\"",
        "\"a\";\"r\"\n1.125;-2\n1'234.5;.25",
        "```csv\nname,a,r\none,1.125,-2\ntwo,1234.5,0.25\nTotal,1235.625,-1.75\n```",
        "#,a,r\n1,1.125,-2\n2,1234.5,0.25",
        "the a and r values\na      r\n 1.125  -2\n1234.5  0.25",
        "r (kg/(m s)),a [m]\n-2,1.125\n0.25,1234.5",
        "\"r, kg\",\"a, m/s\"\n-2,1.125\n0.25,1234.5",
        "r, kg;a, m\n-2;1,125\n0,25;1234,5",
        "r / kg;A/m\n-2;1,125\n0,25;1234,5",
        "a in mm\tr(°)\n1.125\t-2\na in mm\tr(°)\n1234.5\t0.25",
        "r (kg m)  a / m\n-2 1.125\n0.25 1234.5",
        "a (raw),a,r [1]\n7,1.125,-2\n7,1234.5,0.25",
        "id,a,r\n,m,1/s\nx,1.125,-2\nid,a,r\n,m,1/s\ny,1234.5,0.25",
        "a r\n[m] [-]\n1.125 -2\n1234.5 0.25",
        "# made by a script\n# r a\n-2,1.125\n0.25,1234.5",
        "# r a\n-2 1.125\n# a pause\n0.25 1234.5",
        "# a r\n1 1.125 -2\n2 1234.5 0.25",
        "#r (s),a (m)\n-2,1.125\n0.25,1234.5",
        "| a | r |\n|---|--:|\n| 1.125 | -2 |\n| 1234.5 | 0.25 |",
        "run,a,r\n#1,1.125,-2\n#2,1234.5,0.25",
        "run,a,r\nSum,1.125,-2\naverage,1234.5,0.25",
        "a,r,note\n1.125,-2,\"two\nlines, 3 words\"\n1234.5,0.25,5\" pipe",
        "note,a,r\n\"two\nlines\",1.125,-2\n\"so\" called,1234.5,0.25",
        "a,r,note\n1.125,-2,\n1234.5,0.25,\"open, but last\n"
      })
  void everyOrdinaryTableGivesTheSameValues(String text) {
    assertThat(values(parse(text, NAMES))).isEqualTo(VALUES);
  }

  @Test
  void readsExcelsUnicodeText(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("t.txt");
    Files.writeString(
        file, "\ufeffa\tr\r\n1.125\t-2\r\n1234.5\t0.25\r\n", StandardCharsets.UTF_16LE);
    assertThat(values(ParameterTable.read(file, NAMES))).isEqualTo(VALUES);
  }

  @Test
  void oneColumnMayHoldDecimalCommas() {
    assertThat(values(parse("a\n0,5", List.of("a")))).containsExactly(List.of(Rational.of(1, 2)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a;r\n12.000;0,5", "a,r\n\"12,000\",0.5"})
  void theDecimalMarkOfATableTellsItsThousandsSeparator(String text) {
    assertThat(values(parse(text, NAMES)))
        .containsExactly(List.of(Rational.of(12_000), Rational.of(1, 2)));
  }

  @Test
  void aSecondHeadingIsNoUnitOfTheFirst() {
    assertThat(values(parse("# a, run\n1,2", List.of("a"))))
        .containsExactly(List.of(Rational.of(1)));
  }

  @Test
  void caseTellsParametersApart() {
    assertThat(values(parse("A,a\n1,2", List.of("a", "A"))))
        .containsExactly(List.of(Rational.of(2), Rational.of(1)));
  }

  static Stream<Arguments> aBadRowNamesLineAndCause() {
    return Stream.of(
        arguments("a,r\n1,2\n\n3", "t.csv:4: column 'r': the value is missing"),
        arguments("a,r\n1,5,2", "t.csv:2: this row has 3 cells, not 2"),
        arguments("a,r\n2024-01-02,2", "t.csv:2: column 'a': '2024-01-02' is not a number"),
        arguments("a,r\n#DIV/0!,2\n1,2", "t.csv:2: column 'a': '#DIV/0!' is not a number"),
        arguments("a,r\nNaN,n/a\n1,2", "t.csv:2: column 'a': 'NaN' is not a number"),
        arguments("a (m),r\n1,2\na (mm),r\n3,4", "t.csv:3: column 'a': 'a (mm)' is not a number"),
        arguments("n,a,r\nx,1,2\n\"last,3,4\n", "t.csv:3: the quote"),
        arguments("a,r\n1,NaN", "t.csv:2: column 'r': 'NaN' is not a number"),
        arguments("a,r\n1,1e9999999999", "t.csv:2: column 'r': '1e9999999999' is too large"),
        arguments("a,r\n\"1,234\",2", "t.csv:2: column 'a': '1,234' could be a decimal or"),
        arguments("a;r\n1.234;0,5\n1;0.5", "t.csv:2: column 'a': '1.234' could be a decimal or"),
        arguments("n,a,r\nu,TBD,TBD\nv,1,2", "t.csv:2: column 'a': 'TBD' is not a number"),
        arguments("a,r\nnot known,-\n1,2", "t.csv:2: column 'a': 'not known' is not a number"),
        arguments("n,a,r\nfirst,-,-\nv,1,2", "t.csv:2: column 'a': '-' is not a number"),
        arguments("a r\nTBD 2\n1 2", "t.csv:2: column 'a': 'TBD' is not a number"),
        arguments("a r\n1\n1 2", "t.csv:2: column 'r': the value is missing"));
  }

  @ParameterizedTest
  @MethodSource
  void aBadRowNamesLineAndCause(String text, String message) {
    assertThat(parse(text, NAMES).fault().orElseThrow()).startsWith(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"n.a.;1", "1.2.3;1", "1;2;3.5;4", "0.5;1;1"})
  void aBadCellDoesNotChangeTheDecimalMarkOfTheOthers(String row) {
    assertThat(entries(parse("a;r\n1,125;-2\n" + row, NAMES)).get(0).values().exact())
        .isEqualTo(VALUES.get(0));
  }

  @Test
  void aTotalLeavesOutTheBadRows() {
    ParameterTable table = parse("n,a,r\nx,1,2\ny,?,?\nz,3,4\nTotal,4,6", NAMES);
    assertThat(entries(table)).map(Entry::line).containsExactly(2, 3, 4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"mm", "kg m^-2", "m/s²", "µmol/L", "cells/mL", "°C", "%", "Degrees", "1/h"})
  void aUnitNeedsNoBrackets(String unit) {
    assertThat(values(parse("a,r\n" + unit + ",-\n1.125,-2\n1234.5,0.25", NAMES)))
        .isEqualTo(VALUES);
  }

  static Stream<Arguments> aBadTableNamesLineAndCause() {
    return Stream.of(
        arguments("a,s\n1,2", "t.csv: there is no column for r;"),
        arguments("a,r,a\n1,2,3", "t.csv:1: there are two columns for 'a'"),
        arguments("a,r\n", "t.csv:1: there are no values"),
        arguments("a (m),a (ft),r\n1,2,3", "t.csv:1: there are two columns for 'a'"),
        arguments("a,r,n\n1,2,\"x\n3,4,y", "t.csv:2: the quote"),
        arguments("a,r,n\r\n1,2,\"x\r\n3,oops\r\n", "t.csv:2: the quote"),
        arguments("a,r,n\n1,2,\"x\n3,4,y\n5,6,\"z\n7,8,w", "t.csv:2: the quote"),
        arguments("a;r;n\n1;2;\"x\n3,5;4;y\n5;6;12\"\n7;8;w", "t.csv:2: the quote"),
        arguments("n,a,r\nx,1,2\n\"y,3,4\nz\",5,6", "t.csv:3: the quote"),
        arguments("a,r,\"n\n1,2,x\"\n3,4,y", "t.csv:1: the quote"),
        arguments("a,r\n1,2\n# see,\"this\n3,4", "t.csv:3: the quote"),
        arguments("\"Rig seven\na,r\n1,2", "t.csv:1: the quote"));
  }

  @ParameterizedTest
  @MethodSource
  void aBadTableNamesLineAndCause(String text, String message) {
    assertThatThrownBy(() -> parse(text, NAMES))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageStartingWith(message);
  }

  static Stream<Arguments> aRowOfNumbersIsReadOrNamed() {
    return Stream.of(
        arguments("n,a,r\nx,1,2\ny,3,4\nTotal,4,6", 2, "line 4: skipped as the total"),
        arguments("n,a,r\nx,1,2\nSum,1,2\ny,3,4\nSum,3,4\nSum,4,6", 2, "lines 3, 5, 6: skipped"),
        arguments("n,a,r\nx,1,2\ntotal,7,7", 2, "line 3: read as an instance"),
        arguments("n,a,r\nx,1,2\nMean,1,", 1, "line 3: skipped as a summary"),
        arguments("a,r\n1,2\n#3,4\n# 5 6", 1, "lines 3, 4: numbers skipped in a comment"),
        arguments("# 3 4\n1 2", 1, "line 1: numbers skipped in a comment"),
        arguments("n,a,r\nx,1,2\n#2 of the lot,3,4", 1, "line 3: numbers skipped in a comment"),
        arguments("3,4\na,r\n1,2", 1, "line 1: numbers skipped above the header"),
        arguments("a,r\nm,kg\n1,2", 1, "line 2: taken for a row of units"),
        arguments("t,a,r\ns,-,-\n0,1,2", 1, "line 2: taken for a row of units"),
        arguments("a/r,r\n1,2", 1, "line 1: 'a/r' is read as a with a unit"),
        arguments("a,r,n\n1,2,\"x\n3,4\"", 1, "line 2: read as one row with the next lines"));
  }

  @ParameterizedTest
  @MethodSource
  void aRowOfNumbersIsReadOrNamed(String text, int instances, String warning) {
    ParameterTable table = parse(text, NAMES);
    assertThat(values(table)).hasSize(instances);
    assertThat(table.warnings()).singleElement().asString().startsWith("t.csv: " + warning);
  }

  @Test
  void titlesRemarksAndUnitsInBracketsNeedNoWarning() {
    String text = "Rig 7, measured in March\na,r\n[m],[s]\n# after 3 days\n1,2\na,r\n3,4";
    assertThat(parse(text, NAMES).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          =1+1     | '=1+1
          @SUM(A1) | '@SUM(A1)
          -2+3     | '-2+3
          +cmd     | '+cmd
          x;=1+1   | x;'=1+1
          -2.5     | -2.5
          007      | 007
          """)
  void aLabelIsNeverAFormula(String label, String written) {
    String text = "=n,a,r\n" + label + ",1,2";
    ParameterTable table = parse(text, NAMES);
    assertThat(table.labels().headings()).map(Labels::inert).containsExactly("'=n");
    assertThat(table.labels().cells(entries(table).get(0)))
        .map(Labels::inert)
        .containsExactly(written);
  }

  @Test
  void labelsAreChosenByTheirHeadings() {
    ParameterTable table = parse(",Time (s),a,r\n0,\"x\ny\",1,2", NAMES);
    assertThat(table.labels().describe(entries(table).get(0)))
        .isEqualTo("column 1 = 0, Time (s) = x y");
    assertThat(table.labels(List.of("r", "time")).cells(entries(table).get(0)))
        .containsExactly("2", "x\ny");
    assertThatThrownBy(() -> table.labels(List.of("tide")))
        .hasMessageContaining("no column 'tide'");
  }
}
