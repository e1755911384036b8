package dev.staircase.releases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The command lines of a release, on today's command. Its README explains the notation. */
class CommandsTest {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
  private static final Pattern FROZEN_PATH = Pattern.compile("(systems|formats|commands)(/.*)?");

  /** A label such as 007 is no number. */
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

  private static final BigDecimal TOLERANCE = new BigDecimal("1e-9");
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  @TempDir Path out;

  static List<Arguments> commands() throws IOException {
    List<Arguments> all = new ArrayList<>();
    for (Release release : Release.having("commands.txt")) {
      for (String block : Files.readString(release.path("commands.txt")).split("\n\n", -1)) {
        List<String> lines = block.lines().toList();
        all.add(Arguments.of(release, Named.of(lines.get(0), lines)));
      }
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandAnswersAsItDid(Release release, List<String> block) throws IOException {
    List<String> arguments =
        WORD.matcher(block.get(0).substring("$ ".length()))
            .results()
            .map(word -> resolve(release, Objects.requireNonNullElse(word.group(1), word.group())))
            .toList();
    Run run = Run.of(arguments, String.join("\n", marked(block, "< ")) + "\n");

    int exitCode = marked(block, "exit ").stream().mapToInt(Integer::parseInt).sum();
    assertThat(run.exitCode()).as("%s%n%s", block.get(0), run.err()).isEqualTo(exitCode);
    marked(block, "+ ").forEach(it -> assertThat(Path.of(resolve(release, it))).isNotEmptyFile());
    marked(block, "- ").forEach(it -> assertThat(Path.of(resolve(release, it))).doesNotExist());
    String answer = run.out();
    for (String file : marked(block, "> ")) {
      assertThat(answer).isEmpty();
      answer = Files.readString(Path.of(resolve(release, file)));
    }

    List<String> expected =
        block.stream().filter(line -> !line.matches("([$<>+-]|exit) .*")).toList();
    String place = block.get(0) + "\n" + answer;
    if (expected.equals(List.of("..."))) {
      assertThat(answer).as(place).isNotBlank();
    } else if (!expected.isEmpty() && expected.get(0).startsWith("{")) {
      assertIncludes(place, JSON.readTree(answer), JSON.readTree(String.join("", expected)));
    } else {
      assertLines(place, answer.lines().toList(), expected);
    }
  }

  static List<Arguments> options() throws IOException {
    List<Arguments> all = new ArrayList<>();
    for (Release release : Release.having("options.txt")) {
      release.lines("options.txt").forEach(it -> all.add(Arguments.of((Object[]) it.split(": "))));
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("options")
  void aCommandKeepsItsOptions(String command, String options) {
    List<String> words = List.of((command + " --help").split(" "));
    List<String> offered =
        Run.of(words.subList(1, words.size()), "")
            .answer()
            .lines()
            // An option counts where the help lists it, not where an example uses it.
            .filter(line -> line.matches(" {2,6}-.*"))
            .flatMap(line -> Pattern.compile("[ ,=\\[]+").splitAsStream(line))
            .toList();
    assertThat(offered).contains(options.split(" "));
  }

  private String resolve(Release release, String word) {
    if (word.startsWith("OUT")) {
      return out + word.substring("OUT".length());
    }
    return FROZEN_PATH.matcher(word).matches() ? release.path(word).toString() : word;
  }

  private static List<String> marked(List<String> block, String mark) {
    return block.stream()
        .filter(line -> line.startsWith(mark))
        .map(line -> line.substring(mark.length()))
        .toList();
  }

  /** Scripts take columns by position, so none may be added. */
  private static void assertLines(String place, List<String> actual, List<String> expected) {
    assertThat(actual).as(place).hasSameSizeAs(expected);
    for (int row = 0; row < expected.size(); row++) {
      String[] cells = actual.get(row).split(",", -1);
      String[] wanted = expected.get(row).split(",", -1);
      assertThat(cells).as(place).hasSameSizeAs(wanted);
      for (int i = 0; i < wanted.length; i++) {
        if (NUMBER.matcher(wanted[i]).matches() && NUMBER.matcher(cells[i]).matches()) {
          assertClose(place, new BigDecimal(cells[i]), new BigDecimal(wanted[i]));
        } else {
          assertThat(cells[i]).as(place).isEqualTo(wanted[i]);
        }
      }
    }
  }

  /** An object may gain keys. */
  private static void assertIncludes(String place, JsonNode actual, JsonNode expected) {
    assertThat(actual.getNodeType()).as(place).isEqualTo(expected.getNodeType());
    if (expected.isObject()) {
      for (var entry : expected.properties()) {
        assertIncludes(place, actual.path(entry.getKey()), entry.getValue());
      }
    } else if (expected.isArray()) {
      assertThat(actual).as(place).hasSameSizeAs(expected);
      for (int i = 0; i < expected.size(); i++) {
        assertIncludes(place, actual.get(i), expected.get(i));
      }
    } else if (expected.isNumber()) {
      assertClose(place, actual.decimalValue(), expected.decimalValue());
    } else {
      assertThat(actual.asText()).as(place).isEqualTo(expected.asText());
    }
  }

  private static void assertClose(String place, BigDecimal actual, BigDecimal expected) {
    assertThat(actual).as(place).isCloseTo(expected, Offset.offset(TOLERANCE.min(expected.ulp())));
  }
}
