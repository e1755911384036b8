package dev.staircase.cli.command;

import dev.staircase.cli.command.Answer.Status;
import dev.staircase.cli.command.Instances.Numbered;
import dev.staircase.cli.table.Values;
import dev.staircase.error.StaircaseException;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Solves and prints the rows of a table. Text takes as long as a numeric solver does, so while a
 * second thread solves one block, this one prints the block before and reads the next.
 */
final class TableRun {
  private final Instances instances;
  private final SolutionPrinter printer;
  private final Console console;
  private List<Numbered> waiting = List.of();
  private Supplier<List<Answer>> answers = List::of;
  private boolean hasPrinted;
  private boolean probable;

  TableRun(Instances instances, SolutionPrinter printer, Console console) {
    this.instances = instances;
    this.printer = printer;
    this.console = console;
  }

  /** Says whether any answer is only very probably right. */
  boolean run(Answers solver, UnaryOperator<Values> checked, SecondThread second)
      throws IOException {
    Answers isolated = new IsolatedAnswers(solver);
    try {
      instances.inBlocks(
          solver.blockSize(),
          block -> {
            Supplier<List<Answer>> work =
                isolated.prepare(
                    block.stream().map(it -> checked.apply(it.entry().values())).toList());
            Supplier<List<Answer>> next = solver.blockSize() > 1 ? second.start(work) : work;
            printWaiting();
            waiting = List.copyOf(block);
            answers = next;
          });
      printWaiting();
    } catch (StaircaseException endOfRun) {
      breakOff();
      throw endOfRun;
    }
    printer.endTable();
    return probable;
  }

  private void printWaiting() throws IOException {
    if (waiting.isEmpty()) {
      return;
    }
    console.begin("solving", waiting.get(0).number(), instances.size());
    List<Answer> solved = answers.get();
    for (int i = 0; i < waiting.size(); i++) {
      Numbered instance = waiting.get(i);
      Answer answer = solved.get(i);
      probable |= answer.probable();
      printer.inTable(instance.number(), instances.labels().cells(instance.entry()), answer);
      if (answer.isFailure() || answer.status() == Status.UNATTAINED) {
        console.warn(instances.place(instance) + ": " + answer.remark());
      }
    }
    // The next row may never finish, and Ctrl-C leaves no time to write these.
    printer.flush();
    hasPrinted = true;
  }

  /** Leaves the answers so far as a whole table, and says where the rest begins. */
  private void breakOff() throws IOException {
    if (hasPrinted) {
      printer.endTable();
    }
    if (!waiting.isEmpty()) {
      console.warn(instances.place(waiting.get(0)) + ": the run ended at this row");
    }
  }
}
