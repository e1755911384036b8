package dev.staircase.cli.command;

import dev.staircase.cli.command.Answer.Status;
import dev.staircase.cli.command.Instances.Numbered;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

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
  private boolean probable;

  TableRun(Instances instances, SolutionPrinter printer, Console console) {
    this.instances = instances;
    this.printer = printer;
    this.console = console;
  }

  /** Says whether any answer is only very probably right. */
  boolean run(Answers solver, SecondThread second) throws IOException {
    instances.inBlocks(
        solver.blockSize(),
        block -> {
          Supplier<List<Answer>> work =
              solver.prepare(block.stream().map(it -> it.entry().values()).toList());
          Supplier<List<Answer>> next = solver.blockSize() > 1 ? second.start(work) : work;
          printWaiting();
          waiting = List.copyOf(block);
          answers = next;
        });
    printWaiting();
    printer.endTable();
    return probable;
  }

  private void printWaiting() throws IOException {
    if (!waiting.isEmpty()) {
      console.begin("solving", waiting.get(0).number(), instances.size());
    }
    List<Answer> solved = answers.get();
    for (int i = 0; i < waiting.size(); i++) {
      Numbered instance = waiting.get(i);
      Answer answer = solved.get(i);
      probable |= answer.probable();
      printer.inTable(instance.number(), instances.labels().cells(instance.entry()), answer);
      if (answer.status() == Status.UNLISTED
          || answer.status() == Status.INVALID_INPUT
          || answer.status() == Status.UNATTAINED) {
        console.warn(instances.title(instance) + ": " + answer.remark());
      }
    }
  }
}
