package dev.staircase.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs a small job of each kind, so that the JVM can archive the classes that they load. */
final class Rehearsal {
  private static final String CYCLIC =
      "a + b + c + d + e, a*b + b*c + c*d + d*e + e*a, a*b*c + b*c*d + c*d*e + d*e*a + e*a*b,"
          + " a*b*c*d + b*c*d*e + c*d*e*a + d*e*a*b + e*a*b*c, a*b*c*d*e = 1";

  private Rehearsal() {}

  static void run() throws IOException {
    Path folder = Files.createTempDirectory("staircase");
    String poly =
        write(
            folder,
            "a.poly",
            "variables: x, y\nparameters: r\nequations:\nx^2 + y^2 = r^2,\nx - y = 1\n");
    String msolve = write(folder, "a.ms", "a,b,c,d,e\n32003\n" + CYCLIC.replace('=', '-'));
    String table = write(folder, "a.csv", "r\n5\n0.5\n");
    String output = write(folder, "out", "");
    VectorModule.load();
    run("solve", "-e", "x^2 + y^2 = 25, x - y = 1");
    run("solve", "-e", "x^2 + 2*y^2 = 3, x*y^2 - y = 0.5", "--format", "json");
    run("solve", "-e", "z^3 = 1 + I", "--complex");
    run("solve", "-e", "cos(a) + sqrt(b) = 1, b = sin(a)/2");
    run("solve", "-e", CYCLIC);
    run("solve", poly, "--parameters", "r=5");
    run("solve", poly, "--parameters-file", table);
    run("solve", msolve);
    run("basis", msolve, "--output", output);
    run("basis", poly, "--order", "lex");
    run("solve", "-e", "x^2 + y^2 = 0, z^2 = 2", "--exact");
    run("regions", poly);
    run("prove", poly, "--claim", "y = x - 1");
    run("--help");
    for (String file : List.of(poly, msolve, table, output, folder.toString())) {
      Files.delete(Path.of(file));
    }
  }

  private static String write(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static void run(String... arguments) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Main.run(arguments, nowhere, new PrintStream(nowhere, false, UTF_8));
  }
}
