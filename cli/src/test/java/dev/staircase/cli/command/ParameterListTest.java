package dev.staircase.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.field.Rational;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterListTest {
  private static final Advice ADVICE = new Advice("--");

  @ParameterizedTest
  @ValueSource(strings = {"a=1.125,m[1,2]=-2", "m[1,2] = -2; a = 9/8", "1.125,-2", "1125e-3 -2"})
  void anOptionGivesValuesByNameOrInOrder(String text) {
    assertThat(ParameterList.parse(text, List.of("a", "m[1,2]"), ADVICE))
        .containsExactly(Rational.of(9, 8), Rational.of(-2));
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
          values.csv  | name a CSV file with --parameters-file
          1,x         | is not a number
          """)
  void aBadOptionNamesItsCause(String text, String cause) {
    assertThatThrownBy(() -> ParameterList.parse(text, List.of("a", "r"), ADVICE))
        .hasMessageContaining(cause);
  }
}
