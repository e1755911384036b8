package dev.staircase.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.staircase.testing.Program;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which lanes a JVM takes that has the Vector API, but perhaps not what makes it fast. */
class JvmFlagsTest {
  /** Prints which cells F4 gets. */
  static final class Probe {
    private Probe() {}

    public static void main(String[] arguments) {
      System.out.println(VectorSupport.cells(true).getClass().getSimpleName());
    }
  }

  private static List<String> probe(String flags) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("--add-modules=jdk.incubator.vector");
    command.addAll(List.of(flags.split(" ", -1)));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Probe.class.getName()));
    return Program.run(command, "", Duration.ofMinutes(1)).orElseThrow().lines().toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-XX:TieredStopAtLevel=1",
        "-XX:TieredStopAtLevel=3",
        "-XX:CompilationMode=quick-only",
        "-Xint",
        "--limit-modules=java.base"
      })
  void withoutProofOfTheOptimisingCompilerAllLanesArePlain(String flags) {
    assertThat(probe(flags)).endsWith("PlainCells");
  }

  @Test
  void withoutFusedMultiplyAddAllLanesArePlain() {
    assertThat(probe("-XX:-UseFMA")).endsWith("PlainCells");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+TieredCompilation", "-XX:-TieredCompilation"})
  void withBothF4TakesVectors(String flags) {
    assumeTrue(JvmFlags.hasFusedMultiplyAdd(), "this processor has no FMA");
    assertThat(probe(flags)).endsWith("VectorCells");
  }
}
