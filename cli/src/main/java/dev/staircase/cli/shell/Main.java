package dev.staircase.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.staircase.text.Spelling;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. */
public final class Main {
  private static final List<String> JOBS =
      List.of(
          "solve",
          "basis",
          "regions",
          "eliminate",
          "decompose",
          "prove",
          "report",
          "generate",
          "model");
  private static final String COMPLETION = "completion";

  private Main() {}

  public static void main(String[] arguments) throws IOException {
    if (Boolean.getBoolean("staircase.rehearse")) {
      Rehearsal.run();
      return;
    }
    dropDamagedArchive();
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(run(arguments, new FileOutputStream(FileDescriptor.out), err));
  }

  /**
   * The JVM runs without an archive that fails its checksum. The launcher makes a missing one anew.
   */
  private static void dropDamagedArchive() {
    String archive = System.getProperty("staircase.archive");
    if (archive != null && !System.getProperty("java.vm.info", "sharing").contains("sharing")) {
      new File(archive).delete();
    }
  }

  static int run(String[] arguments, OutputStream out, PrintStream err) {
    // Else picocli searches every jar for Groovy, and loads converters that no option needs.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time|net).*");
    Job job = arguments.length > 0 && JOBS.contains(arguments[0]) ? job(arguments[0]) : null;
    CommandLine line =
        job == null
            ? overview()
            : new CommandLine(job.usage().spec().name("staircase " + arguments[0]));
    line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        // An equation may start with -e or -h.
        .setAllowOptionsAsOptionParameters(true)
        .setOut(new PrintWriter(new OutputStreamWriter(out, UTF_8), true));
    try {
      ParseResult parsed =
          line.parseArgs(Arrays.copyOfRange(arguments, job == null ? 0 : 1, arguments.length));
      if (CommandLine.printHelpIfRequested(parsed)) {
        return ExitCode.SUCCESS.number;
      } else if (job != null) {
        return job.execute(out, err).number;
      } else if (parsed.hasSubcommand() && arguments[0].equals(COMPLETION)) {
        line.getOut().println(AutoComplete.bash("staircase", line));
        return ExitCode.SUCCESS.number;
      }
      line.usage(err);
    } catch (ParameterException e) {
      err.println("error: " + e.getMessage() + suggestion(e));
      err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitCode.BAD_INPUT.number;
  }

  private static String suggestion(ParameterException fault) {
    if (!(fault instanceof UnmatchedArgumentException unknown)
        || unknown.getUnmatched().isEmpty()) {
      return "";
    }
    CommandSpec spec = fault.getCommandLine().getCommandSpec();
    List<String> known = new ArrayList<>(spec.optionsMap().keySet());
    known.addAll(spec.subcommands().keySet());
    return Spelling.suggestion(unknown.getUnmatched().get(0).split("=", -1)[0], known);
  }

  private static Job job(String name) {
    return switch (name) {
      case "solve" -> new Solve();
      case "basis" -> new Basis();
      case "regions" -> Algebra.regions();
      case "eliminate" -> Algebra.eliminate();
      case "decompose" -> Algebra.decompose();
      case "prove" -> Algebra.prove();
      case "report" -> new Report();
      case "model" -> new PrintModel();
      default -> new Generate();
    };
  }

  /** All commands, for help and completion. A job reads its own options alone. */
  private static CommandLine overview() {
    CommandSpec spec =
        new Usage(
                "staircase",
                "Solves systems of equations, and generates Java that does.",
                "solve -e 'x^2 + y^2 = 25, x - y = 1'",
                "basis system.poly --order lex",
                "solve --help")
            .spec();
    String version = Main.class.getPackage().getImplementationVersion();
    spec.version("staircase " + Objects.requireNonNullElse(version, "(not packaged)"))
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
    Map<String, String> codes = new LinkedHashMap<>();
    for (ExitCode code : ExitCode.values()) {
      codes.put(Integer.toString(code.number), code.meaning);
    }
    spec.usageMessage()
        .commandListHeading("%nCommands:%n")
        .exitCodeListHeading("%nExit codes:%n")
        .exitCodeList(codes);
    JOBS.forEach(name -> spec.addSubcommand(name, job(name).usage().spec()));
    Usage completion =
        new Usage(
            COMPLETION,
            "Prints a completion script for bash and zsh.",
            "completion > ~/.staircase-completion");
    return new CommandLine(spec.addSubcommand(COMPLETION, completion.spec()));
  }
}
