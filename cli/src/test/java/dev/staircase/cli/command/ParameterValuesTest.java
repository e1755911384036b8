package dev.staircase.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterValuesTest {
  private static final List<String> NAMES = List.of("a", "r");
  private static final List<List<Rational>> VALUES =
      List.of(
          List.of(Rational.of(9, 8), Rational.of(-2)),
          List.of(Rational.of(2469, 2), Rational.of(1, 4)));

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
        "the a and r values\na      r\n 1.125  -2\n1234.5  0.25"
      })
  void everyOrdinaryTableGivesTheSameValues(String text) {
    assertThat(ParameterTable.parse("t.csv", text, NAMES)).isEqualTo(VALUES);
  }

  @Test
  void readsExcelsUnicodeText(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("t.txt");
    Files.writeString(
        file, "\ufeffa\tr\r\n1.125\t-2\r\n1234.5\t0.25\r\n", StandardCharsets.UTF_16LE);
    assertThat(ParameterTable.read(file, NAMES)).isEqualTo(VALUES);
  }

  @Test
  void oneColumnMayHoldDecimalCommas() {
    assertThat(ParameterTable.parse("t.csv", "a\n0,5", List.of("a")))
        .containsExactly(List.of(Rational.of(1, 2)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a;r\n12.000;0,5", "a,r\n\"12,000\",0.5"})
  void theDecimalMarkOfATableTellsItsThousandsSeparator(String text) {
    assertThat(ParameterTable.parse("t.csv", text, NAMES))
        .containsExactly(List.of(Rational.of(12_000), Rational.of(1, 2)));
  }

  @Test
  void caseTellsParametersApart() {
    assertThat(ParameterTable.parse("t.csv", "A,a\n1,2", List.of("a", "A")))
        .containsExactly(List.of(Rational.of(2), Rational.of(1)));
  }

  static Stream<Arguments> aBadTableNamesLineAndCause() {
    return Stream.of(
        arguments("a,s\n1,2", "t.csv: there is no column for r;"),
        arguments("a,r,a\n1,2,3", "t.csv:1: there are two columns for 'a'"),
        arguments("a,r\n", "t.csv:1: there are no values"),
        arguments("a,r\n1,2\n\n3", "t.csv:4: column 'r': the value is missing"),
        arguments("a,r\n1,5,2", "t.csv:2: this row has 3 cells, not 2"),
        arguments("a,r\n2024-01-02,2", "t.csv:2: column 'a': '2024-01-02' is not a number"),
        arguments("a,r\n#DIV/0!,2\n1,2", "t.csv:2: column 'a': '#DIV/0!' is not a number"),
        arguments("a,r\n1,NaN", "t.csv:2: column 'r': 'NaN' is not a number"),
        arguments("a,r\n1,1e9999999999", "t.csv:2: column 'r': '1e9999999999' is too large"),
        arguments("a,r\n\"1,234\",2", "t.csv:2: column 'a': '1,234' could be a decimal or"),
        arguments("a;r\n1.234;0,5\n1;0.5", "t.csv:2: column 'a': '1.234' could be a decimal or"));
  }

  @ParameterizedTest
  @MethodSource
  void aBadTableNamesLineAndCause(String text, String message) {
    assertThatThrownBy(() -> ParameterTable.parse("t.csv", text, NAMES))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a=1.125,m[1,2]=-2", "m[1,2] = -2; a = 9/8", "1.125,-2", "1125e-3 -2"})
  void anOptionGivesValuesByNameOrInOrder(String text) {
    assertThat(ParameterList.parse(text, List.of("a", "m[1,2]"))).isEqualTo(VALUES.get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a=1         | there is no value for r
          a=1,5,r=2   | write decimals with a point
          a=1,a=2,r=3 | is given twice
          a=1,R=2     | did you mean 'r'?
          1,2,3       | expected 2 values
          1,x         | is not a number
          """)
  void aBadOptionNamesItsCause(String text, String cause) {
    assertThatThrownBy(() -> ParameterList.parse(text, NAMES)).hasMessageContaining(cause);
  }
}
