package dev.staircase.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.field.Rational;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterListTest {
  private static final Advice ADVICE = new Advice("--");

  @ParameterizedTest
  @ValueSource(strings = {"a=1.125,m[1,2]=-2", "m[1,2] = -2; a = 9/8", "1.125,-2", "1125e-3 -2"})
  void anOptionGivesValuesByNameOrInOrder(String text) {
    assertThat(ParameterList.parse(text, List.of("a", "m[1,2]"), ADVICE, note -> {}))
        .containsExactly(Rational.of(9, 8), Rational.of(-2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "R=[[0,-1],[1,0]],k=2",
        "k = sqrt(4); R = [0, -1, 1, 0]",
        "R=rot(pi/2) k=2",
        "R[0,0]=0,R[0,1]=-1,R[1,0]=1,R[1,1]=cos(pi/2),k=2"
      })
  void aMatrixMayBeGivenWhole(String text) {
    List<String> names = List.of("R[0,0]", "R[0,1]", "R[1,0]", "R[1,1]", "k");
    List<String> notes = new ArrayList<>();
    assertThat(ParameterList.parse(text, names, ADVICE, notes::add))
        .map(Rational::doubleValue)
        .containsExactly(0.0, -1.0, 1.0, 0.0, 2.0);
    assertThat(notes).isEmpty();
  }

  @Test
  void aValueThatIsRoundedGetsANote() {
    List<String> notes = new ArrayList<>();
    assertThat(ParameterList.parse("a=pi", List.of("a"), ADVICE, notes::add))
        .containsExactly(Rational.of(new BigDecimal("3.1415926535897932385")));
    assertThat(notes).containsExactly("The value of a is rounded to 20 digits");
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
          a=[1,2],r=1 | expected a value for a, but found a vector(2)
          a=(1,r=1    | a, column
          a=log(1-pi) | has no real value
          1,x         | is not a number
          """)
  void aBadOptionNamesItsCause(String text, String cause) {
    assertThatThrownBy(() -> ParameterList.parse(text, List.of("a", "r"), ADVICE, note -> {}))
        .hasMessageContaining(cause);
  }
}
