package dev.staircase.cli.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.field.Rational;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of many blocks, whose plain lines take a path of their own. */
class LongTableTest {
  private static final List<String> NAMES = List.of("a", "b");
  private static final List<String> LABELS =
      List.of("x", "größe", "𝛼7", "\"two words\"", "a\"b", "\"q\"\"r\"");
  private static final int ROWS = 12_000;

  private final Random random = new Random(1);

  private BigDecimal number() {
    BigDecimal digits = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64));
    return digits.scaleByPowerOfTen(
        random.nextInt(8) == 0 ? random.nextInt(-330, 280) : -random.nextInt(20));
  }

  @ParameterizedTest
  @CsvSource({"',',.,LF", ";,',',CRLF", "'\t',.,CR", "' ',.,LF", "'|',',',LF"})
  void everyValueIsExactAndRoundsToTheNearestDouble(char delimiter, char mark, String ends) {
    String end = ends.replace("CR", "\r").replace("LF", "\n");
    StringBuilder text = new StringBuilder("\ufeffid,a,b".replace(',', delimiter) + end);
    List<List<BigDecimal>> written = new ArrayList<>();
    for (int row = 0; row < ROWS; row++) {
      written.add(List.of(number(), number()));
      text.append(LABELS.get(random.nextInt(LABELS.size())));
      for (BigDecimal value : written.get(row)) {
        String cell = value.toString().replace('.', mark);
        text.append(delimiter).append(random.nextInt(9) == 0 ? '"' + cell + '"' : cell);
      }
      text.append(end).append(random.nextInt(50) == 0 ? end + "# a pause" + end : "");
    }
    List<Entry> entries =
        ParameterTableTest.entries(ParameterTableTest.parse(text.toString(), NAMES));
    assertThat(entries).hasSize(ROWS);
    for (int row = 0; row < ROWS; row++) {
      List<Rational> exact = written.get(row).stream().map(Rational::of).toList();
      assertThat(entries.get(row).values().exact()).isEqualTo(exact);
      assertThat(entries.get(row).values().rounded())
          .containsExactly(0.0 + exact.get(0).doubleValue(), 0.0 + exact.get(1).doubleValue());
    }
  }

  @Test
  void theLastRowMayTellWhatTheFirstMeans() {
    String text =
        "n;a;b\nx;1.500;2\n" + "y;1;2\n".repeat(99_998) + "z;0,5;2\nTotal;101498,5;200000\n";
    ParameterTable table = ParameterTableTest.parse(text, NAMES);
    assertThat(table.size()).isEqualTo(100_000);
    assertThat(table.warnings())
        .singleElement()
        .asString()
        .contains("line 100002: skipped as the total");
    assertThat(ParameterTableTest.entries(table).get(0).values().rounded())
        .containsExactly(1500, 2);
  }

  @Test
  void aLateFaultIsFoundBeforeAnyRowIsHandedOut() {
    String text = "a,b\r\n" + "1,2\r\n".repeat(200_000) + "1,2x\r\n";
    assertThat(ParameterTableTest.parse(text, NAMES).fault())
        .contains("t.csv:200002: column 'b': '2x' is not a number");
  }
}
