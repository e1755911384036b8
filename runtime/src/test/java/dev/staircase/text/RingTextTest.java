package dev.staircase.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.SyntaxException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The three texts that make a ring: its order, its field and its names. */
class RingTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LEX                       | lex
          DegRevLex;                | grevlex
          grlex(3)                  | grlex
          grevlex (2) , lex(1),     | grevlex(2),lex(1)
          weighted(1, 2, 3)         | weighted(1,2,3)
          weighted(1,1,1)           | grevlex
          weightedlex(2,5),grlex(1) | weightedlex(2,5),grlex(1)
          """)
  void readsOrders(String text, String printed) {
    assertThat(OrderText.parse(text, 3))
        .hasToString(printed)
        .isEqualTo(OrderText.parse(printed, 3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "position(3)",
        "lex(2)",
        "lex,lex",
        "lex(0),lex(3)",
        "lex(1) lex(2)",
        "lex(3) x",
        "weighted",
        "weighted(1,-2,3)",
        "weighted(1,2,3",
        "lex(99999999999999999999)"
      })
  void refusesWhatIsNoOrderOnThreeVariables(String text) {
    assertThatThrownBy(() -> OrderText.parse(text, 3)).isInstanceOf(SyntaxException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "qq,QQ",
    "ℚ,QQ",
    "0,QQ",
    "gf ( 7 ),GF(7)",
    "101,GF(101)",
    "GF(2^31-1),GF(2147483647)"
  })
  void readsFields(String text, String printed) {
    assertThat(FieldText.parse(text)).hasToString(printed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "RR", "GF", "GF(0)", "GF(1)", "GF(2^8)", "GF(-7)", "GF(7.5)", "GF(7", "QQ 7"})
  void refusesWhatIsNoField(String text) {
    assertThatThrownBy(() -> FieldText.parse(text)).isInstanceOf(SyntaxException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "2x", "x y", " x", "x'", "x[ 1]", "x²", "*/", "$L", "a"})
  void refusesBadAndRepeatedNames(String name) {
    assertThatThrownBy(() -> VariableNames.check(List.of("a", "A", "class", "x₁", name)))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("'" + name + "'");
  }

  @Test
  void theNumberOfVariablesIsLimited() {
    List<String> names = IntStream.rangeClosed(0, Limits.VARIABLES).mapToObj(i -> "x" + i).toList();
    VariableNames.check(names.subList(1, names.size()));
    assertThatThrownBy(() -> VariableNames.check(names)).isInstanceOf(LimitExceededException.class);
  }
}
