package dev.staircase.campaigns.structured;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.campaigns.structured.Tally.Count;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** No untrue answer from a model, and little doubt. {@link Campaign} lists the properties. */
class StructuredModelsTest {
  private static final double MOST_DOUBT = 0.002;

  @Test
  void aFewModelsGiveNoUntrueAnswer() {
    judge(Stream.of("pole", "two-links", "ray-triangle").map(Subject::named).toList(), 100);
  }

  @Tag("slow")
  @Test
  void noModelGivesAnUntrueAnswer() {
    judge(Campaign.chosen(), Campaign.EACH);
  }

  private static void judge(List<Subject> subjects, int each) {
    Tally total = Campaign.run(subjects, each);
    assertThat(total.get(Count.INSTANCES)).isEqualTo(subjects.size() * each);
    assertThat(total.faults()).isEmpty();
    assertThat(total.get(Count.SMOOTH)).isGreaterThan(total.get(Count.INSTANCES) / 4);
    // A short run may draw two more than its share by chance.
    double luck = total.get(Count.SMOOTH) < 10_000 ? 2 : 0;
    assertThat((double) total.get(Count.DOUBTED_SMOOTH))
        .isLessThan(MOST_DOUBT * total.get(Count.SMOOTH) + luck);
  }
}
