package dev.staircase.releases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.PolynomialSystem;
import dev.staircase.testing.Program;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModulePathTest {
  private static final String MAIN =
      """
      package app;

      public final class Main {
        @dev.staircase.PolynomialSystem(variables = "x", parameters = "a", equations = "x^2 = a")
        interface Root {}

        @dev.staircase.PolynomialSystem(variables = "t", field = "GF(31)", equations = "t^3 = 3")
        interface Cubic {}

        private Main() {}

        public static void main(String[] arguments) {
          double[][] roots = new double[1][2];
          new RootSolver().solveBatch(new double[][] {{9}}, roots, new int[1]);
          System.out.println(Math.round(new RootSolver().solve(4).get(1).x()));
          System.out.println(Math.round(roots[0][1]));
          System.out.println(CubicQuotient.BASIS.primeFieldSolutions().points());
        }
      }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"java.base", "jdk.incubator.vector"})
  void aModuleCompilesAndRunsWithTheRuntimeAlone(String added, @TempDir Path folder)
      throws Exception {
    String runtime =
        Path.of(PolynomialSystem.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    Path classes = Files.createDirectory(folder.resolve("classes"));
    List<String> arguments = new ArrayList<>(List.of("-Xlint:all,-processing,-path", "-Werror"));
    arguments.addAll(List.of("-processorpath", System.getProperty("java.class.path")));
    arguments.addAll(List.of("-cp", classes.toString(), "-p", runtime, "-d", classes.toString()));
    String descriptor = "module app { requires dev.staircase; }";
    arguments.add(Files.writeString(folder.resolve("module-info.java"), descriptor).toString());
    arguments.add(Files.writeString(folder.resolve("Main.java"), MAIN).toString());
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String path = runtime + File.pathSeparator + classes;
    List<String> command =
        List.of(java, "--add-modules=" + added, "-p", path, "-m", "app/app.Main");
    // 3 is no cube modulo 31, as 3^10 = 25 there.
    assertThat(Program.run(command, "", Duration.ofMinutes(1)).orElseThrow().lines())
        .endsWith("2", "3", "[]");
  }
}
