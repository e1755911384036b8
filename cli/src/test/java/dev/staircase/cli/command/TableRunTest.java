package dev.staircase.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.staircase.cli.command.Answer.Status;
import dev.staircase.cli.table.Values;
import dev.staircase.error.ComputationInterruptedException;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.MemoryLimitException;
import dev.staircase.error.UndefinedOperationException;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The table 1, 2, 3 under a solver of x = a that does something else at a = 2. */
class TableRunTest {
  private static final List<String> X = List.of("x");

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final StringWriter written = new StringWriter();
  private final Writer out = new BufferedWriter(written);
  private final Console console =
      new Console(out, new Log(note -> {}, warnings::add), new Advice("--"));

  private record Solver(int blockSize, Supplier<Answer> atTwo) implements Answers {
    @Override
    public Answer of(Values values) {
      String a = values.exact().get(0).toString();
      return a.equals("2") ? atTwo.get() : Answer.complete(List.of(List.of(a)), "", false);
    }
  }

  private void run(SolutionPrinter printer, Solver solver) throws IOException {
    File table = Files.writeString(folder.resolve("t.csv"), "a\n1\n2\n3\n").toFile();
    Options options = new Options(null, null, null, table, null, 1, null, false);
    try (SecondThread second = new SecondThread()) {
      new TableRun(Instances.read(List.of("a"), options, console), printer, console)
          .run(solver, values -> values, second);
    }
  }

  private CsvSolutions csv() {
    return new CsvSolutions(out, X, List.of(), true);
  }

  static Stream<Arguments> aFailureIsTheAnswerOfItsRow() {
    return Stream.of(1, 2, 512)
        .flatMap(
            size ->
                Stream.of(
                    Arguments.of(size, new InvalidArgumentException("why"), "invalid_input"),
                    Arguments.of(size, new LimitExceededException("why"), "unlisted"),
                    Arguments.of(size, new MemoryLimitException("why"), "unlisted"),
                    Arguments.of(size, new UndefinedOperationException("why"), "unlisted"),
                    Arguments.of(size, new ArithmeticException("why"), "unlisted")));
  }

  @ParameterizedTest
  @MethodSource
  void aFailureIsTheAnswerOfItsRow(int blockSize, RuntimeException failure, String status)
      throws IOException {
    Supplier<Answer> fail =
        () -> {
          throw failure;
        };
    run(csv(), new Solver(blockSize, fail));
    assertThat(written)
        .hasToString("instance,x,status\n1,1,solved\n2,," + status + "\n3,3,solved\n");
    assertThat(warnings).singleElement().asString().contains("line 3 (instance 2)").endsWith("why");
  }

  @Test
  void stationaryPointsWithoutALeastValueAreListedAndWarnedOf() throws IOException {
    Answer stationary = new Answer(Status.UNATTAINED, List.of(List.of("7")), "why", false);
    run(csv(), new Solver(1, () -> stationary));
    assertThat(written.toString()).contains("\n2,7,unattained\n3,3,solved\n");
    assertThat(warnings).singleElement().asString().endsWith("line 3 (instance 2): why");
  }

  @Test
  void aRowIsWrittenBeforeTheNextIsSolved() throws IOException {
    List<String> seen = new ArrayList<>();
    Supplier<Answer> look =
        () -> {
          seen.add(written.toString());
          return Answer.complete(List.of(), "", false);
        };
    run(csv(), new Solver(1, look));
    assertThat(seen).containsExactly("instance,x,status\n1,1,solved\n");
  }

  @Test
  void anInterruptEndsTheRunAndKeepsTheRowsSoFar() throws IOException {
    Supplier<Answer> interrupt =
        () -> {
          Thread.currentThread().interrupt();
          throw new InvalidArgumentException("it may arrive as any exception");
        };
    try {
      assertThatThrownBy(
              () -> run(new JsonSolutions(out, X, List.of(), 0), new Solver(1, interrupt)))
          .isInstanceOf(ComputationInterruptedException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(new ObjectMapper().readTree(written.toString()).findValuesAsText("x"))
        .containsExactly("1");
    assertThat(warnings).singleElement().asString().contains("line 3 (instance 2): the run ended");
  }
}
