package dev.staircase.campaigns.machine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.testing.machines.Machines;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** No untrue answer from a machine's solver. {@link Campaign} lists the properties. */
class MachinesTest {
  @Test
  void aMachineOfEachKindGivesNoUntrueAnswer() {
    String names = "puma-560,ur5e,general-6r,jansen-leg,truss-strip,tank-cascade";
    assertThat(Campaign.run(Machines.named(names), 100)).isEmpty();
  }

  @Tag("slow")
  @Test
  void noMachineGivesAnUntrueAnswer() throws IOException {
    assertThat(Campaign.runChosen()).isEmpty();
  }
}
