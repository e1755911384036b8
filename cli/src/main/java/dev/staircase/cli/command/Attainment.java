package dev.staircase.cli.command;

import dev.staircase.cli.command.Answer.Status;
import dev.staircase.compiler.lowering.Witness.Verdict;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Tells the user when a model's best value is not attained, or when that is not known. */
final class Attainment {
  private final Patience patience = new Patience(Duration.ofSeconds(10));

  private final boolean maximizes;
  private final Consumer<String> notes;
  private boolean hasTold;

  Attainment(boolean maximizes, Consumer<String> notes) {
    this.maximizes = maximizes;
    this.notes = notes;
  }

  /** Empty if the search is refused or takes too long. After the latter, no other is begun. */
  <T> Optional<T> attempt(Supplier<T> search) {
    return patience.attempt(() -> Optional.of(search.get()), failure -> Optional.empty());
  }

  Answer judged(Answer answer, Verdict verdict) {
    String best = maximizes ? "greatest" : "least";
    if (verdict == Verdict.UNCHECKED && !hasTold) {
      hasTold = true;
      notes.accept(
          "It was not checked whether a %s value is attained. If one is, it comes first"
              .formatted(best));
    }
    if (verdict != Verdict.UNATTAINED) {
      return answer;
    }
    String remark =
        "no %s value is attained: the objective %s without end, or towards a pole or the edge of a < or >%s. Bound the unknowns with <= and >= under 'where'"
            .formatted(
                best,
                maximizes ? "rises" : "falls",
                answer.points().isEmpty() ? "" : ", past its value in the first row");
    return new Answer(Status.UNATTAINED, answer.points(), remark, answer.probable());
  }
}
